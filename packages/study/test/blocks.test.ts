import type { Executor } from '@riesz/core';
import { estimate, foldHandler } from '@riesz/inference';
import { learnerFrom } from '@riesz/learners';
import { expect, test } from 'vitest';
import { draw } from './confounded';

// The corner is too faint for the search's first 4,000 rows, and the jump is placed too coarsely in them.
const surface = (x: number[]): number =>
  2 * Number(x[0] > 0.3) - 1 + 0.25 * Number(x[1] > 1 && x[2] > 0.5);
const { model, data, oracle } = draw(80_000, 3, surface, 1);
const local = estimate(model, data);

test('a study that is cut into blocks is as near the oracle as a whole one', async () => {
  const result = await local;
  const { estimate: own, se } = result.get('effect');
  expect(result.regressions[0].representers[0].chosen).toHaveLength(2);
  expect(Math.abs(own - oracle.estimate)).toBeLessThan(oracle.se / 2);
  expect(se / oracle.se).toBeCloseTo(1, 1);
});

test('the searches and the blocks are tasks with the same bits in any order, and a block is sent alone', async () => {
  const sent: number[] = [];
  const jobs: string[][] = [];
  const countRows = (value: unknown): number => (value as { units: Int32Array }).units.length;
  const executor: Executor = {
    async run(job) {
      jobs.push(job.tasks.map((task) => (task as { step: string }).step));
      const shared = structuredClone(job.shared());
      const run = await foldHandler(learnerFrom)(shared as never);
      for (const task of [...job.tasks].reverse()) {
        const packed = structuredClone(job.pack!(task)) as { task: { plan?: unknown } };
        if (packed.task.plan) sent.push(countRows(shared) + countRows(packed.task.plan));
        job.receive(task, structuredClone(await run(packed as never)) as never);
      }
    },
  };
  const [here, there] = [await local, await estimate(model, data, { executor })];
  expect(jobs).toEqual([
    ['pilot', 'survey'],
    ['select', 'select'],
    ['block', 'block'],
  ]);
  expect(sent).toEqual([40_000, 40_000]);
  expect(JSON.stringify(there)).toBe(JSON.stringify(here));
  expect(there.influence('effect')).toEqual(here.influence('effect'));
});
