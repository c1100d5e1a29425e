import { inline } from '@riesz/core';
import { rowsToLearn } from '@riesz/core/columns';
import { lookUp, type Stage } from '@riesz/core/engine';
import { rowsOf } from '@riesz/regression';
import type { Settings } from '../options/settings';
import { FOLD_HANDLER, packPlan } from './pack';
import type { Plan } from './plan';

/** A low guess at a fold's seconds, so that a long job need not time one fold before it spreads. */
export const guessSeconds = ({ sample, learners }: Plan): number =>
  sample.graph.stages.reduce((seconds, stage) => {
    const { regression, representer } = lookUp(learners, stage.name);
    const values = rowsOf(sample, stage).length * stage.given.length;
    return seconds + (values * ((regression.cost ?? 1) + (representer.cost ?? 1))) / 2e6;
  }, 0);

/** The same for a regression's search, which takes some 4 microseconds a value. */
export const guessSearchSeconds = ({ sample }: Plan, stage: Stage): number =>
  4e-6 * rowsToLearn(rowsOf(sample, stage).length) * stage.given.length;

/** Independent tasks of one step. */
export interface Batch<Task = unknown, Output = unknown> {
  readonly step: 'pilot' | 'survey' | 'select' | 'fold' | 'balance' | 'block';
  readonly tasks: readonly Task[];
  /** A low guess at one task's seconds, if it is not a fold's. */
  readonly seconds?: number;
  run(task: Task): Output;
  /** What a worker is sent in place of a task. */
  pack?(task: Task): unknown;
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
    pack: ({ step, task }) => ({ step, task: lookUp(byStep, step).pack?.(task) ?? task }),
    seconds: batches[0].seconds ?? guessSeconds(plan),
    runHere: ({ step, task }) => lookUp(byStep, step).run(task),
    receive: ({ step, task }, output) => lookUp(byStep, step).receive(task, output),
    signal,
  });
}
