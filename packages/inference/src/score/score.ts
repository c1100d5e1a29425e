import { dot, RieszError } from '@riesz/core';
import { titleOf } from '@riesz/core/engine';
import type { Matrix } from 'ml-matrix';
import { norm } from '../algebra/matrices';
import type { HeldOut } from '../crossfit/held-out';
import { invertJacobian, solve, type System, tangentAt } from '../moments/newton';
import { gradientAt, type Parameters } from '../moments/plug-in';
import { efficientWeighting, firstStep, firstWeighting, weightMoments } from '../moments/weighting';
import type { Study } from '../prepare/prepare';
import { clusteredCovariance } from './covariance';
import { combine, correctionTerms, debiased, type Linearised, plugInTerm } from './terms';

/** The estimates of one repeat: the parameters, then the means. */
export interface Solution {
  readonly estimates: readonly Linearised[];
  /** Hansen's J, when there are more moments than parameters. */
  readonly overidentification?: number;
  /** The debiased moments had no solution, so the parameters are one step from the plug-in's. */
  readonly oneStep?: boolean;
}

type Solved = Solution & { readonly parameters: Parameters };

/** Solves the debiased moments, by two-step GMM if they outnumber the parameters, with sandwich errors. */
function solveMoments({ sample, clusters }: Study, heldOut: HeldOut): Solved {
  const { roots, parameters: start } = sample.graph;
  if (start.size === 0) return { parameters: start, estimates: [] };
  const moments = roots
    .filter(({ kind }) => kind === 'moment')
    .map((root) => {
      const corrections = [...correctionTerms(sample, heldOut, root).values()];
      return {
        ...plugInTerm(sample, heldOut, root),
        correction: corrections.reduce(
          (total, { shares, values }) => total + dot(shares, values),
          0,
        ),
      };
    });
  const solved = (anchor?: Parameters): Solved => {
    const weighted = (weighting: Matrix): System =>
      anchor
        ? tangentAt(weightMoments(moments, weighting), anchor)
        : weightMoments(moments, weighting);
    const influencesAt = (parameters: Parameters): Float64Array[] =>
      moments.map(({ root }) => debiased(sample, heldOut, root, anchor ?? parameters).influence);

    let weighting = firstWeighting(moments, start);
    let parameters = solve(weighted(weighting), anchor ?? start);
    const overidentified = moments.length > start.size;
    if (overidentified) {
      weighting = efficientWeighting(
        moments,
        clusteredCovariance(influencesAt(parameters), clusters),
      );
      parameters = solve(weighted(weighting), parameters);
    }
    const system = weighted(weighting);
    const response = invertJacobian(system, parameters).mmul(weighting);
    const influences = influencesAt(parameters);
    return {
      parameters,
      estimates: [...parameters.values()].map((estimate, j) => ({
        estimate,
        influence: combine(response.getRow(j), influences),
      })),
      overidentification: overidentified ? norm(system.values(parameters)) ** 2 : undefined,
      oneStep: anchor !== undefined,
    };
  };

  try {
    return solved();
  } catch (error) {
    if (!(error instanceof RieszError) || moments.every(({ correction }) => correction === 0))
      throw error;
    // A bounded moment, such as the score of a rare choice, may be unable to offset its correction.
    // One step from the plug-in solution has the same limit. Faulty moments fail here again.
    const plugIn = moments.map((moment) => ({ ...moment, correction: 0 }));
    return solved(firstStep(plugIn, start));
  }
}

/** Steps 3 and 4 of Algorithm 1, for one repeat: its estimates, each with its influence values. */
export function score(study: Study, heldOut: HeldOut): Solution {
  const { sample } = study;
  const { parameters, estimates, ...rest } = solveMoments(study, heldOut);
  const means = sample.graph.roots
    .filter(({ kind }) => kind === 'mean')
    .map((root) => {
      const own = debiased(sample, heldOut, root, parameters);
      if (!Number.isFinite(own.estimate)) {
        throw new RieszError(
          'not-finite',
          `The value of ${titleOf(root)} is not finite. Check its formula at the estimated parameters, and the scale of the data.`,
        );
      }
      if (parameters.size === 0) return own;
      // A mean that uses a parameter inherits that parameter's error.
      const gradient = gradientAt(plugInTerm(sample, heldOut, root), parameters);
      return {
        ...own,
        influence: combine(
          [1, ...gradient],
          [own, ...estimates].map(({ influence }) => influence),
        ),
      };
    });
  return { ...rest, estimates: [...estimates, ...means] };
}

/** The influence values of a function of one repeat's estimates. The array may be shared: do not write to it. */
export function combineInfluence(
  { estimates }: Solution,
  gradient: readonly number[],
): Float64Array {
  const sole = gradient.indexOf(1);
  if (sole >= 0 && gradient.every((slope, k) => slope === 0 || k === sole))
    return estimates[sole].influence;
  return combine(
    gradient,
    estimates.map(({ influence }) => influence),
  );
}
