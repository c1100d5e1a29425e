import { custom } from '@riesz/core';
import { estimate, loadResult } from '@riesz/inference';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { average, averageEffect, failure, observational } from './engine/fixtures';
import { balancedOls, draw, exact, linearEffect, runDesign, total } from './plain';

const rows = observational(300);
const study = { model: 'effect', outcome: 'y', treatment: 'd', population: 'sample' } as const;

test("an effect's error for the sample is that of weight times residual alone", async () => {
  const result = await runStudy({ ...study, covariates: ['x', 'z'], ...exact }, rows);
  const plain = linearEffect(
    rows.map(({ x, z }) => [1, x, z]),
    rows.map(({ d }) => d),
    rows.map(({ y }) => y),
  );
  const { estimate: effect, se } = result.get('effect');
  expect(effect).toBeCloseTo(average(plain.map(({ score }) => score)), 9);
  expect(se ** 2).toBeCloseTo(
    total(plain.map(({ share, weight, residual }) => (share * weight * residual) ** 2)),
    9,
  );
  expect(loadResult(JSON.stringify(result)).settings.population).toBe('sample');
});

test.each(['all', 'treated'] as const)(
  "in a trial, the sample effect on %s has both arms' noise and none of the effect's spread",
  async (target) => {
    const data = draw(4000, (random, id) => {
      const [x, d] = [random.normal(), id % 2];
      return { x, d, y: x + 5 * x * d + (1 + d) * random.normal() };
    });
    const result = await runStudy({ ...study, covariates: ['x'], target, learner: 'ols' }, data);
    expect(result.get('effect').se / Math.sqrt(4 / 2000 + 1 / 2000)).toBeCloseTo(1, 1);
  },
);

test("a projection for the sample leaves out the effects' scatter around its line", async () => {
  const data = draw(4000, (random, id) => {
    const [x, z, d] = [random.normal(), random.normal(), id % 2];
    return { x, z, d, y: 5 * z * d + random.normal() };
  });
  const result = await runStudy(
    { ...study, covariates: ['x', 'z'], projection: ['x'], learner: 'ols' },
    data,
  );
  expect(result.projections![0].coefficients[1].se / Math.sqrt(4 / 4000)).toBeCloseTo(1, 1);
});

test.each([
  ['effect-treated', { sensitivity: true }],
  ['effect-treated', { learner: balancedOls, method: 'debiased', by: 'half' }],
  ['compliers', {}],
  ['linear', { method: 'targeted' }],
  ['slope', {}],
  ['staggered', {}],
  ['front-door', {}],
])('the population changes no estimate of %s', async (design, options) => {
  const [all, sample] = await Promise.all(
    ['all', 'sample'].map((population) => runDesign(design, 400, { ...options, population })),
  );
  all.estimates.forEach((own, j) =>
    expect(sample.estimates[j].estimate).toBeCloseTo(own.estimate, 9),
  );
  expect(sample.sensitivity?.estimates[0].scale ?? 0).toBeCloseTo(
    all.sensitivity?.estimates[0].scale ?? 0,
    9,
  );
});

test('an interval for the sample is refused where it has no meaning', async () => {
  const options = { population: 'sample', learner: 'ols' } as const;
  await expect(runDesign('quantile', 300, options)).rejects.toMatchObject(
    failure('not-linear', /sample.*quantile/),
  );
  await expect(
    estimate(custom(averageEffect), rows, { ...options, method: 'plugin' }),
  ).rejects.toMatchObject(failure('invalid-option', /plug-in/));
  await expect(
    estimate(custom({ means: { level: { of: 'y' } } }), rows, options),
  ).rejects.toMatchObject(failure('invalid-option', /no regression/));
});
