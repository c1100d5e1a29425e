import { custom } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { failure, fixed, logistic, observational } from './engine/fixtures';
import { codes, coin, draw, inner, runDesign, total } from './plain';

const linearDesigns = [
  'effect',
  'effect-treated',
  'compliers',
  'slope',
  'staggered',
  'linear',
  'survival',
  'mediation',
  'front-door',
  'surrogate',
  'attrition',
  'refreshment',
];

test.each(linearDesigns)(
  'targeting zeroes every debiasing term, and agrees with debiasing (%s)',
  async (name) => {
    const options = { weights: 'weight', cluster: 'school', folds: 5, repeats: 2 };
    const debiased = await runDesign(name, 900, options);
    const targeted = await runDesign(name, 900, { ...options, method: 'targeted' });
    const largest = ({ regressions }) =>
      Math.max(
        ...regressions.flatMap((own) => own.representers.map((a) => Math.abs(a.correction))),
      );
    expect(largest(debiased)).toBeGreaterThan(1e-5);
    expect(largest(targeted)).toBeLessThan(1e-10);
    debiased.estimates.forEach(({ estimate: value, se }, j) => {
      expect(Math.abs(targeted.estimates[j].estimate - value)).toBeLessThan(se);
      expect(Math.abs(Math.log(targeted.estimates[j].se / se))).toBeLessThan(0.25);
    });
  },
);

test('two stages are updated from the outcome back, as the clever-covariate formulas say', async () => {
  const rows = observational(300);
  const [f2, a2] = [(x, m) => 0.3 * x + m, (x, m) => 1 + 0.2 * x - 0.1 * m];
  const [f1, a1] = [(x, d) => x + d, (x, d) => (1 - d) * (2 + 0.5 * x)];
  const learner = (f, a) => ({ regression: fixed(f), riesz: fixed(a) });
  const model = custom({
    regressions: {
      outcome: { of: 'y', given: ['x', 'm'], among: 'd == 1', learner: learner(f2, a2) },
      bridge: { of: 'outcome()', given: ['x', 'd'], learner: learner(f1, a1) },
    },
    means: { crossed: { of: 'bridge(d = 0)' } },
  } as never);
  const step = (own, target, f, a) =>
    inner(
      own.map(a),
      own.map((row) => target(row) - f(row)),
    ) / inner(own.map(a), own.map(a));
  const e2 = step(
    rows.filter(({ d }) => d),
    ({ y }) => y,
    ({ x, m }) => f2(x, m),
    ({ x, m }) => a2(x, m),
  );
  const e1 = step(
    rows,
    ({ x, m }) => f2(x, m) + e2 * a2(x, m),
    ({ x, d }) => f1(x, d),
    ({ x, d }) => a1(x, d),
  );
  const result = await estimate(model, rows, { method: 'targeted', folds: 1 });
  expect(result.get('crossed').estimate).toBeCloseTo(
    total(rows.map(({ x }) => f1(x, 0) + e1 * a1(x, 0))) / rows.length,
    10,
  );
});

const treatedMean = custom({
  regressions: {
    late: { of: 'y', given: ['x', 'z'], among: 'd == 1' },
    early: { of: 'late()', given: ['x'] },
  },
  means: { risk: { of: 'early()', among: 'x > 1' } },
});

test.each([
  ['0 and 1', 0, 1, undefined],
  ['given bounds', 10, 50, [10, 50]],
] as const)('an outcome within %s keeps its estimate there', async (_, low, high, bounds) => {
  const estimates = { debiased: [] as number[], targeted: [] as number[] };
  for (let seed = 1; seed <= 10; seed++) {
    const rows = draw(
      200,
      (random) => {
        const [x, z] = [random.normal(), random.normal()];
        const d = coin(random, logistic(-x));
        return { x, z, d, y: coin(random, logistic(3 * x + z)) ? high : low };
      },
      seed,
    );
    for (const method of ['debiased', 'targeted'] as const) {
      const options = {
        learner: 'ols',
        method,
        bounds: method === 'targeted' ? bounds : undefined,
      };
      estimates[method].push((await estimate(treatedMean, rows, options)).get('risk').estimate);
    }
  }
  expect(Math.max(...estimates.debiased)).toBeGreaterThan(high);
  expect(Math.max(...estimates.targeted)).toBeLessThanOrEqual(high);
  expect(Math.min(...estimates.targeted)).toBeGreaterThan((low + high) / 2);
});

const study = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['x'] } as const;

test('bounds that the outcome breaks, or that no targeting would use, are refused', async () => {
  const rows = observational(100);
  await expect(
    runStudy({ ...study, method: 'targeted', bounds: [0, 1] }, rows),
  ).rejects.toMatchObject(failure('outside-bounds', /at row \d+, outside the bounds \[0, 1\]/));
  await expect(runStudy({ ...study, bounds: [-99, 99] }, rows)).rejects.toMatchObject(
    failure('invalid-option', /Set method to "targeted"/),
  );
});

test.each([
  ['quantile', /is a quantile/],
  ['iv', /is instrumented/],
  ['gmm', /parameters that moments define/],
])('targeting and sensitivity refuse the design %s, and say why', async (name, reason) => {
  for (const options of [{ method: 'targeted' }, { sensitivity: true }])
    await expect(runDesign(name, 200, options)).rejects.toMatchObject(
      failure('not-linear', reason),
    );
});

test.each(['f() ^ 2', 'f() * f(d = 1)', '1 / f()', 'exp(f())', 'f(x = f())'])(
  'targeting and sensitivity refuse the nonlinear formula %s',
  async (of) => {
    const run = async (options) =>
      estimate(
        custom({ regressions: { f: { of: 'y', given: ['x', 'd'] } }, means: { bent: { of } } }),
        observational(100),
        options,
      );
    for (const options of [{ method: 'targeted' }, { sensitivity: true }])
      await expect(run(options)).rejects.toMatchObject(
        failure('not-linear', /"bent" is not linear/),
      );
  },
);

test('the plug-in method warns about its interval, and has no weights to give or trim', async () => {
  const rows = observational(200);
  const plugin = { ...study, learner: 'lasso', method: 'plugin' } as const;
  const result = await runStudy(plugin, rows);
  expect(codes(result)).toEqual(['plugin-interval']);
  expect(result.warnings[0].message).toMatch(/not valid with regularised learners/);
  expect(() => result.weights('effect')).toThrow(/learns no weights/);
  await expect(runStudy({ ...plugin, trim: 5 }, rows)).rejects.toMatchObject(
    failure('invalid-option', /plug-in method learns none/),
  );
});
