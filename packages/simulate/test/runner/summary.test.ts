import { RieszError } from '@riesz/core';
import { type Measure, type Run, simulate, storedSimulation } from '@riesz/simulate';
import { expect, test } from 'vitest';
import { normalMean } from '../normal-mean';

test("a normal mean's figures and their Monte Carlo errors match their closed forms", async () => {
  const [runs, sd] = [4000, 0.5];
  const [found] = (await simulate({ design: normalMean, baseline: 'known', n: 4, runs })).estimates;
  const expected: [Measure | undefined, number, number][] = [
    [found.bias, 0, sd / Math.sqrt(runs)],
    [found.rmse, sd, sd / Math.sqrt(2 * runs)],
    [found.coverage, 0.95, Math.sqrt((0.95 * 0.05) / runs)],
    [found.calibration, 1, 1 / Math.sqrt(2 * runs)],
  ];
  for (const [measure, value, error] of expected) {
    expect(Math.abs(measure!.value - value)).toBeLessThan(3 * error);
    expect(Math.abs(measure!.error! / error - 1)).toBeLessThan(0.1);
  }
  expect(found.length!.value).toBeCloseTo(2 * 1.959964 * sd, 5);
});

test('a naive estimate has a bias and no coverage, and one run has no Monte Carlo error', async () => {
  const [found] = (await simulate({ design: normalMean, baseline: 'naive', runs: 1 })).estimates;
  expect(found.bias.error).toBeNull();
  expect(found.rmse.value).toBeCloseTo(Math.abs(found.bias.value), 12);
  expect(found.coverage).toBeUndefined();
});

test('failed runs are counted by code, and count against coverage', async () => {
  let calls = 0;
  const flaky = () => {
    calls++;
    if (calls % 5 === 2) throw new RieszError('thin-cell', `Call ${calls}.`);
    if (calls === 3) throw new TypeError('A bug.');
    return { level: { estimate: 3, se: calls === 4 ? NaN : 1 } };
  };
  const design = { ...normalMean, baselines: { flaky } };
  const { runs, estimates, failures } = await simulate({
    design,
    baseline: 'flaky',
    n: 2,
    runs: 10,
  });
  expect(failures).toMatchObject([
    { code: 'thin-cell', runs: 2, first: 2, message: 'Call 2.' },
    { code: 'unexpected-error', runs: 1, first: 3 },
    { code: 'not-finite', runs: 1, first: 4 },
  ]);
  expect([runs, estimates[0].runs, estimates[0].coverage!.value]).toEqual([10, 6, 0.6]);
});

test('joint coverage, rejections and warnings are shares of the runs', async () => {
  const run = (number: number, b: number, p: number, warnings: string[]): Run => ({
    run: number,
    estimates: Object.entries({ a: 0, b }).map(([name, estimate]) => ({
      name,
      estimate,
      se: 1,
      interval: [estimate - 2, estimate + 2],
      band: [estimate - 3, estimate + 3],
    })),
    tests: [{ name: 'J', p }],
    warnings,
  });
  const runs = [
    run(1, 0, 0.01, ['weak']),
    run(2, 2.5, 0.5, []),
    run(3, 4, 0.06, ['weak']),
    run(4, 1, 0.9, []),
  ];
  const design = { ...normalMean, truth: { a: 0, b: 0 } };
  expect(await storedSimulation({ design, store: { read: () => runs, write() {} } })).toMatchObject(
    {
      runs: 4,
      joint: { intervals: { value: 0.5 }, band: { value: 0.75 } },
      tests: [{ name: 'J', runs: 4, rejection: { value: 0.25 } }],
      warnings: [{ code: 'weak', runs: 2 }],
    },
  );
});
