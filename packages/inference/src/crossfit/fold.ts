import { remember } from '@riesz/core/engine';
import {
  fitRegressions,
  fitRepresenters,
  rowsOf,
  type Sample,
  splitSample,
  type Training,
} from '@riesz/regression';
import { absorbing, hasFixedEffects } from '../absorb/training';
import { firstParameters } from '../moments/weighting';
import { isBalanced, type Plan, trainOn } from '../plan/plan';
import { dealFolds, stratify } from './folds';
import { guardRepresenters } from './guard';
import { evaluateStages, type HeldOut, rootEvaluator } from './held-out';
import { guardRegressions } from './runaway';
import { shareAmongTwins } from './twins';

export interface FoldTask {
  readonly repeat: number;
  readonly fold: number;
}

function split(
  { sample, folds }: Plan,
  foldByUnit: Uint16Array,
  fold: number,
): { training: Sample; heldOut: Sample } {
  if (folds === 1) return { training: sample, heldOut: sample };
  const { outside: training, inside: heldOut } = splitSample(sample, foldByUnit, fold);
  // A mean over one cluster has no training rows in that cluster's fold. Its own rows then say where
  // the representer must reach; no outcome of theirs is fitted.
  const lone = sample.graph.roots.filter((root) => rowsOf(training, root).length === 0);
  const subgroups = new Map([
    ...training.subgroups,
    ...lone.map((root) => [root, rowsOf(sample, root)] as const),
  ]);
  return { training: { ...training, subgroups }, heldOut };
}

/** Steps 1 and 2 of Algorithm 1: fit on the other folds, and evaluate on this one. */
function fitFold(
  plan: Plan,
  foldByUnit: Uint16Array,
  { repeat, fold }: FoldTask,
  cache: Training['cache'],
): HeldOut {
  const { training: sample, heldOut } = split(plan, foldByUnit, fold);
  const training = absorbing(
    trainOn(plan, sample, cache, 'fits', repeat, fold),
    plan.sample,
    (unit) => plan.folds === 1 || foldByUnit[unit] !== fold,
  );
  const regressions = fitRegressions(
    training,
    plan.folds > 1 ? { guard: guardRegressions(training, heldOut) } : undefined,
  );
  const crossFitted = sample.graph.roots.filter((root) => !isBalanced(plan, root));
  const debiased = plan.method !== 'plugin' && crossFitted.length > 0;
  const parameters = debiased ? firstParameters(sample, regressions, 'training') : undefined;
  const select = (part: Sample): Sample => splitSample(part, foldByUnit, fold).inside;
  const evaluateRoot = rootEvaluator(plan, {
    repeat,
    sample: heldOut,
    whole: plan.sample,
    select,
    cache,
  });

  // Fixed effects are solved on the held-out rows too, so their loss there proves nothing.
  const canGuard = debiased && plan.folds > 1 && !hasFixedEffects(sample);
  const shared = { regressions, parameters, balanced: false };
  const findRepresenters = shareAmongTwins(plan, (root) => {
    if (!debiased) return new Map();
    const representers = fitRepresenters(training, regressions, root, parameters);
    return canGuard
      ? guardRepresenters(training, heldOut, { ...shared, root, representers }).representers
      : representers;
  });
  const roots = crossFitted.map(
    (root) =>
      [root.name, evaluateRoot({ ...shared, root, representers: findRepresenters(root) })] as const,
  );
  const keep = crossFitted.length < sample.graph.roots.length;
  return { stages: evaluateStages(heldOut, regressions, keep), roots: new Map(roots) };
}

export interface FoldRunner {
  /** Each unit's fold in a repeat. */
  deal(repeat: number): Uint16Array;
  run(task: FoldTask): HeldOut;
}

/** Runs a plan's folds in any order, on any thread, with the same bits. */
export function foldRunner(plan: Plan): FoldRunner {
  const strata = stratify(plan.sample);
  const cache = new Map<unknown, unknown>();
  const deal = remember((repeat: number) => dealFolds(strata, plan.folds, plan.seed, repeat));
  return { deal, run: (task) => fitFold(plan, deal(task.repeat), task, cache) };
}
