import fc from 'fast-check';
import { EigenvalueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { eigenpairs } from '../../src/algebra/eigen';
import { dot } from '../../src/data/rows';

// Small whole entries give zero rows, ties and singular matrices.
const entry = fc.oneof(fc.integer({ min: -1, max: 1 }), fc.integer({ min: -999, max: 999 }));
const symmetric = fc
  .tuple(
    fc.integer({ min: 1, max: 12 }),
    fc.array(entry, { minLength: 144, maxLength: 144 }),
    fc.nat(3),
  )
  .map(([size, cells, sparsity]) =>
    Array.from({ length: size }, (_, j) =>
      Array.from({ length: size }, (_, k) =>
        (j + k) % (sparsity + 1) ? 0 : cells[12 * Math.min(j, k) + Math.max(j, k)] / 1000,
      ),
    ),
  );

test("the values are ml-matrix's, and the vectors are orthonormal and belong to them", () => {
  const holds = (matrix) => {
    const pairs = eigenpairs(matrix);
    const expected = new EigenvalueDecomposition(matrix).realEigenvalues;
    const errors = pairs.flatMap(({ value, vector }, j) => [
      value - expected[j],
      ...matrix.map((row, k) => dot(Float64Array.from(row), vector) - value * vector[k]),
      ...pairs.map((other, k) => dot(other.vector, vector) - Number(j === k)),
    ]);
    expect(Math.hypot(...errors)).toBeLessThan(1e-12);
  };
  fc.assert(fc.property(symmetric, holds), { seed: 1, numRuns: 500 });
});

test('a matrix that is not finite ends in values that are not', () => {
  const pairs = eigenpairs([
    [1, NaN, 0],
    [NaN, 1, 2],
    [0, 2, 1],
  ]);
  expect(pairs.some(({ value }) => Number.isNaN(value))).toBe(true);
});
