import type { Columns } from '../../data/design';
import { meanWhere, numbers } from '../../data/draw';
import { positive, squeezed } from '../links';

export const covariates = ['x_1', 'x_2', 'x_3'];

/** E|Z| for a standard normal. */
export const meanSize = Math.sqrt(2 / Math.PI);

/** The chance of treatment: V-shaped in one covariate, with a jump in another. */
export const propensity = ([a, b]: readonly number[]): number =>
  squeezed(2 * Math.abs(a) + 1.5 * positive(b) - 2.3);

/** An outcome's dependence on the covariates. It moves with the propensity, and its mean is 1.2. */
export const background = ([a, b, c]: readonly number[]): number =>
  0.7 * a * a + positive(b) + 0.5 * b * c + Math.sin(c);

/** E g(Z) for a standard normal, by midpoints on a grid that has an edge at zero. */
export function expectation(g: (z: number) => number): number {
  const step = 0.02;
  let total = 0;
  for (let z = -7 + step / 2; z < 7; z += step) total += g(z) * Math.exp((-z * z) / 2);
  return (total * step) / Math.sqrt(2 * Math.PI);
}

/** The mean of a column over the rows that have it and pass a test. */
export function seenMean(
  data: Columns,
  name: string,
  test: (row: number) => boolean = () => true,
): number {
  const values = numbers(data, name);
  return meanWhere(values, (row) => !Number.isNaN(values[row]) && test(row));
}

/** The unadjusted difference in a column between the treated and the rest. */
export function rawDifference(data: Columns, name: string, treatment = 'd'): number {
  const arms = numbers(data, treatment);
  return (
    seenMean(data, name, (row) => arms[row] === 1) - seenMean(data, name, (row) => arms[row] === 0)
  );
}

/** The least-squares slope of one column on another, over the rows that have both. */
export function rawSlope(data: Columns, name: string, on: string): number {
  const [y, x] = [numbers(data, name), numbers(data, on)];
  const hasBoth = (row: number): boolean => !Number.isNaN(x[row] + y[row]);
  const centre = meanWhere(x, hasBoth);
  const moment = (values: Float64Array): number =>
    meanWhere(
      values.map((value, row) => value * (x[row] - centre)),
      hasBoth,
    );
  return moment(y) / moment(x);
}
