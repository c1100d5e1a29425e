import { deriveSeed, type Fit, type FitSummary, type Learner, type Role } from '@riesz/core';
import { entryOf, type Root, type Stage } from '@riesz/core/engine';
import {
  fitRegressions,
  fitRepresenters,
  fittedOf,
  type Regressions,
  representerAt,
  rowsOf,
  type Sample,
  scopeOf,
  sharesOf,
  splitSample,
  targetOf,
  type Training,
} from '@riesz/regression';
import { type Probe, probesOf, thinned } from '../diagnostics/probe';
import { capped } from '../diagnostics/weights';
import type { Learners } from '../learners';
import type { Method } from '../options';
import { type Parameters, partsOf } from '../score/frozen';
import { firstStep } from '../score/moments';
import { imagesOf } from '../sensitivity/images';
import type { Ranges } from '../targeted/ranges';
import { target } from '../targeted/target';

/** All that the folds of one study share. */
export interface Plan {
  readonly sample: Sample;
  readonly learners: Learners;
  readonly folds: number;
  readonly seed: number;
  readonly method: Method;
  /** Under targeting, the regressions that get the logistic update. */
  readonly ranges: Ranges;
  readonly trim?: number;
  readonly sensitivity: boolean;
}

export interface FoldTask {
  readonly repeat: number;
  readonly fold: number;
}

export interface StageScores {
  readonly target: Float64Array;
  readonly fitted: Float64Array;
  /** What its learner chose, in each fold. */
  readonly summaries: FitSummary[];
}

export interface RepresenterScores {
  readonly values: Float64Array;
  readonly summaries: FitSummary[];
  /** Under targeting, the residuals of its regression as updated for this mean. */
  readonly residuals?: Float64Array;
  /** Its held-out problem, by fold, in the first repeat. */
  readonly probes: Probe[];
  /** For sensitivity, each formula that uses its regression, with it in that place. */
  readonly images: Float64Array[];
}

export interface RootScores {
  /** The parts of its formula that are free of parameters. */
  readonly parts: Float64Array[];
  /** By the name of their regression. */
  readonly representers: Map<string, RepresenterScores>;
}

/** Held-out values by name, each over its own term's subgroup: of one fold, or of a whole repeat. */
export interface Scores {
  readonly stages: Map<string, StageScores>;
  readonly roots: Map<string, RootScores>;
}

function split(
  { sample, folds }: Plan,
  foldOf: Uint16Array,
  fold: number,
): { training: Sample; heldOut: Sample } {
  if (folds === 1) return { training: sample, heldOut: sample };
  const { outside: training, inside: heldOut } = splitSample(sample, foldOf, fold);
  // A mean over one cluster has no training rows in that cluster's fold. Its own rows then say where
  // the representer must reach; no outcome of theirs is fitted.
  const lone = sample.graph.roots.filter((root) => rowsOf(training, root).length === 0);
  const subgroups = new Map([
    ...training.subgroups,
    ...lone.map((root) => [root, rowsOf(sample, root)] as const),
  ]);
  return { training: { ...training, subgroups }, heldOut };
}

/** The held-out rows that diagnostics look at, and the sample that those of all folds make up. */
function probed(
  { sample }: Plan,
  foldOf: Uint16Array,
  fold: number,
  cache: Training['cache'],
): { sample: Sample; whole: Sample } {
  const whole = (cache.get(thinned) as Sample | undefined) ?? thinned(sample);
  cache.set(thinned, whole);
  return { whole, sample: splitSample(whole, foldOf, fold).inside };
}

/** The parameters at which a fold's representers are learned, from its own training rows. */
function firstParameters(sample: Sample, regressions: Regressions): Parameters {
  const { roots, parameters } = sample.graph;
  if (parameters.size === 0 || regressions.size === 0) return parameters;
  const scope = scopeOf(sample, regressions, 'training');
  const moments = roots
    .filter(({ kind }) => kind === 'moment')
    .map((root) => ({
      root,
      parts: partsOf(root, rowsOf(sample, root), scope),
      shares: sharesOf(sample, root),
      correction: 0,
    }));
  return firstStep(moments, parameters);
}

/** Steps 1 and 2 of Algorithm 1: fit on the other folds, and evaluate on this one. */
export function scoreFold(
  plan: Plan,
  foldOf: Uint16Array,
  { repeat, fold }: FoldTask,
  cache: Training['cache'],
): Scores {
  const { training: sample, heldOut } = split(plan, foldOf, fold);
  const learnerOf = (stage: Stage, role: Role): Learner => entryOf(plan.learners, stage.name)[role];
  const training = { sample, learnerOf, cache, seed: deriveSeed(plan.seed, 'fits', repeat, fold) };
  const regressions = fitRegressions(training);
  const scope = scopeOf(heldOut, regressions, 'held-out');
  const debiased = plan.method !== 'plugin';
  const parameters = debiased ? firstParameters(sample, regressions) : undefined;
  const probing = debiased && repeat === 0 ? probed(plan, foldOf, fold, cache) : undefined;

  const scoreStage = (stage: Stage): StageScores => {
    const rows = rowsOf(heldOut, stage);
    const { summary } = entryOf(regressions, stage.name).fit;
    return {
      target: targetOf(stage, rows, scope),
      fitted: fittedOf(stage, rows, scope),
      summaries: [summary],
    };
  };
  const scoreRoot = (root: Root): RootScores => {
    const fits = debiased
      ? fitRepresenters(training, regressions, root, parameters)
      : new Map<string, Fit>();
    if (plan.trim) for (const [name, fit] of fits) fits.set(name, capped(fit, plan.trim));
    const probes =
      probing && probesOf({ ...probing, side: 'held-out', regressions, parameters }, root, fits);
    const targeted =
      plan.method === 'targeted'
        ? target(heldOut, root, regressions, fits, plan.ranges)
        : undefined;
    const representers = [...fits].map(([name, fit]): [string, RepresenterScores] => {
      const { stage } = entryOf(regressions, name);
      const probe = probes?.get(name);
      return [
        name,
        {
          values: representerAt(heldOut, 'held-out', stage, fit, rowsOf(heldOut, stage)),
          summaries: [fit.summary],
          residuals: targeted?.residuals.get(name),
          probes: probe ? [probe] : [],
          images: plan.sensitivity ? imagesOf(heldOut, stage, fit) : [],
        },
      ];
    });
    const final = targeted ? scopeOf(heldOut, targeted.regressions, 'held-out') : scope;
    return {
      parts: partsOf(root, rowsOf(heldOut, root), final),
      representers: new Map(representers),
    };
  };
  const { stages, roots } = sample.graph;
  return {
    stages: new Map(stages.map((stage) => [stage.name, scoreStage(stage)])),
    roots: new Map(roots.map((root) => [root.name, scoreRoot(root)])),
  };
}
