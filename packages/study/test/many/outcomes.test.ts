import { effect } from '@riesz/effect';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { loadResult, runStudy, type Study } from '../../src';
import { contrast, covariance, drawTrial, renamed, type Row } from './rows';

const rows = drawTrial();
const trial = { model: 'effect', treatment: 'd', learner: 'ols', missing: 'drop' } as const;
const outcomes = ['revenue', 'late', 'noise'];

test('each outcome equals its own run, groups and derived estimates included', async () => {
  const study = {
    ...trial,
    covariates: ['x'],
    cluster: 'shop',
    weights: 'w',
    by: 'sex',
    derived: { twice: '2 * effect' },
  };
  const result = await runStudy({ ...study, outcomes }, rows);
  for (const outcome of outcomes) {
    const alone = await runStudy({ ...study, outcome }, rows);
    for (const own of alone.estimates) {
      const name = `${own.name}[outcome=${outcome}]`;
      expect(result.get(name)).toEqual(renamed(own, name));
      expect(result.influence(name)).toEqual(alone.influence(own.name));
    }
  }
  const messages = result.warnings.map(({ message }) => message);
  expect(messages).toContainEqual(expect.stringMatching(/^For outcome "late": 80 units left out/));
});

test.for([{}, { cluster: 'shop', weights: 'w' }])(
  'the covariance of outcomes with different gaps is the sandwich: %o',
  async (design) => {
    const result = await runStudy({ ...trial, ...design, outcomes }, rows);
    const weight = (row: Row): number => (design.weights ? row.w : 1);
    const terms = outcomes.map((name) => contrast(rows, (row) => row[name], { weight }).terms);
    const shops = design.cluster ? rows.map(({ shop }) => shop) : undefined;
    // The gaps empty eight shops, so that outcome has its own factor G / (G − 1).
    const factors = [1, shops ? Math.sqrt(32 / 31 / (40 / 39)) : 1, 1];
    terms.forEach((a, j) =>
      terms.forEach((b, k) =>
        expect(result.covariance[j][k]).toBeCloseTo(
          covariance(a, b, shops) * factors[j] * factors[k],
          10,
        ),
      ),
    );
  },
);

test("a ratio of means has the delta method's error, on the rows that have both columns", async () => {
  const result = await runStudy(
    { ...trial, cluster: 'shop', outcomes: { basket: { of: 'late', per: 'orders' }, n: 'orders' } },
    rows,
  );
  const kept = rows.filter(({ late }) => late !== null);
  const { estimate, terms } = contrast(kept, ({ late }) => late, { per: ({ orders }) => orders });
  const shops = kept.map(({ shop }) => shop);
  expect(result.get('effect[outcome=basket]').estimate).toBeCloseTo(estimate, 10);
  expect(result.get('effect[outcome=basket]').se ** 2).toBeCloseTo(
    covariance(terms, terms, shops),
    10,
  );
  const [{ control = NaN, change, n }] = result.scorecard!;
  expect([change!.estimate, n]).toEqual([expect.closeTo(estimate / control, 10), 320]);
});

test("adjusted p-values are Šidák's for unrelated outcomes, and charge nothing for a copy", async () => {
  const adjust = async (columns: Record<string, string>) => {
    const result = await runStudy({ ...trial, columns, outcomes: ['a', 'b'] }, rows);
    return [result.get('effect[outcome=a]').p, result.scorecard![0].adjustedP!];
  };
  const [p, apart] = await adjust({ a: 'noise + 0.25 * d', b: 'w' });
  expect(apart / (1 - (1 - p) ** 2)).toBeCloseTo(1, 0.5);
  const [, together] = await adjust({ a: 'noise + 0.25 * d', b: '2 * a' });
  expect(together / p).toBeCloseTo(1, 0.5);
});

test('a derived estimate may span outcomes, and a saved result opens whole', async () => {
  const derived = { gap: '`effect[outcome=revenue]` - `effect[outcome=late]`' };
  const model = effect({ outcome: 'revenue', treatment: 'd' });
  const result = await estimate(model, rows, { outcomes, derived, missing: 'drop' });
  const [a, b] = ['revenue', 'late'].map((name) => contrast(rows, (row) => row[name]).terms);
  const gaps = a.map((own, i) => own - b[i]);
  expect(result.get('gap').se ** 2).toBeCloseTo(covariance(gaps, gaps), 10);
  const loaded = loadResult(JSON.stringify(result));
  expect(JSON.stringify(loaded)).toBe(JSON.stringify(result));
  expect(loaded.variants![1].result.get('effect').se).toBe(result.get('effect[outcome=late]').se);
});

test.for([
  [{ outcome: 'late', outcomes }, /the study has both/],
  [{ outcomes: [] }, /must be a list of columns/],
  [{ outcomes, missing: 'error' }, /^For outcome "late": Column "late" is missing/],
  [{ outcomes: { r: { of: 'late' } } }, /needs "outcomes.r.per"/],
  [{ outcomes: [{ of: 'revenue', per: 'orders' }], model: 'partiallyLinear' }, /two outcomes/],
  [{ outcomes, model: 'survival', time: 'w', event: 'orders > 0' }, /Use "specifications"/],
])('is refused with its cause: %j', ([keys, message]) =>
  expect(runStudy({ ...trial, ...keys } as Study, rows)).rejects.toThrow(message as RegExp),
);
