import { createRandom, dot } from '@riesz/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withProducts } from '../../src/simd/gram';

/** The lower triangle of XᵀX. `meanwhile` runs while the kernel's memory is lent. */
function gramOf(x: Float64Array[], rows: number, meanwhile = () => {}): number[] {
  let triangle: number[] = [];
  withProducts(x.length, rows, 1, ({ values, sums, width, add }) => {
    x.forEach((column, k) => values.set(column, k * rows));
    meanwhile();
    add(0, 0, rows);
    triangle = x.flatMap((_, a) => [...sums.subarray(a * width, a * width + a + 1)]);
  });
  return triangle;
}

test('the kernel gives the plain dot products of every pair of columns, at any shape', () => {
  fc.assert(
    fc.property(fc.nat(23), fc.nat(700), (width, rows) => {
      const random = createRandom(width + rows);
      // Whole numbers make every order of summation exact.
      const x = Array.from({ length: width }, () =>
        Float64Array.from({ length: rows }, () => random.below(2e6) - 1e6),
      );
      expect(gramOf(x, rows)).toEqual(x.flatMap((a, k) => x.slice(0, k + 1).map((b) => dot(a, b))));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('neither an earlier call nor a nested one changes the result', () => {
  gramOf(Array(9).fill(new Float64Array(300).fill(NaN)), 300);
  const outer = gramOf([Float64Array.of(1, 2, 3)], 3, () => {
    expect(gramOf(Array(500).fill(Float64Array.of(2)), 1).every((sum) => sum === 4)).toBe(true);
  });
  expect([...outer]).toEqual([14]);
});

test('a matrix too wide for the kernel is refused', () => {
  expect(() => withProducts(20_000, 1, 1, () => {})).toThrow(
    expect.objectContaining({ code: 'too-large' }),
  );
});
