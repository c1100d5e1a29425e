import { dot, gather, RieszError, sum, type Warning } from '@riesz/core';
import { product, standardised } from '@riesz/core/columns';
import { type Stage, termTitle } from '@riesz/core/engine';
import { counted, percent } from '@riesz/core/messages';
import { rowsOf, type Sample, sharesOf } from '@riesz/regression';
import { NO_VARIATION } from '../../absorb/design';
import { addEffects, effectSolver, sumByLevel } from '../../absorb/levels';
import type { Category } from './categories';

/** Levels in which the treatment never varies are worth a warning once they hold this share of the rows. */
const WARNED_SHARE = 0.05;

/** The levels in which an input takes a single value, and their share of a regression's weight. */
export function findConstantLevels(
  sample: Sample,
  stage: Stage,
  { ids, count }: Category,
  input: string,
): { levels: number; share: number } {
  const [rows, shares] = [rowsOf(sample, stage), sharesOf(sample, stage)];
  const { values } = sample.frame.column(input);
  const [latest, weights] = [new Float64Array(count), new Float64Array(count)];
  const varies = new Uint8Array(count);
  rows.forEach((row, i) => {
    const id = ids[row];
    if (weights[id] > 0 && latest[id] !== values[row]) varies[id] = 1;
    latest[id] = values[row];
    weights[id] += shares[i];
  });
  const constant = weights.filter((weight, id) => weight > 0 && !varies[id]);
  return { levels: constant.length, share: sum(constant) };
}

/** Whether an input is a sum of effects of some categories, on the rows of a regression. */
export function isDetermined(
  sample: Sample,
  stage: Stage,
  categories: readonly Category[],
  input: string,
): boolean {
  const [rows, shares] = [rowsOf(sample, stage), sharesOf(sample, stage)];
  const values = gather(sample.frame.column(input).values, rows);
  const mean = dot(shares, values);
  const centred = standardised(values, mean);
  const variance = dot(shares, product(centred, centred));
  let size = 0;
  const located = categories.map(({ ids, count }) => {
    const start = (size += count) - count;
    return rows.map((row) => start + ids[row]);
  });
  const totals = sumByLevel(located, product(shares, centred), new Float64Array(size));
  const effects = effectSolver(located, size, shares)(totals, Math.sqrt(variance));
  const within = addEffects(located, effects, centred, -1);
  return dot(shares, product(within, within)) <= NO_VARIATION * variance;
}

/** Refuses an input that never varies within levels, and warns of one that does so only in some. */
export function checkVariation(
  sample: Sample,
  stage: Stage,
  categories: readonly Category[],
  input: string,
): Warning[] {
  if (isDetermined(sample, stage, categories, input)) {
    const sole = categories.find((category) => isDetermined(sample, stage, [category], input));
    const titles = (sole ? [sole] : categories).map(({ title }) => title).join(' and ');
    throw new RieszError(
      'fixed-effects',
      `"${input}" does not vary within the levels of ${titles}, so ${termTitle(stage)} cannot tell its effect from theirs. ` +
        `If "${input}" is assigned to whole levels, leave ${titles} out of the covariates and cluster by it.`,
    );
  }
  return categories.flatMap((category) => {
    const { levels, share } = findConstantLevels(sample, stage, category, input);
    if (share < WARNED_SHARE) return [];
    return {
      code: 'weak-overlap',
      message:
        `Overlap is absent in ${termTitle(stage)}: "${input}" takes one value only in ${counted(levels, 'level')} of ${category.title}, with ${percent(share, 2)} of the rows. ` +
        'The estimate comes from the other levels, and describes these only if the effect is the same there.',
    };
  });
}
