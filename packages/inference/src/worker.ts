import {
  checkOptions,
  type Handler,
  type Learner,
  type LearnerSpec,
  type Rule,
  rules,
} from '@riesz/core';
import { lookUp, type Term } from '@riesz/core/engine';
import { searchRunner } from './balance/search';
import { balanceRunner } from './balance/tasks';
import { fitBlock } from './blocks/fit';
import { foldRunner } from './crossfit/fold';
import { extensions } from './features';
import { settingRules } from './options/settings';
import { pilotRunner } from './pilot/pilot';
import type { StepTask } from './plan/dispatch';
import type { PackedPlan } from './plan/pack';
import { unpackPlan } from './plan/unpack';

/** A worker's side of the steps that fit. `build` decides which learners the worker will load. */
export function foldHandler(
  build: (spec: LearnerSpec) => Learner | Promise<Learner>,
): Handler<PackedPlan, StepTask, unknown> {
  return async (packed) => {
    const plan = await unpackPlan(packed, build, extensions);
    const { required, whole, list, oneOf } = rules;
    const named = (terms: readonly Term[]): Rule => oneOf(...terms.map(({ name }) => name));
    const { stages, roots } = plan.sample.graph;
    const means = required(list('means', named(roots)));
    const steps = {
      pilot: {
        start: pilotRunner,
        keys: { name: required(named(stages)), inner: required(rules.object) },
      },
      survey: { start: () => searchRunner('survey', plan), keys: { roots: means } },
      select: { start: () => searchRunner('select', plan), keys: { roots: means } },
      fold: {
        start: () => foldRunner(plan).run,
        keys: { repeat: required(whole(0)), fold: required(whole(0, plan.folds - 1)) },
      },
      balance: {
        start: balanceRunner,
        keys: { roots: means, at: rules.object },
      },
      block: {
        start:
          () =>
          async ({ plan: own, repeats }: { plan: PackedPlan; repeats: number }) =>
            fitBlock(await unpackPlan(own, build, extensions), repeats),
        keys: { plan: required(rules.object), repeats: required(settingRules.repeats) },
      },
    };
    const runners = new Map<string, (task: never) => unknown>();
    return (sent) => {
      checkOptions('The task', sent, {
        step: required(oneOf(...Object.keys(steps))),
        task: required(rules.object),
      });
      const { start, keys } = steps[sent.step];
      checkOptions('The task', sent.task as object, keys);
      if (!runners.has(sent.step)) runners.set(sent.step, start(plan));
      return lookUp(runners, sent.step)(sent.task as never);
    };
  };
}
