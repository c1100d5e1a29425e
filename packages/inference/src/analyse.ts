import type { Frame, Model } from '@riesz/core';
import { crossFit } from './crossfit/crossfit';
import type { Scores } from './crossfit/fold';
import { learnersFor } from './learners';
import type { Settings } from './options';
import { checkLinear } from './prepare/linear';
import { prepare, type Study } from './prepare/prepare';
import { type Functional, functionalsOf, type Joint, jointOf, pooled } from './score/joint';
import { type Solution, solutionOf } from './score/solution';
import { covarianceOf, degreesOf } from './score/variance';
import { type Ranges, rangesOf } from './targeted/ranges';

/** A study with its settings, once all that can be refused before fitting has been. */
export interface Setup extends Study {
  readonly settings: Settings;
  readonly ranges: Ranges;
}

/** A fitted study, with everything that its result is computed from. */
export interface Analysis extends Setup {
  readonly repeats: readonly { scores: Scores; solution: Solution }[];
  /** The parameters and the means, pooled over the repeats. */
  readonly base: Joint;
  /** Every estimate, derived ones too, as a function of the base. */
  readonly functionals: ReadonlyMap<string, Functional>;
}

export function setUp(model: Model, source: Frame, settings: Settings): Setup {
  const study = prepare(model, source, settings);
  const { sample } = study;
  const targeted = settings.method === 'targeted';
  if (targeted) checkLinear(sample.graph, 'Targeting', 'Use method "debiased".');
  if (settings.sensitivity)
    checkLinear(sample.graph, 'The sensitivity bound', 'Leave "sensitivity" out.');
  return { ...study, settings, ranges: targeted ? rangesOf(sample, settings.bounds) : new Map() };
}

/** Algorithm 1 with cross-fitting, for one model on one table. */
export async function analyse(setup: Setup, onProgress: Settings['onProgress']): Promise<Analysis> {
  const { sample, clusters, settings, ranges } = setup;
  const { graph } = sample;
  const { folds, seed, method, trim } = settings;
  const learners = await learnersFor(graph, settings.learner);
  const covariance = (influences: Float64Array[]): number[][] => covarianceOf(influences, clusters);

  const plan = {
    sample,
    learners,
    folds,
    seed,
    method,
    ranges,
    trim,
    sensitivity: Boolean(settings.sensitivity),
  };
  const splits = await crossFit(plan, { ...settings, onProgress });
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
      degrees: degreesOf(clusters, names),
    })),
  );
  return { ...setup, repeats, base, functionals: functionalsOf(base, graph.derived) };
}

/** The estimates that the model reports. */
export const reportedBy = ({ base, functionals, sample }: Analysis): Joint =>
  jointOf(base, functionals, sample.graph.estimates);
