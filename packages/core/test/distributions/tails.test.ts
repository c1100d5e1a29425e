import { chiSquaredP, criticalValue, twoSidedP } from '@riesz/core/probability';
import gammainc from '@stdlib/math-base-special-gammainc';
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import tCdf from '@stdlib/stats-base-dists-t-cdf';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { expect, test } from 'vitest';

const statistics = [0, 1e-6, 0.3, 1, 1.7, 1.96, 3, 8, 25];
const degrees = [1, 2, 5, 39, 500, 100_000];

test('tails agree with @stdlib to eight digits, however small', () => {
  for (const z of statistics) {
    expect(twoSidedP(-z) / (2 * normalCdf(-z, 0, 1))).toBeCloseTo(1, 8);
    for (const df of degrees) expect(twoSidedP(z, df) / (2 * tCdf(-z, df))).toBeCloseTo(1, 8);
    for (const df of [1, 2, 7, 400])
      expect(chiSquaredP(z * z, df) / gammainc((z * z) / 2, df / 2, true, true)).toBeCloseTo(1, 8);
  }
  expect([twoSidedP(Infinity), twoSidedP(Infinity, 3)]).toEqual([0, 0]);
});

test('critical values agree with @stdlib', () => {
  for (const level of [0.01, 0.5, 0.95, 0.999_99]) {
    expect(criticalValue(level)).toBeCloseTo(normalQuantile((1 + level) / 2, 0, 1), 9);
    for (const df of degrees)
      expect(criticalValue(level, df) / tQuantile((1 + level) / 2, df)).toBeCloseTo(1, 8);
  }
});
