import { inline } from '@riesz/core';
import { lookUp } from '@riesz/core/engine';
import { rowsOf } from '@riesz/regression';
import type { Settings } from '../options/settings';
import { FOLD_HANDLER, packPlan } from './pack';
import type { Plan } from './plan';

/** The order of a fold's microseconds for each value that it fits on. Other learners take about 1. */
const microseconds = new Map([
  ['ols', 0.03],
  ['ridge', 0.03],
  ['lasso', 0.03],
  ['quick', 1],
  ['auto', 1.5],
  ['gp', 1.5],
]);

/** A low guess at a fold's seconds, so that a long job need not time one fold before it spreads. */
const guessSeconds = ({ sample, learners }: Plan): number =>
  sample.graph.stages.reduce((seconds, stage) => {
    const { regression, representer } = lookUp(learners, stage.name);
    const [first, second] = [regression, representer].map(
      ({ name }) => microseconds.get(name) ?? 1,
    );
    const values = rowsOf(sample, stage).length * stage.given.length;
    return seconds + (values * (first + second)) / 2e6;
  }, 0);

/** Independent tasks of one step. */
export interface Batch<Task = unknown, Output = unknown> {
  readonly step: 'pilot' | 'fold' | 'balance';
  readonly tasks: readonly Task[];
  /** A low guess at one task's seconds, if it is not a fold's. */
  readonly seconds?: number;
  run(task: Task): Output;
  receive(task: Task, output: Output): void;
}

/** A task as it travels: with the name of its step, by which a worker knows what to run. */
export interface StepTask {
  readonly step: Batch['step'];
  readonly task: unknown;
}

/** Runs batches as one job, so that no thread waits for another step's last task. */
export async function dispatch(
  plan: Plan,
  { executor = inline, signal }: Pick<Settings, 'executor' | 'signal'>,
  ...batches: Batch[]
): Promise<void> {
  const byStep = new Map(batches.map((batch) => [batch.step, batch]));
  const tasks = batches.flatMap(({ step, tasks }) => tasks.map((task) => ({ step, task })));
  if (tasks.length === 0) return;
  await executor.run<StepTask, unknown>({
    handler: FOLD_HANDLER,
    shared: () => packPlan(plan),
    tasks,
    seconds: batches[0].seconds ?? guessSeconds(plan),
    runHere: ({ step, task }) => lookUp(byStep, step).run(task),
    receive: ({ step, task }, output) => lookUp(byStep, step).receive(task, output),
    signal,
  });
}
