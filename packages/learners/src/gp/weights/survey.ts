import type { FitContext, Problem } from '@riesz/core';
import { createMemo, type Memo } from '@riesz/core/engine';
import type { Component } from '../components';
import type { Derived } from '../derived';
import { type Model, roomFor } from '../likelihood';
import { predictiveLoss } from '../price';
import { tangentComponents } from '../scores/turn';
import { findTerms, type Search } from '../search';
import { standardise } from '../training';
import type { Variable } from '../variables';
import { isFree } from './imbalance';

/** What a search found of who is treated, or observed, or how much of a dose they get. */
export interface Survey {
  /** Those that it was given, and then its scores and their slopes. */
  readonly variables: readonly Variable[];
  readonly derived: readonly Derived[];
  /** In units of the selection's own noise. */
  readonly components: readonly Component[];
  /** What they gain in deviance, beyond what a search gains by chance. */
  readonly evidence: number;
  /** The share of the problem's rows that the search had to read. */
  readonly read: number;
  /** It is no more than lines. */
  readonly isPlain: boolean;
}

export function toSurvey(model: Model & { search: Search }, { q }: Problem): Survey {
  const { training, posterior } = model;
  const { variables, derived, tangents } = tangentComponents(model);
  const found = [...posterior.components.filter(({ kind }) => kind === 'sparse'), ...tangents];
  return {
    variables,
    derived,
    components: found.map((own) => ({ ...own, variance: own.variance / posterior.noise })),
    evidence: -predictiveLoss(model),
    read: Math.min(1, (training.size * training.copies) / q.length + 1e-9),
    isPlain: model.search.steps.length === 0,
  };
}

/** The covariates that vary over a problem's observed points. Weights can balance no others. */
export function listCovariates({ points, q }: Problem): number[] {
  const { inputs, rows } = points;
  const first = rows[q.findIndex(Boolean)];
  const varies = (values: Float64Array): boolean =>
    rows.some((row, j) => q[j] > 0 && values[row] !== values[first]);
  return [...inputs.keys()].filter(
    (input) => isFree(points, input) && varies(inputs[input].values),
  );
}

/**
 * Searches an imbalance in some covariates, with no hint from any outcome. So it can run beside the
 * outcome's search, and serves every regression on the same rows.
 */
export function surveyImbalance(
  imbalance: Problem,
  covariates: readonly number[],
  search: Search,
  { cache, share, memo }: Pick<FitContext, 'cache' | 'share' | 'memo'>,
): Survey {
  const { rows, inputs: all } = imbalance.points;
  const inputs = covariates.map((input) => ({ ...all[input], name: '' }));
  const problem = { ...imbalance, points: { rows, inputs, replaced: inputs.map(() => undefined) } };
  const kept = memo ?? (cache.get(surveyImbalance) as Memo | undefined) ?? createMemo();
  cache.set(surveyImbalance, kept);
  return kept.recall(['survey', problem, search, share], () => {
    const training = standardise(problem, share);
    const steps = { ...search, uneven: false, brief: true };
    return toSurvey(findTerms({ ...training, room: roomFor(training.whole) }, steps, []), problem);
  });
}
