import { partiallyLinear } from '@riesz/effect';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { leastSquares, withError } from '../../test/plain';
import { drawRows, exact } from '../../test/support';

const rows = drawRows(120, (random) => {
  const x = random.normal();
  const dose = 0.5 * x + random.normal();
  return { x, dose, y: Math.sin(dose) + x * random.normal() };
});

test('with ols it is the coefficient of least squares, with its robust standard error', async () => {
  const wanted = withError(rows, (all) => {
    const fit = leastSquares(
      all,
      ({ y }) => y,
      ({ x, dose }) => [x, dose],
    );
    return fit({ ...all[0], dose: 1 }) - fit({ ...all[0], dose: 0 });
  });
  const model = partiallyLinear({ outcome: 'y', treatment: 'dose', covariates: ['x'] });
  const found = (await estimate(model, rows, { ...exact, weights: 'w' })).get('effect');
  expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
  expect(found.se).toBeCloseTo(wanted.se, 5);
});
