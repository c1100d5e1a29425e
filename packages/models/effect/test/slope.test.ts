import { custom } from '@riesz/core';
import { slope } from '@riesz/effect';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { leastSquares, withError } from '../../test/plain';
import { coin, drawRows, exact, expectSame, fault } from '../../test/support';

const rows = drawRows(800, (random) => {
  const x = random.normal();
  const dose = 0.5 * x + random.normal();
  const years = Math.round(12 + 1.5 * dose);
  const [y, wage] = [Math.sin(dose), 0.3 * years].map((part) => part + x + random.normal());
  return { x, dose, y, years, wage, d: coin(random) };
});
const keys = { outcome: 'y', treatment: 'dose', covariates: ['x'] };

test('with ols it is the coefficient of least squares, with its robust standard error', async () => {
  const some = rows.slice(0, 150);
  const wanted = withError(some, (all) => {
    const fit = leastSquares(
      all,
      ({ y }) => y,
      ({ x, dose }) => [x, dose],
    );
    return fit({ ...all[0], dose: 1 }) - fit({ ...all[0], dose: 0 });
  });
  const found = (await estimate(slope(keys), some, { ...exact, weights: 'w' })).get('slope');
  expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
  expect(found.se).toBeCloseTo(wanted.se, 5);
});

test('it equals its custom spelling', async () => {
  const spelt = custom({
    regressions: { f: { of: 'y', given: ['x', 'dose'] } },
    means: { slope: { of: 'slope(f, dose)' } },
  });
  const settings = { learner: 'lasso', cluster: 'school' };
  expectSame(await estimate(slope(keys), rows, settings), await estimate(spelt, rows, settings));
});

// The efficient standard errors are about 0.038 for the dose and 0.023 for whole years.
test.each([
  ['forest', keys, Math.exp(-1.25 / 2), 0.038],
  ['boosting', keys, Math.exp(-1.25 / 2), 0.038],
  ['forest', { ...keys, outcome: 'wage', treatment: 'years' }, 0.3, 0.023],
  ['boosting', { ...keys, outcome: 'wage', treatment: 'years' }, 0.3, 0.023],
])('%s finds the slope of %j', async (learner, options, truth, se) => {
  const found = (await estimate(slope(options), rows, { learner })).get('slope');
  expect(Math.abs(found.estimate - truth)).toBeLessThan(3 * se);
  expect(Math.abs(found.se / se - 1)).toBeLessThan(0.3);
});

test.each([
  ['d', /only two values/],
  ['sex', /is a category/],
])('the treatment %s has no slope', async (treatment, message) => {
  await expect(estimate(slope({ ...keys, treatment }), rows)).rejects.toMatchObject(
    fault('discrete-treatment', message),
  );
});

test('a mass at the end of the doses is set aside, and the answer says so', async () => {
  const data = drawRows(400, (random) => {
    const [x, dose] = [random.normal(), Math.max(0, random.normal())];
    return { x, dose, y: x + (dose > 0 ? 5 + dose : 0) + random.normal() };
  });
  const model = slope({ outcome: 'y', treatment: 'dose', covariates: ['x'] });
  const result = await estimate(model, data, exact);
  expectSame(result, await estimate(model, data, { ...exact, where: 'dose > 0' }));
  expect(result.population).toBe('the units whose dose is not 0');
});
