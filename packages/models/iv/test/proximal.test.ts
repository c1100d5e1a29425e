import { custom } from '@riesz/core';
import { estimate, type Result } from '@riesz/inference';
import { proximal, proximalLongTerm } from '@riesz/iv';
import { describe, expect, test } from 'vitest';
import { confounded, exact, expectSame, failure } from './fixtures';

const rows = confounded(3000);
const split = rows.map((row) => ({ ...row, [row.recent ? 'y' : 'd']: null }));
const options = {
  outcome: 'y',
  treatment: 'd',
  treatmentProxies: ['z'],
  outcomeProxies: ['w'],
  covariates: ['x'],
};
const longTerm = { ...options, surrogates: ['s'], experimental: 'recent' };
const bridge = (of: string, cause: string, among?: string) => ({
  of,
  given: ['w', cause, 'x'],
  instruments: ['z', cause, 'x'],
  among,
});

function expectOne(result: Result): void {
  const { estimate: found, se } = result.get('effect');
  expect(Math.abs(found - 1)).toBeLessThan(3 * se);
  expect(se).toBeLessThan(0.15);
}

test('one period equals its custom spelling', async () => {
  const spelled = custom({
    regressions: { h: bridge('y', 'd') },
    means: { effect: { of: 'h(d = 1) - h(d = 0)' } },
  });
  expectSame(await estimate(proximal(options), rows, exact), await estimate(spelled, rows, exact));
});

test('the long-term effect equals its custom spelling', async () => {
  const spelled = custom({
    regressions: {
      index: bridge('y', 's', 'recent == 0'),
      response: bridge('index()', 'd', 'recent == 1'),
    },
    means: { effect: { of: 'response(d = 1) - response(d = 0)' } },
  });
  expectSame(
    await estimate(proximalLongTerm(longTerm), split, exact),
    await estimate(spelled, split, exact),
  );
});

test.each([
  ['all', proximal(options), rows],
  ['the treated', proximal({ ...options, target: 'treated' }), rows],
  ['all, in the long term', proximalLongTerm(longTerm), split],
  ['the experiment', proximalLongTerm({ ...longTerm, target: 'experimental' }), split],
])('the default learner finds the effect on %s', async (_, model, data) => {
  expectOne(await estimate(model, data, { folds: 3 }));
});

test('adjusting for the proxies as covariates does not find it', async () => {
  const adjusted = custom({
    regressions: { f: { of: 'y', given: ['d', 'w', 'x'] } },
    means: { effect: { of: 'f(d = 1) - f(d = 0)' } },
  });
  expect((await estimate(adjusted, rows, exact)).get('effect').lower).toBeGreaterThan(1.1);
});

test('an instrumented regression nests inside an ordinary one', async () => {
  const mixed = custom({
    regressions: {
      index: { of: 'sales', given: ['p', 'x'], instruments: ['cost', 'x'] },
      response: { of: 'index()', given: ['cost'] },
    },
    means: { effect: { of: 'slope(response, cost) / 2' } },
  });
  expectOne(await estimate(mixed, rows, { folds: 2 }));
});

describe.each([
  ['proximal', (keys = {}) => proximal({ ...options, ...keys }), rows],
  ['proximalLongTerm', (keys = {}) => proximalLongTerm({ ...longTerm, ...keys }), split],
])('%s', (_, model, data) => {
  test.each([
    [{ outcomeProxies: ['w', 'noise'] }, failure('underidentified', /treatmentProxies/)],
    [{ outcomeProxies: ['z'] }, failure('shared-proxy', /"z"/)],
  ])('refuses %o', async (keys, error) => {
    await expect((async () => estimate(model(keys), data, exact))()).rejects.toMatchObject(error);
  });

  test('warns when the proxies are unrelated', async () => {
    const { warnings } = await estimate(model({ treatmentProxies: ['noise'] }), data, exact);
    expect(warnings.map(({ code }) => code)).toContain('weak-instruments');
  });

  test('drops rows without a proxy, and fills only covariates', async () => {
    const run = (column: string, missing: string) =>
      estimate(
        model(),
        data.map((row, i) => (i < 30 ? { ...row, [column]: null } : row)),
        { ...exact, missing },
      );
    for (const missing of ['error', 'indicator'])
      await expect(run('w', missing)).rejects.toMatchObject(failure('missing-value', /"w"/));
    expectSame(await run('w', 'drop'), await estimate(model(), data.slice(30), exact));
    expect((await run('x', 'indicator')).n).toBe(data.length);
  });
});
