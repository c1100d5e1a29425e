import type { Executor } from '@riesz/core';
import { foldHandler } from '@riesz/inference';
import { learnerFrom } from '@riesz/learners';

/** The seconds of each task, job by job. */
export type Schedule = number[][];

/** Runs every task here as a worker would, and adds its time to a schedule. */
export const timeTasks = (schedule: Schedule): Executor => ({
  async run(job) {
    const run = await foldHandler(learnerFrom)(job.shared() as never);
    const seconds: number[] = [];
    schedule.push(seconds);
    for (const task of job.tasks) {
      const packed = job.pack?.(task) ?? task;
      const start = performance.now();
      const output = await run(packed as never);
      seconds.push((performance.now() - start) / 1e3);
      job.receive(task, output as never);
    }
  },
});

/** The seconds that so many cores would take off a study, if each took the next task when it was free. */
export function savedOn(cores: number, schedule: Schedule): number {
  let saved = 0;
  for (const tasks of schedule) {
    const ends = new Array<number>(cores).fill(0);
    for (const seconds of tasks) {
      ends[ends.indexOf(Math.min(...ends))] += seconds;
      saved += seconds;
    }
    saved -= Math.max(...ends);
  }
  return saved;
}
