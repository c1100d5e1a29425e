import { product } from '@riesz/core/columns';
import { factorCovariance, Matrix, whitening } from '@riesz/core/matrix';
import { applied, norm, pseudoInverse, total } from '../algebra/matrices';
import { combine } from '../score/terms';
import type { Space } from './space';
import type { Partialled } from './terms';

type Values = Float64Array;

/** Two-stage least squares, on columns from which the exogenous inputs have been taken out. */
export interface TwoStage {
  readonly terms: readonly Partialled[];
  /** An orthonormal basis of the instruments. */
  readonly basis: readonly Values[];
  /** For each term, the weights whose mean product with an outcome is its coefficient. */
  readonly representers: readonly Values[];
}

/** A smaller correlation between a term and the instruments is rounding error. */
const UNRELATED = 1e-7;

/** The instruments' part of a column, by its coefficients on their basis. */
export const coordinates = (space: Space, basis: readonly Values[], values: Values): number[] =>
  basis.map((column) => space.inner(column, values));

export const project = (space: Space, basis: readonly Values[], values: Values): Values =>
  combine(coordinates(space, basis, values), basis);

/** Nothing, if the instruments are uncorrelated with some combination of the terms. */
export function solveOn(
  space: Space,
  terms: readonly Partialled[],
  basis: readonly Values[],
): TwoStage | undefined {
  const columns = terms.map(({ residuals }) => coordinates(space, basis, residuals));
  const isRelated = ({ residuals }: Partialled, k: number): boolean =>
    norm(columns[k]) > UNRELATED * Math.sqrt(space.inner(residuals, residuals));
  if (basis.length < terms.length || !terms.every(isRelated)) return undefined;
  const { inverse, loose } = pseudoInverse(new Matrix(columns).transpose());
  if (loose.length > 0) return undefined;
  return { terms, basis, representers: inverse.to2DArray().map((row) => combine(row, basis)) };
}

export const twoStage = (
  space: Space,
  terms: readonly Partialled[],
  instruments: readonly Partialled[],
): TwoStage | undefined =>
  solveOn(space, terms, space.orthonormalise(instruments.map(({ residuals }) => residuals)));

export function fitOutcome(
  space: Space,
  { terms, representers }: TwoStage,
  outcome: Values,
): { coefficients: number[]; residuals: Values } {
  const coefficients = coordinates(space, representers, outcome);
  const residuals = combine(
    [1, ...coefficients.map((value) => -value)],
    [outcome, ...terms.map((term) => term.residuals)],
  );
  return { coefficients, residuals };
}

/** Staiger and Stock's rule of thumb for a first-stage F statistic. */
export const WEAK = 10;
/** The F statistic of a first stage that has no error, in a result whose numbers are finite. */
const PERFECT = 1e15;

/**
 * Montiel Olea and Pflueger's effective F, which for one instrument is the robust or clustered F. Of
 * several terms it is the least, each less what the others explain, as Sanderson and Windmeijer's is.
 */
export function measureStrength(space: Space, { terms, basis, representers }: TwoStage): number {
  const strengths = representers.map((representer) => {
    const own = combine(
      coordinates(space, representers, representer),
      terms.map(({ residuals }) => residuals),
    );
    const errors = space.remainder(own, basis);
    const noise = basis.map((column) => space.covariance([product(column, errors)])[0][0]);
    const share = (basis.length - terms.length + 1) / basis.length;
    return space.inner(representer, representer) / (share * total(noise));
  });
  return Math.min(PERFECT, ...strengths);
}

/** Hansen's J at the efficient second step, from the residuals of the first. */
export function hansenStatistic(
  space: Space,
  terms: readonly Partialled[],
  instruments: readonly Partialled[],
  residuals: Values,
): { statistic: number; degrees: number } | undefined {
  const basis = space.orthonormalise(instruments.map((each) => each.residuals));
  const moments = basis.map((column) => product(column, residuals));
  const factor = factorCovariance(space.covariance(moments, 'zero'));
  const degrees = basis.length - terms.length;
  // With no more clusters than instruments, the statistic is the same whatever the data.
  if (degrees < 1 || factor.kept.length < basis.length) return undefined;
  const weighting = whitening(factor);
  const [values, ...slopes] = [residuals, ...terms.map((term) => term.residuals)].map((column) =>
    applied(weighting, coordinates(space, basis, column)),
  );
  const jacobian = new Matrix(slopes).transpose();
  const explained = applied(jacobian, applied(pseudoInverse(jacobian).inverse, values));
  return { statistic: norm(values.map((value, l) => value - explained[l])) ** 2, degrees };
}
