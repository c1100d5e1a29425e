import { createRandom } from '@riesz/core';
import { loadResult, type Result } from '@riesz/inference';
import { narrate, outline } from '@riesz/report/text';
import { runStudy, type Study } from '@riesz/study';
import { expect, test } from 'vitest';

/** The treatment saves those with x above 0, and kills the others. */
const random = createRandom(3);
const rows = Array.from({ length: 600 }, (_, id) => {
  const [x, d] = [random.normal(), id % 2];
  const died = Number(random.uniform() < 1 / (1 + Math.exp(4 * x * (2 * d - 1))));
  const time = died ? 1 + random.below(4) : 5;
  const sure = Number(id > 0 && (d === 1 || id === 2));
  return { id, x, d, died, time, sure, arm: ['placebo', 'drug'][d], flat: d + random.normal() };
});

const run = (keys: object, data: object[] = rows): Promise<Result> =>
  runStudy({ covariates: ['x'], learner: 'ols', threads: 1, ...keys } as Study, data);
const models = {
  effect: { model: 'effect', outcome: 'died', treatment: 'd' },
  survival: { model: 'survival', time: 'time', event: 'died', treatment: 'arm', times: [5] },
  sequence: {
    model: 'sequence',
    periods: [{ treatment: 'd', event: 'died' }],
    policies: { never: 0, always: 1 },
  },
};

test.each(Object.entries(models))('%s predicts differences of risks within ±1', async (_, keys) => {
  const result = await run({ ...keys, heterogeneity: true });
  const { groups } = result.heterogeneity!;
  const values = [
    ...result.effects().values,
    ...result.predict({ x: [-50, 50] }),
    ...groups.flatMap(({ lower, upper, predicted }) => [lower, upper, predicted]),
  ];
  expect([Math.min(...values), Math.max(...values)]).toEqual([-1, 1]);
});

test.each<[object, string, RegExp]>([
  [models.survival, 'lower', /, 'drug', 'placebo'\)$/],
  [models.sequence, 'lower', /, 1, 0\)$/],
  [
    { ...models.survival, estimate: 'restricted mean effect,time=5' },
    'higher',
    /, 'drug', 'placebo'\)$/,
  ],
])('the rule of %j treats those whom it saves', async (keys, prefer, formula) => {
  const { estimate, ...study } = keys as { estimate?: string };
  const result = await run({ ...study, heterogeneity: { estimate, rule: { depth: 1 } } });
  expect(result.heterogeneity?.prefer).toBe(prefer);
  expect(result.heterogeneity?.rule?.formula).toMatch(formula);
  const said = outline(result).flatMap(({ lead = [] }) => lead);
  expect(said.join(' ').toLowerCase()).toContain(`${prefer} values of`);
});

test('where no variation is found, each predicted effect is the average', async () => {
  const result = await run({ ...models.effect, outcome: 'flat', heterogeneity: true });
  expect(result.heterogeneity?.found).toBe(false);
  const values = new Set([...result.effects().values, ...result.predict({ x: [-3, 3] })]);
  expect([...values]).toEqual([result.get('effect').estimate]);
});

test.each<[object, string]>([
  [{ ...models.effect, outcome: 'sure' }, 'effect'],
  [{ ...models.effect, outcome: 'sure', target: 'treated' }, 'effect'],
  [{ ...models.effect, model: 'attrition', outcome: 'sure' }, 'effect'],
  [{ ...models.survival, event: 'sure', time: '2 - sure', times: [1] }, 'effect,time=1'],
  [{ ...models.sequence, periods: [{ treatment: 'd', event: 'sure' }] }, 'always - never'],
])('the interval of %j ends at 1, in a saved result too', async (keys, name) => {
  const result = await run({ ...keys, covariates: [] }, rows.slice(0, 30));
  expect(result.get(name).estimate).toBeCloseTo(14 / 15, 8);
  expect(result.get(name).upper).toBe(1);
  expect(loadResult(JSON.stringify(result)).band([name]).intervals[0].upper).toBe(1);
});

test('the answer of curves that stop early is their last contrast', async () => {
  const long = rows.flatMap(({ id, d }) =>
    [1, 2, 3].map((t) => ({ id, t, d: t < 3 ? d : 1, died: Number(id % 7 === t) })),
  );
  const periods = { treatment: 'd', event: 'died' };
  const keys = { ...models.sequence, unit: 'id', time: 't', periods, covariates: [] };
  const result = await run(
    keys,
    long.filter(({ id, t }) => id % 7 === 0 || t <= id % 7),
  );
  expect(narrate(result).answer[0]).toMatch(/by period 2, .* "always" rather than "never"/);
  const names = outline(result)[0].table.rows.map(([name]) => name);
  expect(names).toEqual(expect.arrayContaining(['always - never,period=2', 'never,period=2']));
});
