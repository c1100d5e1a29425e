import type { Declared } from '@riesz/core';
import { lookUp } from '@riesz/core/engine';
import {
  balanceRepresenters,
  declaredBy,
  recall,
  type Recording,
  type Regressions,
  representerAt,
  rowsOf,
  type Sample,
} from '@riesz/regression';
import { absorbing } from '../absorb/training';
import type { HeldOutStage } from '../crossfit/held-out';
import type { Parameters } from '../moments/plug-in';
import { type Plan, trainOn } from '../plan/plan';
import { withSmoothDensities } from './density';

/** What the balance step reads of a regression's held-out fits. */
type Recorded = Pick<HeldOutStage, 'target' | 'fitted' | 'recordings' | 'bandwidths' | 'summaries'>;

/** Means and moments that use the same regressions, and so can share their factorisations. */
export interface BalanceTask {
  readonly roots: readonly string[];
  /** Where nonlinear formulas are linearised. Linear ones have the same weights in every repeat. */
  readonly at?: {
    readonly repeat: number;
    readonly stages: ReadonlyMap<string, Recorded>;
    readonly parameters: Parameters;
  };
}

/** The weights of one mean or moment, on each regression's rows. */
export type RootWeights = ReadonlyMap<string, Recording & Declared>;

/** The folds' regressions as one, which has each row's held-out predictions. */
export function recallRegressions(
  { graph }: Sample,
  stages?: ReadonlyMap<string, Recorded>,
): Regressions {
  const regressions = graph.stages.map((stage) => {
    const { recordings = [], bandwidths = [], summaries = [] } = stages?.get(stage.name) ?? {};
    const bandwidth =
      bandwidths.reduce((mean, own) => mean + own / bandwidths.length, 0) || undefined;
    return [
      stage.name,
      { stage, fit: recall(recordings, { summary: summaries[0] }), bandwidth },
    ] as const;
  });
  return new Map(regressions);
}

/** Runs the backward pass on the whole sample. Every task on a thread shares one cache. */
export function balanceRunner(plan: Plan): (task: BalanceTask) => RootWeights[] {
  const { sample } = plan;
  const whole = absorbing(trainOn(plan, sample, new Map(), 'balance'));
  const roots = new Map(sample.graph.roots.map((root) => [root.name, root]));
  return ({ roots: names, at }) => {
    const regressions = recallRegressions(sample, at?.stages);
    const training = at ? withSmoothDensities(whole, at.stages) : whole;
    return names.map((name) => {
      const fits = balanceRepresenters(training, regressions, lookUp(roots, name), {
        parameters: at?.parameters,
        searched: plan.searched.get(name),
      });
      const weights = [...fits].map(([own, fit]) => {
        const { stage } = lookUp(regressions, own);
        const rows = rowsOf(sample, stage);
        const values = representerAt(sample, 'held-out', stage, fit, rows);
        return [own, { rows, replaced: [], values, ...declaredBy(fit) }] as const;
      });
      return new Map(weights);
    });
  };
}
