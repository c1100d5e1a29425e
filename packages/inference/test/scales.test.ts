import { custom, type Model, type Prepared } from '@riesz/core';
import { expect, test } from 'vitest';
import { estimate, loadResult } from '../src';

const rows = Array.from({ length: 200 }, (_, i) => ({
  a: Number(i < 60),
  b: Number(i % 10 === 0),
  rare: Number(i === 0),
  half: Number(i < 100),
  below: (i % 2) - 0.6,
  sex: 'fm'[i % 3 ? 0 : 1],
}));
const means = Object.fromEntries(['a', 'b', 'rare', 'half', 'below'].map((of) => [of, { of }]));

const modelWith = (parts: Partial<Prepared>, derived: Record<string, string> = {}): Model => ({
  name: 'scaled',
  prepare: (frame) => ({ frame, estimand: custom({ means, derived }), ...parts }),
});

test("a ratio's interval and test are those of its logarithm", async () => {
  const scales = new Map([['ratio', 'ratio']] as const);
  const model = modelWith({ scales }, { ratio: 'a / b', logarithm: 'log(a / b)' });
  const result = await estimate(model, rows, { by: 'sex' });
  const loaded = loadResult(JSON.stringify(result));
  for (const group of ['', '[sex=f]']) {
    const [ratio, logarithm] = [loaded.get(`ratio${group}`), loaded.get(`logarithm${group}`)];
    expect(Math.log(ratio.lower)).toBeCloseTo(logarithm.lower, 8);
    expect(Math.log(ratio.upper)).toBeCloseTo(logarithm.upper, 8);
    expect(ratio.p).toBeCloseTo(logarithm.p, 10);
    expect(ratio.se).toBeCloseTo(ratio.estimate * logarithm.se, 10);
  }
  const [ratio, logarithm] = loaded.band(['ratio', 'logarithm']).intervals;
  expect(Math.log(ratio.upper)).toBeCloseTo(logarithm.upper, 8);
});

test('a ratio with a part that is not positive is left out, with a warning', async () => {
  const scales = new Map([['ratio', 'ratio']] as const);
  const result = await estimate(modelWith({ scales }, { ratio: 'a / below' }), rows);
  expect(result.estimates.map(({ name }) => name)).toEqual(Object.keys(means));
  expect(result.warnings.map(({ code }) => code)).toContain('omitted-ratio');
});

test("a probability's interval is cut at 0, and is otherwise the same", async () => {
  const scales = new Map([['rare', 'probability']] as const);
  const [cut, plain] = [
    await estimate(modelWith({ scales }), rows),
    await estimate(modelWith({}), rows),
  ];
  expect(plain.get('rare').lower).toBeLessThan(0);
  expect(cut.get('rare')).toEqual({ ...plain.get('rare'), lower: 0, scale: 'probability' });
});

test('risks that fall are pooled by precision, keep their errors and move what is derived', async () => {
  const model = modelWith({ rising: [['below', 'a', 'b', 'half']] }, { rise: 'b - a' });
  const result = await estimate(model, rows);
  const pooled = (0.3 / 0.21 + 0.1 / 0.09) / (1 / 0.21 + 1 / 0.09);
  const wanted = { below: 0, a: pooled, b: pooled, half: 0.5, rise: 0 };
  for (const [name, value] of Object.entries(wanted))
    expect(result.get(name).estimate).toBeCloseTo(value, 10);
  expect(result.get('b').se).toBeCloseTo(Math.sqrt(0.09 / 200), 10);
  expect(result.warnings[0].message).toMatch(/"a" was moved from 0.3 to 0.16/);
});
