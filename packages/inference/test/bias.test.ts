import { designNamed } from '@riesz/simulate';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { logistic } from './engine/fixtures';
import { balancedOls, codes, coin, draw, runDesign } from './plain';

function effectUnder(chance, outcome, options = {}) {
  const rows = draw(2000, (random) => {
    const [a, b, kind] = [random.normal(), random.normal(), 'uvw'[random.below(3)]];
    const d = coin(random, chance({ a, b, kind }));
    return { a, b, kind, d, y: outcome({ a, b, kind }) + random.normal() };
  });
  const study = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['a', 'b', 'kind'] };
  return runStudy({ ...study, learner: 'ols', ...options } as never, rows);
}

const stated = ({ warnings }) => {
  const [, side, size] = /too (high|low) by (\S+)/.exec(
    warnings.find(({ code }) => code === 'remaining-bias').message,
  )!;
  return side === 'high' ? Number(size) : -Number(size);
};

test.each([
  ['a product', ({ a, b }) => a * b, {}],
  ['a square', ({ a }) => 1 - a * a, { learner: balancedOls }],
  ['a slope that differs by label', ({ a, kind }) => (kind === 'v' ? 2 * a : -a), {}],
])('the warning gives the bias from %s that a linear fit misses', async (_, term, options) => {
  const result = await effectUnder(
    (row) => 0.2 + 0.6 * logistic(term(row)),
    (row) => -term(row),
    options,
  );
  // The true effect is zero.
  expect(stated(result) / result.get('effect').estimate).toBeCloseTo(1, 0);
});

test('what a regression misses is harmless if it does not confound', async () => {
  const result = await effectUnder(
    ({ a }) => logistic(a / 2),
    ({ a, b }) => a + 3 * b * b,
  );
  expect(codes(result)).toEqual([]);
});

test.each(['lasso', 'forest'])(
  '%s is warned of where products confound two periods',
  async (learner) => {
    const result = await runDesign('interactions', 1000, { learner });
    const [[name, truth]] = Object.entries(designNamed('interactions').truth);
    expect(stated(result)).toBeGreaterThan(0.3 * (result.get(name).estimate - truth));
  },
);
