import type { Executor } from '@riesz/core';
import { ols } from '@riesz/learners';
import {
  simulate,
  type SimulateOptions,
  SIMULATION_HANDLER,
  simulationHandler,
} from '@riesz/simulate';
import { expect, test } from 'vitest';
import { normalMean } from '../normal-mean';

const viaJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

/** Runs tasks last to first through the worker's handler, with everything passed as JSON. */
const remote: Executor = {
  async run(job) {
    expect(job.handler).toBe(SIMULATION_HANDLER);
    const work = await simulationHandler()(viaJson(job.shared()) as never);
    for (const task of [...job.tasks].reverse())
      job.receive(task, viaJson(await work(viaJson(task) as never)) as never);
  },
};

const small = { design: 'nonlinear', n: 200, runs: 4, study: { learner: 'ols' } };

test('a worker that takes the runs in another order gives the same bits', async () => {
  const here = await simulate(small);
  expect(here.estimates[0].runs).toBe(4);
  expect(await simulate({ ...small, executor: remote })).toEqual(here);
});

test('every method sees the same data, and another seed gives other data', async () => {
  const biasOf = async (options: Partial<SimulateOptions>) =>
    (await simulate({ design: normalMean, n: 50, runs: 5, ...options })).estimates[0].bias.value;
  expect(await biasOf({})).toBeCloseTo(await biasOf({ baseline: 'known' }), 12);
  expect(await biasOf({ seed: 2 })).not.toBeCloseTo(await biasOf({}), 6);
});

test("a design of the user's own is never offered to workers", async () => {
  const offered: unknown[] = [];
  const executor: Executor = { run: async (job) => void offered.push(job.shared()) };
  await simulate({ design: { ...normalMean, name: 'linear' }, executor });
  expect(offered).toEqual([undefined]);
});

test("a study can name the user's own learner", async () => {
  const own = await simulate({
    ...small,
    study: { learner: 'mine' },
    learners: { mine: () => ols() },
  });
  expect(own.estimates).toEqual((await simulate(small)).estimates);
});

test("an event study's band covers at least as often as all its intervals", async () => {
  const { joint } = await simulate({
    design: 'staggered',
    n: 300,
    runs: 20,
    study: { learner: 'ols', folds: 1 },
  });
  expect(joint!.band!.value).toBeGreaterThan(joint!.intervals.value);
});

test('an abort stops the runs', async () => {
  const controller = new AbortController();
  const seen: number[] = [];
  const onProgress = ({ done }: { done: number }) => {
    if (seen.push(done) === 3) controller.abort();
  };
  await expect(simulate({ ...small, signal: controller.signal, onProgress })).rejects.toThrow(
    /abort/i,
  );
  expect(seen).toEqual([0, 1, 2]);
});

test.each<[object, string]>([
  [{ runs: 0 }, 'invalid-option'],
  [{ design: { name: 'bare' } }, 'invalid-option'],
  [{ learner: 'ols' }, 'unknown-key'],
  [{ study: { fold: 2 } }, 'unknown-key'],
  [{ study: { seed: 2 } }, 'invalid-option'],
  [{ study: { learner: 'laso' } }, 'unknown-learner'],
  [{ study: { learner: ols() } }, 'invalid-option'],
  [{ baseline: 'oracle' }, 'invalid-option'],
  [{ baseline: 'toString', study: undefined }, 'unknown-baseline'],
])('the slip %j is one error, not a failure in each run', async (change, code) => {
  await expect(simulate({ ...small, ...change })).rejects.toMatchObject({ code });
});

test('a worker checks what it is sent', async () => {
  const cell = { design: 'linear', n: 50, seed: 1, baseline: 'oracle' };
  await expect(simulationHandler()({ ...cell, n: -1 })).rejects.toMatchObject({
    code: 'invalid-option',
  });
  const work = await simulationHandler()(cell);
  await expect(work({ run: 0.5 })).rejects.toMatchObject({ code: 'invalid-option' });
});
