import { Matrix } from '@riesz/core/matrix';
import { applied } from '../algebra/matrices';
import type { Parameters } from './plug-in';

/** The solution of some moments under one weighting. */
export interface Step {
  readonly parameters: Parameters;
  /** The square root of the weighting matrix. */
  readonly weighting: Matrix;
  /** The parameters' derivative in each moment. */
  readonly response: Matrix;
  /** The weighted moments at the solution. */
  readonly values: readonly number[];
}

/** The half-width of the difference, in standard errors of the first step. */
const STEP = 1e-3;

/**
 * The second step's derivative in each moment, with Windmeijer's correction: the moments also move
 * the first step, and through it the weights.
 */
export function twoStepResponse(
  first: Step,
  second: Step,
  covarianceAt: (parameters: Parameters) => number[][],
): Matrix {
  const weighted = applied(second.weighting.transpose(), second.values);
  const variances = first.response
    .mmul(new Matrix(covarianceAt(first.parameters)))
    .mmul(first.response.transpose())
    .diag();
  const moves = [...first.parameters].map(([name, value], j) => {
    const step = STEP * Math.sqrt(variances[j]);
    const [below, above] = [-step, step].map(
      (shift) => new Matrix(covarianceAt(new Map(first.parameters).set(name, value + shift))),
    );
    return applied(second.response.mmul(below.sub(above).div(2 * step)), weighted);
  });
  return new Matrix(moves).transpose().mmul(first.response).add(second.response);
}
