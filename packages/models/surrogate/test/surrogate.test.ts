import { custom, type Data } from '@riesz/core';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { stackSamples, surrogate, type SurrogateOptions } from '@riesz/surrogate';
import { expect, test } from 'vitest';
import { average, leastSquares, withError } from '../../test/plain';
import {
  codesOf,
  coin,
  dataFolder,
  drawRows,
  exact,
  expectSame,
  fault,
  publicData,
} from '../../test/support';

const rows = drawRows(300, (random) => {
  const x = random.normal();
  const [inTrial, d] = [coin(random, 0.5 * x), coin(random, 0.5 * x)];
  const s = d * (1 + 0.5 * x) + random.normal();
  const grade = s > 1 ? 'high' : s > 0 ? 'fair' : 'low';
  const y = x + s + random.normal();
  return {
    x,
    s,
    grade,
    site: inTrial ? 'trial' : 'survey',
    d: inTrial ? d : NaN,
    y: inTrial ? NaN : y,
  };
});
type Row = (typeof rows)[number];
const [trial, survey] = ['trial', 'survey'].map((name) => rows.filter(({ site }) => site === name));
const experimental = "site == 'trial'";

const run = async (
  options: Partial<SurrogateOptions> = {},
  data: Data = rows,
  settings: EstimateOptions = {},
): Promise<Result> => {
  const keys = { outcome: 'y', treatment: 'd', surrogates: ['s'], covariates: ['x'], experimental };
  return estimate(surrogate({ ...keys, ...options }), data, { ...exact, ...settings });
};

test.each(['all', 'experimental'] as const)(
  "the effect on %s is a plain implementation's, with its jackknife",
  async (target) => {
    const wanted = withError(rows, (all) => {
      const seen = all.filter(({ site }) => site === 'survey');
      const index = leastSquares(
        seen,
        ({ y }) => y,
        ({ x, s }) => [x, s],
      );
      const [low, high] = [0, 1].map((arm) =>
        leastSquares(
          all.filter(({ d }) => d === arm),
          index,
          ({ x }) => [x],
        ),
      );
      const over = all.filter(({ site }) => target === 'all' || site === 'trial');
      return average(over, (row) => high(row) - low(row));
    });
    const found = (await run({ target }, rows, { weights: 'w' })).get('effect');
    expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
    expect(found.se).toBeCloseTo(wanted.se, 5);
  },
);

test('it equals its custom spelling, with weights, clusters and groups', async () => {
  const spelt = custom({
    regressions: {
      index: { of: 'y', given: ['x', 's'], among: "site == 'survey'" },
      response: { of: 'index()', given: ['x', 'd'], among: experimental },
    },
    means: { effect: { of: 'response(d = 1) - response(d = 0)' } },
  });
  const settings = { ...exact, weights: 'w', cluster: 'school', by: 'sex' };
  expectSame(await run({}, rows, settings), await estimate(spelt, rows, settings));
});

test('two tables give what one does, though each numbers its labels in its own way', async () => {
  const surrogates = ['s', 'grade'];
  const tables = stackSamples(
    trial.map(({ x, s, grade, d }) => ({ x, s, grade, d })),
    [...survey].reverse().map(({ x, s, grade, y }) => ({ y, grade, s, x })),
  );
  const result = await run({ surrogates, experimental: undefined }, tables);
  expectSame(result, await run({ surrogates }));
  expect(result.tables[0].rows).toEqual([
    ['experimental', trial.length],
    ['observational', survey.length],
  ]);
});

test.each<[string, (row: Row) => unknown, string?]>([
  ['not isMissing(d)', ({ d }) => d],
  ['d >= 0', ({ d }) => (Number.isNaN(d) ? -1 : d)],
  ["d != 'none'", ({ d }) => ['placebo', 'drug'][d] ?? 'none', 'drug'],
])('the treatment itself may tell the samples apart: %s', async (condition, written, treated) => {
  const data = rows.map((row) => ({ ...row, d: written(row) }));
  expectSame(await run({ experimental: condition, treated }, data), await run());
});

test('a label that the observational sample spells otherwise gets a warning', async () => {
  const data = rows.map((row) =>
    row.site === 'trial' && row.s > 1 ? { ...row, grade: 'High' } : row,
  );
  expect(codesOf(await run({ surrogates: ['grade'] }, data))).toContain('unmatched-levels');
});

const two = { experimental: undefined };
test.each<[string, RegExp, Partial<SurrogateOptions>, Data?]>([
  ['outcome-as-surrogate', /Remove it from the surrogates/, { surrogates: ['s', 'y'] }],
  ['treatment-as-covariate', /"d"/, { covariates: ['d'] }],
  ['constant-treatment', /"d"/, {}, rows.filter(({ d }) => d !== 0)],
  ['empty-subgroup', /observational sample has no rows/, {}, trial],
  ['invalid-option', /needs "experimental"/, two],
  ['invalid-condition', /must be 1 or 0/, { experimental: 'school' }],
  [
    'missing-value',
    /"x" has no values in the observational/,
    two,
    stackSamples(
      trial,
      survey.map(({ s, y }) => ({ s, y })),
    ),
  ],
  [
    'mismatched-column',
    /"s" holds numbers.*labels/,
    two,
    stackSamples(
      trial,
      survey.map((row) => ({ ...row, s: row.grade })),
    ),
  ],
])('%s: %s', async (code, message, options, data) => {
  await expect(run(options, data)).rejects.toMatchObject(fault(code, message));
});

test.skipIf(!dataFolder)('first-year outcomes miss the effect of Job Corps', async () => {
  const frame = await publicData('jobcorps');
  const odd = { values: Float64Array.from({ length: frame.length }, (_, row) => 1 - (row % 2)) };
  const model = surrogate({
    outcome: 'earny4',
    treatment: 'assignment',
    covariates: frame.names.slice(1, 29),
    surrogates: frame.names.slice(29, 36),
    experimental: 'odd',
  });
  const found = (await estimate(model, frame.with([['odd', odd]]), exact)).get('effect');
  expect([found.estimate, found.se].map((figure) => figure.toFixed(2))).toEqual(['-5.18', '1.43']);
  expect(found.upper).toBeLessThan(16.055 - 2 * 4.073);
});

test('a condition that contradicts the two tables gets a warning', async () => {
  const moved = stackSamples([...trial, survey[0]], survey.slice(1));
  expect((await run({}, moved)).warnings[0].message).toMatch(/1 row in the other sample/);
  expect(codesOf(await run({}, stackSamples(trial, survey)))).toEqual([]);
});

test.each([null, 'history'])('experiments share a history that is marked %s', async (mark) => {
  const data = rows.map((row) => ({ ...row, test: row.site === 'trial' ? row.sex : mark }));
  const result = await run({}, data, { by: 'test' });
  const alone = await run(
    {},
    data.filter(({ test: own }) => own !== 'm'),
  );
  expect(result.groups?.levels.map(({ label }) => label)).toEqual(['f', 'm']);
  expectSame(result, alone, 'effect[test=f]', 'effect');
});
