import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { runStudy } from '../src';

const covariates = Array.from({ length: 40 }, (_, k) => `x${k}`);

test('a surrogate that the outcome hardly shows keeps its part of the standard error', async () => {
  // Treatment moves the surrogate by 1, and its slope of 0.05 is one standard error from zero.
  for (const seed of [1, 2, 3]) {
    const { normal } = createRandom(seed);
    const data = Array.from({ length: 800 }, (_, row) => {
      const [x, trial, d] = [covariates.map(() => normal()), row % 2, (row >> 1) % 2];
      const s = d + normal();
      const y = x[0] + 0.05 * s + normal();
      const own = Object.fromEntries(covariates.map((name, k) => [name, x[k]]));
      return { ...own, trial, s, d: trial ? d : NaN, y: trial ? NaN : y };
    });
    const study = { outcome: 'y', treatment: 'd', experimental: 'trial', surrogates: ['s'] };
    const result = await runStudy({ model: 'surrogate', ...study, covariates }, data);
    // Least squares that knew the line would estimate its slope with this error.
    expect(result.get('effect').se).toBeGreaterThan(0.85 / Math.sqrt(400 * 1.25));
  }
});
