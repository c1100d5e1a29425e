import { lookUp, type Graph, type Root, stagesBelow } from '@riesz/core/engine';
import { recall, type Recording, type Sample } from '@riesz/regression';
import { type HeldOut, type HeldOutRoot, rootEvaluator } from '../crossfit/held-out';
import type { Split } from '../crossfit/pool';
import type { Parameters } from '../moments/plug-in';
import { firstParameters } from '../moments/weighting';
import type { Settings } from '../options/settings';
import { type Batch, dispatch } from '../plan/dispatch';
import type { Fold } from '../plan/extension';
import { isBalanced, type Plan } from '../plan/plan';
import { isLinear } from '../prepare/linear';
import { balanceRunner, type BalanceTask, recallRegressions, type RootWeights } from './tasks';

/** Whether the representers of a mean or moment depend on no fit and no parameter. */
export const isFixed = (graph: Graph, root: Root): boolean =>
  isLinear(root.of) &&
  stagesBelow(graph, root).every(({ of, loss }) => isLinear(of) && loss.kind !== 'quantile');

/** The means of one task share their searches and matrices. Hundreds of arms still make many tasks. */
const MOST_A_TASK = 12;

/** The names of some means and moments, in sets of at `most` so many that use the same regressions. */
export function groupByStages(
  graph: Graph,
  roots: readonly Root[],
  most = MOST_A_TASK,
): string[][] {
  const sets = new Map<string, string[]>();
  for (const root of roots) {
    const key = JSON.stringify(stagesBelow(graph, root).map(({ name }) => name));
    sets.set(key, [...(sets.get(key) ?? []), root.name]);
  }
  return [...sets.values()].flatMap((names) =>
    Array.from({ length: Math.ceil(names.length / most) }, (_, k) =>
      names.slice(k * most, (k + 1) * most),
    ),
  );
}

/** Some rows' held-out values, completed with the means and moments whose weights were balanced. */
export function withWeights(
  plan: Plan,
  fold: Fold,
  heldOut: HeldOut,
  weightsOf: (root: Root) => RootWeights,
  parameters?: Parameters,
): HeldOut {
  const regressions = recallRegressions(plan.sample, heldOut.stages);
  const evaluateRoot = rootEvaluator(plan, fold);
  const evaluateBalanced = (root: Root): HeldOutRoot => {
    const representers = new Map(
      [...weightsOf(root)].map(([name, own]) => [name, recall([own], own)]),
    );
    return evaluateRoot({ root, regressions, representers, parameters, balanced: true });
  };
  const roots = plan.sample.graph.roots.map(
    (root) => [root.name, heldOut.roots.get(root.name) ?? evaluateBalanced(root)] as const,
  );
  const stages = [...heldOut.stages].map(
    ([name, own]) => [name, { ...own, recordings: [] as Recording[] }] as const,
  );
  return { roots: new Map(roots), stages: new Map(stages) };
}

export interface Balancer {
  /** The weights of linear formulas need no predictions, so these tasks can run beside the folds. */
  readonly early: Batch;
  /** Completes each repeat with the means and moments whose representers the folds left out. */
  balance(splits: readonly Split[]): Promise<readonly Split[]>;
}

/** Solves representers once, on the whole sample, for the learners that can. */
export function createBalancer(plan: Plan, settings: Settings): Balancer {
  const { sample } = plan;
  const { graph } = sample;
  const roots = graph.roots.filter((root) => isBalanced(plan, root));
  const [fixed, varying] = [true, false].map((wanted) =>
    groupByStages(
      graph,
      roots.filter((root) => isFixed(graph, root) === wanted),
    ),
  );
  const solved = new Map(roots.map(({ name }) => [name, [] as RootWeights[]]));
  const batch = (tasks: BalanceTask[]): Batch<BalanceTask, RootWeights[]> => ({
    step: 'balance',
    tasks,
    run: balanceRunner(plan),
    receive: ({ roots: names, at }, weights) =>
      names.forEach((name, k) => (lookUp(solved, name)[at?.repeat ?? 0] = weights[k])),
  });

  const complete = (split: Split, repeat: number, parameters: Parameters): Split => {
    const fold = { repeat, sample, whole: sample, select: (all: Sample) => all, cache: new Map() };
    const weightsOf = (root: Root): RootWeights =>
      lookUp(solved, root.name)[isFixed(graph, root) ? 0 : repeat];
    return { ...split, ...withWeights(plan, fold, split, weightsOf, parameters) };
  };

  return {
    early: batch(fixed.map((names) => ({ roots: names }))),
    async balance(splits) {
      if (roots.length === 0) return splits;
      const points = splits.map(({ stages }, repeat) => ({
        repeat,
        stages,
        parameters: firstParameters(sample, recallRegressions(sample, stages), 'held-out'),
      }));
      const tasks = points.flatMap((at) => varying.map((names) => ({ roots: names, at })));
      await dispatch(plan, settings, batch(tasks));
      return splits.map((split, repeat) => complete(split, repeat, points[repeat].parameters));
    },
  };
}
