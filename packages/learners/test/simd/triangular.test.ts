import { createRandom } from '@riesz/core';
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { solveRidge } from '../../src/simd/triangular';

test.each([1, 4, 7, 30])("a ridge system of size %i has ml-matrix's solution", (size) => {
  const random = createRandom(size);
  const x = Matrix.rand(size + 3, size, { random: random.normal });
  const gram = x.transpose().mmul(x);
  const ridge = Float64Array.from({ length: size }, () => 0.1 + random.uniform());
  const linear = Float64Array.from({ length: size }, () => random.normal());
  const width = 4 * Math.ceil(size / 4);
  const padded = new Matrix(width, width).setSubMatrix(gram, 0, 0);

  const found = solveRidge(Float64Array.from(padded.to1DArray()), ridge, linear, { invert: true });
  ridge.forEach((own, i) => expect(found.ridge[i]).toBeCloseTo(own + 1e-5 * gram.get(i, i), 12));
  const expected = inverse(gram.add(Matrix.diag([...found.ridge])));
  const solution = expected.mmul(Matrix.columnVector([...linear]));
  for (let i = 0; i < size; i++) {
    expect(found.solution[i]).toBeCloseTo(solution.get(i, 0), 10);
    expect(found.inverse[i]).toBeCloseTo(expected.get(i, i), 10);
  }
});

test('a matrix that rounding has made indefinite gets a ridge that covers it', () => {
  // Forty copies of one column, whose products are each off by up to a thousandth.
  const random = createRandom(1);
  const gram = Float64Array.from({ length: 1600 }, () => 1 + (random.uniform() - 0.5) / 500);
  const [ridge, linear] = [1e-9, 3].map((value) => new Float64Array(40).fill(value));
  const found = solveRidge(gram, ridge, linear, { invert: true });
  expect(found.solution.reduce((a, b) => a + b)).toBeCloseTo(3, 1);
  for (const value of found.solution) expect(Math.abs(value)).toBeLessThan(0.5);
  expect(found.inverse.every(Number.isFinite)).toBe(true);
});
