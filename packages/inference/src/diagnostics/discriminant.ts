import { dot, sum, unitDraw } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { factorCovariance, whitening } from '@riesz/core/matrix';
import type { Observations } from '@riesz/regression';
import { applied } from '../algebra/matrices';
import { norm } from '../algebra/matrices';
import { combine } from '../score/terms';
import { type Covariate, weightedVariance } from './balance';
import type { TreatmentCell } from './cells';
import type { PointShares } from './regions';

/** Keeps the direction steady where the covariates are many, or nearly collinear. */
const SHRINKAGE = 0.1;
/** It has so many covariates at most: those whose means differ most. */
const MOST_COLUMNS = 100;

/** Fisher's direction from a cell's observed rows to its needed points, as the coefficients of standardised covariates. */
function fitDirection(columns: readonly Covariate[], { need, have }: PointShares): number[] {
  const [needed, observed] = [sum(need), sum(have)];
  const weighted = columns.map((column) => product(have, column.observed));
  const means = weighted.map((values) => sum(values) / observed);
  const gaps = columns.map((column, j) => dot(need, column.needed) / needed - means[j]);
  const kept = [...gaps.keys()]
    .sort((a, b) => Math.abs(gaps[b]) - Math.abs(gaps[a]))
    .slice(0, MOST_COLUMNS);
  const covariance = kept.map(() => new Array<number>(kept.length).fill(0));
  kept.forEach((j, a) => {
    kept.slice(0, a + 1).forEach((k, b) => {
      covariance[a][b] = covariance[b][a] =
        dot(weighted[j], columns[k].observed) / observed - means[j] * means[k];
    });
    covariance[a][a] += SHRINKAGE;
  });
  const root = whitening(factorCovariance(covariance));
  const slopes = applied(
    root.transpose(),
    applied(
      root,
      kept.map((j) => gaps[j]),
    ),
  );
  return gaps.map((_, j) => slopes[kept.indexOf(j)] ?? 0);
}

function standardise(covariate: Covariate, { need }: PointShares): Covariate[] {
  const mean = dot(need, covariate.needed);
  const deviation = Math.sqrt(weightedVariance(need, covariate.needed));
  const scaled = (values: Float64Array): Float64Array =>
    values.map((value) => (value - mean) / deviation);
  return deviation > 0
    ? [{ ...covariate, needed: scaled(covariate.needed), observed: scaled(covariate.observed) }]
    : [];
}

/**
 * The mix of numeric covariates that best tells a cell's needed points from its observed rows. Each
 * half of the units is scored by the other half's mix, so that chance separates nothing.
 */
export function discriminant(
  { units }: Observations,
  cell: TreatmentCell,
  covariates: readonly Covariate[],
  shares: PointShares,
): Covariate | undefined {
  const columns = covariates.flatMap((own) => (own.column.levels ? [] : standardise(own, shares)));
  if (columns.length < 2) return undefined;
  const isIn = (half: number, row: number): boolean =>
    Math.floor(2 * unitDraw(1, units[row])) === half;
  const directions: number[][] = [];
  for (const half of [0, 1]) {
    const need = shares.need.map((share, i) => (isIn(half, cell.needed.rows[i]) ? 0 : share));
    const have = shares.have.map((share, i) => (isIn(half, cell.observed.rows[i]) ? 0 : share));
    if (!(sum(need) > 0 && sum(have) > 0)) return undefined;
    const direction = fitDirection(columns, { need, have });
    directions.push(direction.map((value) => value / (norm(direction) || 1)));
  }
  const score = (side: 'needed' | 'observed'): Float64Array => {
    const [first, second] = directions.map((own) =>
      combine(
        own,
        columns.map((column) => column[side]),
      ),
    );
    return first.map((value, i) => (isIn(0, cell[side].rows[i]) ? value : second[i]));
  };
  return {
    name: 'a linear score of the covariates',
    column: {},
    needed: score('needed'),
    observed: score('observed'),
  };
}
