import { type Role } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { lookUp, type Stage, stagesBelow } from '@riesz/core/engine';
import { type Sample, unitCount } from '@riesz/regression';
import { readLevels } from '../absorb/levels';
import type { AskedSettings, Method } from '../options/settings';
import { copiesIn } from '../prepare/copies';
import type { Study } from '../prepare/prepare';
import { buildLearners } from './learners';

const FOLDS = 5;
/** With so many rows in every subgroup and arm, half of them fit a kernel that was learned from all. */
const HALVED_ROWS = 10_000;
/** The noise of one split is about a fifth of a standard error with so many units, and grows with fewer. */
const STEADY_UNITS = 1500;
const MOST_REPEATS = 6;
/** A few large clusters need the repeats too, as far as their rows can afford them. */
const REPEATED_ROWS = 4000;

/** Copies count once, so that they do not change the splits. */
function countRepeats(sample: Sample): number {
  if (sample.frame.length >= 2 * REPEATED_ROWS) return 1;
  const distinct = copiesIn(sample)?.filter((first, row) => first === row).length;
  const [units, rows] = [distinct ?? unitCount(sample), distinct ?? sample.frame.length];
  // A long sequence fits its rows again for each period.
  const { graph } = sample;
  const periods = Math.max(...graph.roots.map((root) => stagesBelow(graph, root).length));
  const fitted = rows * Math.max(1, periods / 2);
  return Math.ceil(Math.min(MOST_REPEATS, STEADY_UNITS / units, REPEATED_ROWS / fitted));
}

/** The fewest units or rows that a subgroup or a treatment's arm has. */
function countRarest(sample: Sample): number {
  const { frame, subgroups, treatments } = sample;
  const arms = [...treatments].flatMap((name) => {
    const { ids, count } = readLevels(frame, [name]);
    const sizes = new Int32Array(count);
    for (let row = 0; row < ids.length; row++) if (ids[row] >= 0) sizes[ids[row]]++;
    return [...sizes];
  });
  return Math.min(
    unitCount(sample),
    ...arms,
    ...[...subgroups.values()].map(({ length }) => length),
  );
}

/** The functions that a study estimates: each regression and representer that is not known. */
function listFits({ graph }: Sample, method: Method): { stage: Stage; role: Role }[] {
  const debiased = method === 'plugin' ? [] : graph.roots;
  const weighted = new Set(
    debiased.flatMap((root) =>
      stagesBelow(graph, root).filter(({ representers }) => !representers.has(root.name)),
    ),
  );
  return graph.stages.flatMap((stage) => [
    ...(stage.known ? [] : [{ stage, role: 'regression' as const }]),
    ...(weighted.has(stage) ? [{ stage, role: 'representer' as const }] : []),
  ]);
}

/**
 * Whether a regression has any input but treatments. Without one, it is the means of their cells.
 * So is Wald's ratio, for a sole instrument with two values; any other first stage has a shape to learn.
 */
function hasCovariates({ frame, treatments }: Sample, { given, instruments }: Stage): boolean {
  if (!instruments) return given.some((name) => !treatments.has(name));
  return instruments.length > 1 || distinctValues(frame.column(instruments[0]), 2).length > 2;
}

/**
 * Settles the folds and the repeats. Holding rows out guards against what a learner picks up from
 * its training rows. Where nothing is learned it would only add noise to the classical estimate.
 */
export async function planSplits(study: Study<AskedSettings>): Promise<Study> {
  const { sample, settings } = study;
  const learners = await buildLearners(sample.graph, settings.learner);
  const fits = listFits(sample, settings.method);
  const isSaturated = !fits.some(({ stage }) => hasCovariates(sample, stage));
  const learns =
    !isSaturated && !fits.every(({ stage, role }) => lookUp(learners, stage.name)[role].parametric);
  const isRepeated =
    learns &&
    settings.folds === undefined &&
    fits.some(({ stage, role }) => lookUp(learners, stage.name)[role].repeated);
  const isHalved =
    sample.frame.length >= HALVED_ROWS &&
    fits.every(({ stage, role }) => lookUp(learners, stage.name)[role].select) &&
    countRarest(sample) >= HALVED_ROWS;
  const {
    folds = learns ? Math.min(isHalved ? 2 : FOLDS, unitCount(sample)) : 1,
    repeats = isRepeated ? countRepeats(sample) : 1,
  } = settings;
  if (learns || folds > 1) return { ...study, settings: { ...settings, folds, repeats } };
  // Any other learner would shrink the cells' means, or draw random numbers to approach them.
  const learner = isSaturated ? 'ols' : settings.learner;
  return { ...study, settings: { ...settings, learner, folds, repeats: 1 } };
}
