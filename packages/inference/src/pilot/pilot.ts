import { deriveSeed, type Role } from '@riesz/core';
import { lookUp, mentioned, type Stage, stagesBelow } from '@riesz/core/engine';
import {
  fitRegression,
  type FittedRegression,
  type Learned,
  learnRegression,
  rowsOf,
  scopeOf,
  targetOf,
} from '@riesz/regression';
import { absorbing } from '../absorb/training';
import type { Settings } from '../options/settings';
import { type Batch, dispatch, guessSearchSeconds } from '../plan/dispatch';
import { type Plan, trainOn } from '../plan/plan';
import { thinByUnit } from './thin';

/** A regression's target on the pilot's rows, and what was learned from it. */
interface Piloted {
  readonly target: Float64Array;
  readonly learned: Learned;
}

export interface PilotTask {
  readonly name: string;
  /** The regressions that its target uses. */
  readonly inner: ReadonlyMap<string, Piloted>;
}

/** The roles in which a regression's learner has something to learn. One learner learns once. */
function learningRoles({ learners, method }: Plan, stage: Stage): Role[] {
  if (stage.like !== undefined) return [];
  const { regression, representer } = lookUp(learners, stage.name);
  const first = regression.learn && !stage.known;
  const second =
    representer.learn && method !== 'plugin' && !(first && representer.name === regression.name);
  return [...(first ? ['regression' as const] : []), ...(second ? ['representer' as const] : [])];
}

/** Runs one regression's part of the pilot: fits those inside its target, and learns from that target. */
export function pilotRunner(plan: Plan): (task: PilotTask) => Piloted {
  // Blocks are a sample already.
  const sample =
    plan.share < 1 ? plan.sample : thinByUnit(plan.sample, deriveSeed(plan.seed, 'pilot'));
  const stages = new Map(sample.graph.stages.map((stage) => [stage.name, stage]));
  const [cache, regressions] = [new Map(), new Map<string, FittedRegression>()];
  return ({ name, inner }) => {
    const hyperparameters = new Map(
      [...inner].map(([own, { learned }]) => [lookUp(stages, own).like ?? own, learned]),
    );
    const training = absorbing(trainOn({ ...plan, hyperparameters }, sample, cache, 'pilot'));
    for (const [own, { target }] of inner) {
      const stage = lookUp(stages, own);
      if (!regressions.has(own))
        regressions.set(own, { stage, fit: fitRegression(training, stage, target) });
    }
    const stage = lookUp(stages, name);
    const target = targetOf(stage, rowsOf(sample, stage), scopeOf(sample, regressions, 'training'));
    return {
      target,
      learned: learnRegression(training, stage, target, learningRoles(plan, stage)),
    };
  };
}

/** One forward pass before the folds, in which learners learn what all their fits will share. Other tasks can run `beside` its first. */
export async function pilot(plan: Plan, settings: Settings, ...beside: Batch[]): Promise<Plan> {
  const { graph } = plan.sample;
  const learning = graph.stages.filter((stage) => learningRoles(plan, stage).length > 0);
  if (learning.length === 0) return plan;
  const waiting = new Set(learning.flatMap((stage) => [stage, ...stagesBelow(graph, stage)]));
  const planned = new Set([...waiting].map(({ name }) => name));
  const [run, done] = [pilotRunner(plan), new Map<string, Piloted>()];
  const leaders = new Map(graph.stages.map(({ name, like }) => [name, like ?? name]));
  const leaderOf = (name: string): string =>
    planned.has(lookUp(leaders, name)) ? lookUp(leaders, name) : name;
  const piloted = (name: string): Piloted => ({
    target: lookUp(done, name).target,
    learned: lookUp(done, leaderOf(name)).learned,
  });
  while (waiting.size > 0) {
    const ready = [...waiting].filter(({ of }) =>
      mentioned(of, 'call').every((name) => done.has(name) && done.has(leaderOf(name))),
    );
    const batch: Batch<PilotTask, Piloted> = {
      step: 'pilot',
      seconds: Math.min(...ready.map((stage) => guessSearchSeconds(plan, stage))),
      tasks: ready.map(({ name, of }) => ({
        name,
        inner: new Map(mentioned(of, 'call').map((own) => [own, piloted(own)])),
      })),
      run,
      receive: ({ name }, output) => done.set(name, output),
    };
    await dispatch(plan, settings, batch, ...beside.splice(0));
    for (const stage of ready) waiting.delete(stage);
  }
  const learned = learning.map(({ name }) => [name, lookUp(done, name).learned] as const);
  return { ...plan, hyperparameters: new Map(learned) };
}
