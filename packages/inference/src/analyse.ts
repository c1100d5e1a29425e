import type { Frame, Model } from '@riesz/core';
import { crossFit } from './crossfit/crossfit';
import type { Scores } from './crossfit/fold';
import { learnersFor } from './learners';
import type { Settings } from './options';
import { prepare, type Study } from './prepare/prepare';
import { type Functional, functionalsOf, type Joint, pooled } from './score/joint';
import { type Solution, solutionOf } from './score/solution';
import { covarianceOf } from './score/variance';

/** A fitted study, with everything that its result is computed from. */
export interface Analysis extends Study {
  readonly settings: Settings;
  readonly repeats: readonly { scores: Scores; solution: Solution }[];
  /** The parameters and the means, pooled over the repeats. */
  readonly base: Joint;
  /** Every estimate, derived ones too, as a function of the base. */
  readonly functionals: ReadonlyMap<string, Functional>;
}

/** Algorithm 1 with cross-fitting, for one model on one table. */
export async function analyse(model: Model, source: Frame, settings: Settings): Promise<Analysis> {
  const study = prepare(model, source, settings);
  const { sample } = study;
  const { graph } = sample;
  const { folds, seed, method } = settings;
  const learners = await learnersFor(graph, settings.learner);
  const covariance = (influences: Float64Array[]): number[][] =>
    covarianceOf(influences, study.cluster === undefined ? undefined : sample.units);

  const splits = await crossFit({ sample, learners, folds, seed, method }, settings);
  const repeats = splits.map((scores) => ({
    scores,
    solution: solutionOf(sample, scores, covariance),
  }));
  const names = [
    ...graph.parameters.keys(),
    ...graph.roots.filter(({ kind }) => kind === 'mean').map(({ name }) => name),
  ];
  const base = pooled(
    repeats.map(({ solution: { estimates } }) => ({
      names,
      estimates: estimates.map(({ estimate }) => estimate),
      covariance: covariance(estimates.map(({ influence }) => influence)),
    })),
  );
  return { ...study, settings, repeats, base, functionals: functionalsOf(base, graph.derived) };
}
