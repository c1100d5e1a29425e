import { choice } from '@riesz/choice';
import { createRandom } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { options, panelOf, sample } from './population';

const rows = panelOf(sample(300)).map((row, i) => ({ ...row, extra: i % 3 }));
const run = async (data: object[], keys = {}, settings = {}) =>
  estimate(choice({ ...options, ...keys }), data, { learner: 'ols', folds: 1, ...settings });
const changed = (position: number, values: object) =>
  rows.map((row, i) => (i === position ? { ...row, ...values } : row));
const cost = async (...given: Parameters<typeof run>) => (await run(...given)).get('cost').estimate;

test.each([
  ['a repeated period', changed(1, { t: 1 }), {}, 'repeated-unit-time', /id 0 twice/],
  ['one period', rows.filter(({ t }) => t === 1), {}, 'no-pairs', /long panel/],
  ['no renewal', rows.map((row) => ({ ...row, a: 0 })), {}, 'constant-action', /never 1/],
  ['a third action', changed(4, { a: 2 }), {}, /./, /"a"|action/],
  ['no payoff', rows, { payoff: {} }, 'invalid-option', /payoff/],
  ['a discount above 1', rows, { discount: 1.5 }, 'invalid-option', /discount/],
  ['an infinite payoff', rows, { payoff: { wear: 'log(x)' } }, 'not-finite', /"wear"/],
  ['a row without a time', changed(0, { t: null }), {}, 'missing-value', /"t"/],
  [
    'collinear payoffs',
    rows,
    { payoff: { cost: '-1', wear: 'x', tear: '2 * x' } },
    'singular-jacobian',
    /"wear" and "tear"/,
  ],
])('%s is refused', async (_, data, keys, code, message) => {
  await expect(run(data, keys)).rejects.toMatchObject({
    code: expect.stringMatching(code),
    message: expect.stringMatching(message),
  });
});

test('periods may be dates, and a gap parts a pair with a warning', async () => {
  const dated = rows.map((row) => ({ ...row, t: ['2020-12', '2021-01'][row.t - 1] }));
  expect(await cost(dated)).toBeCloseTo(await cost(rows), 10);
  const result = await run(changed(1, { t: 3 }));
  expect(result.get('cost').estimate).toBeCloseTo(await cost(rows.slice(2)), 10);
  expect(result.warnings.map(({ code }) => code)).toContain('dropped-rows');
});

test('December and January are neighbours when written as yyyymm', async () => {
  const coded = rows.map((row, i) => ({
    ...row,
    t: [202011, 202012, 202101][row.t - Number(i < 100)],
  }));
  expect(await cost(coded)).toBeCloseTo(await cost(rows), 10);
});

test.each(['x', 'a', 'extra'])('a missing %s is an error, or drops its unit', async (column) => {
  const [data, keys] = [changed(1, { [column]: null }), { state: ['x', 'extra'] }];
  for (const missing of ['error', 'indicator']) {
    await expect(run(data, keys, { missing })).rejects.toMatchObject({
      code: 'missing-value',
      message: expect.stringContaining(`"${column}`),
    });
  }
  expect(await cost(data, keys, { missing: 'drop' })).toBeCloseTo(
    await cost(rows.slice(2), keys),
    10,
  );
});

test('a chance of renewal that nobody shows after renewing is taken from the model, or refused', async () => {
  const fleet = (chanceAt: (miles: number) => number) => {
    const random = createRandom(1);
    return Array.from({ length: 30 }).flatMap((_, id) => {
      let x = 0;
      return Array.from({ length: 40 }, (_month, t) => {
        const row = { id, t, x, a: Number(random.uniform() < chanceAt(x)) };
        x = (row.a ? 0 : x) + random.below(2);
        return row;
      });
    });
  };
  const codes = async (data: object[], keys = {}) =>
    (await run(data, keys)).warnings.map(({ code }) => code);
  const late = fleet((miles) => (miles < 3 ? 0 : miles / 30));
  expect(await codes(late)).toContain('extrapolated-renewal');
  expect(await codes(late, { discount: 0 })).not.toContain('extrapolated-renewal');
  expect(await codes(fleet((miles) => 0.2 + miles / 30))).not.toContain('extrapolated-renewal');

  const worn = late.map((row) => ({ ...row, age: row.x % 2 }));
  await expect(codes(worn, { state: ['x', 'age'] })).rejects.toThrow(/one variable that a renewal/);
  const pairs = late.map((row) => ({ ...row, id: `${row.id} ${row.t >> 1}` }));
  await expect(codes(pairs)).rejects.toThrow(/need not be stationary/);
});
