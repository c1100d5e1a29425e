import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { failure, observational } from './engine/fixtures';
import { exact, inner, linearEffect, moments, runDesign, solveGram, total } from './plain';

const rows = observational(600).map((row) => {
  const age = ['young', 'middle', 'old'][row.id % 3];
  return { ...row, age, y: row.y + row.d * (row.z + (age === 'old' ? 2 : 0)) };
});
const study = {
  model: 'effect',
  outcome: 'y',
  treatment: 'd',
  covariates: ['x', 'z'],
  learner: 'ols',
} as const;
const run = (options) => runStudy({ ...study, ...options }, rows);

test.each([
  ['effect', { learner: 'lasso', repeats: 2 }],
  ['staggered', { weights: 'weight' }],
  ['linear', { method: 'targeted' }],
  ['mediation', { cluster: 'school' }],
  ['surrogate', { weights: 'weight', cluster: 'school', folds: 5, repeats: 2 }],
  ['attrition', {}],
  ['gmm', {}],
])('each "by" group equals a run with "where" (%s, %o)', async (name, options) => {
  const grouped = await runDesign(name, 800, { ...options, by: 'half' });
  const alone = await runDesign(name, 800, { ...options, where: "half == 'odd'" });
  const overall = await runDesign(name, 800, options);
  const main = overall.estimates.filter(({ supplementary }) => !supplementary);
  expect(grouped.estimates.slice(0, main.length)).toEqual(main);
  expect(grouped.estimates[main.length].name).toMatch(/\[half=/);
  expect(grouped.estimates).toEqual(expect.arrayContaining(overall.estimates));
  for (const own of alone.estimates) {
    const named = `${own.name}[half=odd]`;
    expect(grouped.get(named)).toEqual({ ...own, name: named });
  }
});

test("independent groups differ with the sum of their variances, and are tested by Cochran's Q", async () => {
  const result = await run({ by: 'age' });
  const each = result.groups!.levels.map(({ estimates: [{ name }] }) => result.get(name));
  expect(result.groups!.differences[0]).toMatchObject({
    name: `${each[1].name} - ${each[0].name}`,
    estimate: expect.closeTo(each[1].estimate - each[0].estimate, 10),
    se: expect.closeTo(Math.hypot(each[0].se, each[1].se), 10),
  });
  const precisions = each.map(({ se }) => se ** -2);
  const pooled =
    inner(
      precisions,
      each.map(({ estimate }) => estimate),
    ) / total(precisions);
  const q = inner(
    precisions,
    each.map(({ estimate }) => (estimate - pooled) ** 2),
  );
  expect(result.groups!.tests).toMatchObject([{ statistic: expect.closeTo(q, 8), degrees: 2 }]);
  expect(result.groups!.tests[0].p).toBeLessThan(1e-6);
});

test('groups that share clusters are correlated, as in one study of both', async () => {
  const grouped = await run({ ...exact, covariates: [], by: 'age', cluster: 'school' });
  const within = (age: string) => ({ of: 'y', given: ['d'], among: `age == '${age}'` });
  const [first, second] = grouped.groups!.levels.map(({ label }) => label);
  const joined = await runStudy(
    {
      ...exact,
      model: 'custom',
      cluster: 'school',
      regressions: { f: within(first), g: within(second) },
      means: { gap: { of: 'g(d = 1) - g(d = 0) - f(d = 1) + f(d = 0)' } },
    },
    rows,
  );
  const [{ estimate, se }] = grouped.groups!.differences;
  expect(estimate).toBeCloseTo(joined.get('gap').estimate, 8);
  expect(se / joined.get('gap').se).toBeCloseTo(1, 2);
});

test.each([
  ['y', 'invalid-groups', /baseline column/],
  ['d', 'constant-treatment', /^In the group d=0/],
])('"by" refuses the column %s', async (by, code, message) => {
  await expect(run({ by })).rejects.toMatchObject(failure(code, message));
});

test.each([undefined, 'w'])(
  'a projection is least squares of the doubly robust score, with robust errors (weights: %s)',
  async (weights) => {
    const [{ coefficients }] = (await run({ ...exact, weights, projection: ['z'] })).projections!;
    const units = linearEffect(
      rows.map(({ x, z }) => [1, x, z]),
      rows.map(({ d }) => d),
      rows.map(({ y }) => y),
      rows.map(({ w }) => (weights ? w : 1)),
    );
    const [xs, shares] = [rows.map(({ z }) => [1, z]), units.map(({ share }) => share)];
    const slopes = solveGram(
      xs,
      shares,
      moments(
        xs,
        units.map(({ share, score }) => share * score),
      ),
    );
    const expected = ['(intercept)', 'z'].map((name, j) => {
      const bread = solveGram(xs, shares, [Number(j === 0), Number(j === 1)]);
      const parts = xs.map(
        (x, i) => shares[i] * inner(bread, x) * (units[i].score - inner(x, slopes)),
      );
      return {
        name,
        estimate: expect.closeTo(slopes[j], 8),
        se: expect.closeTo(Math.hypot(...parts), 8),
      };
    });
    expect(coefficients).toMatchObject(expected);
  },
);

test('over a subgroup, a projection on labels equals the differences between their groups', async () => {
  const options = {
    ...exact,
    target: 'treated',
    covariates: ['age'],
    by: 'age',
    projection: ['age'],
  };
  const { groups, projections } = await run(options);
  const [{ coefficients, test: slopes }] = projections!;
  expect(coefficients.slice(1)).toMatchObject(
    groups!.differences.map(({ estimate, se }) => ({
      estimate: expect.closeTo(estimate, 8),
      se: expect.closeTo(se, 8),
    })),
  );
  expect(slopes.statistic).toBeCloseTo(groups!.tests[0].statistic, 6);
});

test('a projection through two stages finds the true line', async () => {
  const { projections } = await runDesign('linear', 4000, { projection: ['x1_1', 'x1_2'] });
  // The design's conditional value is −2 − 2 x₁.
  projections![0].coefficients.forEach(({ estimate, se }, j) => {
    expect(Math.abs(estimate - [-2, -2, 0][j])).toBeLessThan(3 * se);
    expect(se).toBeLessThan(0.15);
  });
});

test.each([
  [{ projection: ['m'] }, /does not condition on "m"/],
  [{ projection: ['d'] }, /sets "d"/],
  [{ projection: ['w'], covariates: ['x', 'w'], where: 'w == 1' }, /"w" is constant/],
])('a projection that would not be valid is refused (%o)', async (options, message) => {
  await expect(run(options)).rejects.toMatchObject(failure('not-projectable', message));
});
