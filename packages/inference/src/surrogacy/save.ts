import { deriveSeed, gather, RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { rowsOf, sizeOf } from '@riesz/regression';
import type { SavedIndex } from '../prediction/format';
import { saveInputs, traceInputs } from '../prediction/inputs';
import { createWriter, simplify } from '../prediction/write';
import type { Study } from '../prepare/prepare';
import { debias } from './debias';
import { listLeading, listLines, listRamps } from './dictionary';
import { fitOutcome } from './fit';

/** Their covariance is saved, and grows with the square of this. */
const MOST_LINES = 1000;

function findSpan(values: Float64Array): [number, number] {
  const sorted = values.slice().sort();
  const tail = Math.floor(sorted.length / 100);
  const [low, high] = [sorted[tail], sorted[sorted.length - 1 - tail]];
  const unit = 10 ** (Math.floor(Math.log10(high - low || 1)) - 1);
  const round = (units: number): number => Number((units * unit).toPrecision(12));
  return [round(Math.floor(low / unit)), round(Math.ceil(high / unit))];
}

/** A study's surrogate index with its sampling error, if it fitted one. */
export function saveIndex(study: Study): SavedIndex | undefined {
  const { prepared, sample, settings } = study;
  const stage = sample.graph.stages.find(({ name }) => name === prepared.index?.regression);
  if (!stage || !prepared.index) return undefined;
  const { outcome, surrogates } = prepared.index;
  const rows = rowsOf(sample, stage);
  const traced = traceInputs(study, stage.given, rows);
  const inputs = traced.map(({ input }) => gather(input.values, rows));
  const { steps, add } = createWriter(inputs.length);
  const terms = listLines(add, traced);
  if (terms.length > MOST_LINES) {
    throw new RieszError(
      'dictionary-too-large',
      `The surrogates and covariates have ${counted(terms.length, 'line')} and levels, and a saved index takes ${MOST_LINES}. Leave out a category with many levels.`,
    );
  }
  const first = fitOutcome(study, stage, prepared.index, traced, add);
  if (!first.learner.parametric) {
    const ramps = traced.flatMap(({ column, levels }, k) =>
      surrogates.includes(column) && !levels ? listRamps(add, k, inputs[k]) : [],
    );
    const seed = deriveSeed(settings.seed, 'dictionary');
    terms.push(...ramps, ...listLeading({ steps, products: first.products }, inputs, seed));
  }
  const { correction, error } = debias(study, rows, first, { steps, terms, inputs });
  const columns = new Set(traced.map(({ column }) => column));
  return {
    outcome,
    surrogates,
    covariates: [...columns].filter((column) => !surrogates.includes(column)),
    learner: first.learner.name,
    n: sizeOf(sample, rows),
    ...saveInputs(study, traced),
    steps,
    products: simplify([...first.products, ...correction]),
    spans: inputs.map(findSpan),
    error,
  };
}
