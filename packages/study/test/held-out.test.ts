import { generateFrom } from '@riesz/simulate';
import { expect, test } from 'vitest';
import { runStudy } from '../src';

test("weights whose loss reads their regression's own target are cross-fitted", async () => {
  const data = generateFrom('design:effect?n=400');
  const given = ['x_1', 'x_2', 'x_3'];
  const solves = async (of: string, regression: object) => {
    const study = { model: 'custom', regressions: { f: regression }, means: { mean: { of } } };
    const { regressions } = await runStudy(study as never, data);
    return regressions[0].representers[0].chosen.length;
  };
  expect(await solves('d * y / f()', { of: 'd', given, link: 'logit' })).toBe(5);
  expect(await solves('y - f(d = 0)', { of: 'y', given: [...given, 'd'] })).toBe(1);
});
