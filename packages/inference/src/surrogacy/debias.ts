import { dot, type Product, type Step, sum } from '@riesz/core';
import { product, scatter } from '@riesz/core/columns';
import { factorCovariance, loadings, Matrix, whitening } from '@riesz/core/matrix';
import { sizeOf, weightsOf } from '@riesz/regression';
import { sumProducts, type Values, visitBlocks } from '../prediction/evaluate';
import type { SavedIndex } from '../prediction/format';
import { type Clusters, copiesOf, designDegrees } from '../prepare/observations';
import type { Study } from '../prepare/prepare';
import { clusteredCovariance, clusterTotals } from '../score/covariance';
import type { FirstFit } from './fit';

/** A term's variance, over its mean square, below which it is a constant but for rounding. */
const CONSTANT = 1e-24;

/** The terms that vary, each with its mean and its values about that. */
function centreTerms(
  steps: readonly Step[],
  terms: readonly Product[],
  inputs: Values,
  shares: Float64Array,
): { term: Product; mean: number; values: Float64Array }[] {
  const columns = terms.map(() => new Float64Array(shares.length));
  visitBlocks(steps, inputs, (values, start) =>
    terms.forEach((term, k) => columns[k].set(sumProducts([term], values), start)),
  );
  return columns.flatMap((values, k) => {
    const mean = dot(shares, values);
    values.forEach((value, j) => (values[j] = value - mean));
    const varies = dot(shares, product(values, values)) > CONSTANT * mean ** 2;
    return varies ? { term: terms[k], mean, values } : [];
  });
}

/** The inverse of the terms' covariance, with a share of each variance added to it. */
function invertGram(columns: Values, shares: Float64Array, ridge: number): Matrix {
  const gram = columns.map(() => new Array<number>(columns.length).fill(0));
  columns.forEach((column, j) => {
    const weighted = product(shares, column);
    for (let k = 0; k <= j; k++) gram[j][k] = gram[k][j] = dot(weighted, columns[k]);
    gram[j][j] *= 1 + ridge;
  });
  const white = whitening(factorCovariance(gram));
  return white.transpose().mmul(white);
}

/** One less than Kish's effective number of clusters, and no more than the design has. */
function countDegrees(shares: Float64Array, clusters: Clusters): number {
  const each = clusters.map((partition) => {
    const copies = copiesOf(partition);
    const squares = clusterTotals(shares, partition).map((own, g) => own ** 2 / (copies?.[g] ?? 1));
    return Math.min(1 / sum(squares) - 1, designDegrees(partition));
  });
  return Math.max(1, each.length > 0 ? Math.min(...each) : 1 / dot(shares, shares) - 1);
}

/**
 * Regresses the residuals on a dictionary. Adding that to the index adds to any later estimate the mean of
 * its representer times the residuals, with the representer projected on the dictionary. So the index is
 * debiased for every experiment at once, and the coefficients' sandwich is that correction's variance.
 */
export function debias(
  { sample, clusters }: Study,
  rows: Int32Array,
  { learner, residuals }: FirstFit,
  { steps, terms, inputs }: { steps: readonly Step[]; terms: readonly Product[]; inputs: Values },
): { correction: Product[]; error: SavedIndex['error'] } {
  const weights = weightsOf(sample, rows);
  const total = sum(weights);
  const shares = weights.map((weight) => weight / total);
  const kept = centreTerms(steps, terms, inputs, shares);
  const level = dot(shares, residuals);
  const spread = (values: Float64Array): Float64Array =>
    scatter(values, rows, new Float64Array(sample.frame.length));
  const degrees = countDegrees(spread(shares), clusters);
  if (kept.length === 0)
    return { correction: [[level]], error: { terms: [], root: [], inflation: 1, degrees } };

  // One row's worth of ridge steadies terms that nearly repeat each other.
  const columns = kept.map(({ values }) => values);
  const bread = invertGram(columns, shares, learner.parametric ? 0 : dot(shares, shares));
  const errors = residuals.map((residual, j) => shares[j] * (residual - level));
  const slopes = bread
    .mmul(Matrix.columnVector(columns.map((own) => dot(own, errors))))
    .getColumn(0);
  const scores = columns.map((own) => spread(product(own, errors)));
  const covariance = bread.mmul(new Matrix(clusteredCovariance(scores, clusters))).mmul(bread);
  const factor = factorCovariance(covariance.to2DArray());
  // Held-out residuals are not too small, as those of least squares are.
  const n = sizeOf(sample, rows);
  const spent = learner.parametric ? kept.length + 1 : 0;
  return {
    correction: [
      [kept.reduce((rest, { mean }, k) => rest - slopes[k] * mean, level)],
      ...kept.map(({ term: [, ...values] }, k): Product => [slopes[k], ...values]),
    ],
    error: {
      terms: kept.map(({ term }) => term),
      root: kept.map((_, k) => [
        ...loadings(factor, k).subarray(0, factor.kept.indexOf(k) + 1 || undefined),
      ]),
      inflation: n / Math.max(1, n - spent),
      degrees,
    },
  };
}
