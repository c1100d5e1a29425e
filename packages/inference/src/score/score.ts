import { dot, RieszError } from '@riesz/core';
import { termTitle } from '@riesz/core/engine';
import type { Matrix } from '@riesz/core/matrix';
import { norm } from '../algebra/matrices';
import type { HeldOut } from '../crossfit/held-out';
import { invertJacobian, solve, type System, tangentAt } from '../moments/newton';
import { gradientAt, type Parameters } from '../moments/plug-in';
import { type Step, twoStepResponse } from '../moments/two-step';
import { efficientWeighting, firstStep, firstWeighting, weightMoments } from '../moments/weighting';
import type { Study } from '../prepare/prepare';
import { clusteredCovariance } from './covariance';
import { combine, correctionTerms, debiased, type Linearised, plugInTerm } from './terms';

/** The estimates of one repeat: the parameters, then the means. */
export interface Solution {
  readonly estimates: readonly Linearised[];
  readonly parameters: Parameters;
  /** Each estimate's derivative in each root of the graph. */
  readonly slopes: readonly (readonly number[])[];
  /** Hansen's J, when there are more moments than parameters. */
  readonly overidentification?: number;
  /** The debiased moments had no solution, so the parameters are one step from the plug-in's. */
  readonly oneStep?: boolean;
}

/** Solves the debiased moments, by two-step GMM if they outnumber the parameters, with sandwich errors. */
function solveMoments({ sample, clusters }: Study, heldOut: HeldOut): Solution {
  const { roots, parameters: start } = sample.graph;
  if (start.size === 0) return { parameters: start, estimates: [], slopes: [] };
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
  const solved = (anchor?: Parameters): Solution => {
    const weighted = (weighting: Matrix): System =>
      anchor
        ? tangentAt(weightMoments(moments, weighting), anchor)
        : weightMoments(moments, weighting);
    const influencesAt = (parameters: Parameters): Float64Array[] =>
      moments.map(({ root }) => debiased(sample, heldOut, root, anchor ?? parameters).influence);

    const fit = (weighting: Matrix, from: Parameters): Step => {
      const system = weighted(weighting);
      const parameters = solve(system, from);
      const response = invertJacobian(system, parameters).mmul(weighting);
      return { parameters, weighting, response, values: system.values(parameters) };
    };
    const covarianceAt = (parameters: Parameters): number[][] =>
      clusteredCovariance(influencesAt(parameters), clusters);

    const first = fit(firstWeighting(moments, start), anchor ?? start);
    const second =
      moments.length > start.size
        ? fit(efficientWeighting(moments, covarianceAt(first.parameters)), first.parameters)
        : undefined;
    const { parameters } = second ?? first;
    const response = second ? twoStepResponse(first, second, covarianceAt) : first.response;
    const influences = influencesAt(parameters);
    return {
      parameters,
      estimates: [...parameters.values()].map((estimate, j) => ({
        estimate,
        influence: combine(response.getRow(j), influences),
      })),
      slopes: response.to2DArray().map((row) => roots.map((_, k) => row[k] ?? 0)),
      overidentification: second && norm(second.values) ** 2,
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
  const solution = solveMoments(study, heldOut);
  const { parameters, estimates, slopes } = solution;
  const { roots } = sample.graph;
  const means = roots
    .filter(({ kind }) => kind === 'mean')
    .map((root) => {
      const own = debiased(sample, heldOut, root, parameters);
      if (!Number.isFinite(own.estimate)) {
        throw new RieszError(
          'not-finite',
          `The value of ${termTitle(root)} is not finite. Check its formula at the estimated parameters, and the scale of the data.`,
        );
      }
      // A mean that uses a parameter inherits that parameter's error.
      const gradient = gradientAt(plugInTerm(sample, heldOut, root), parameters);
      const influences = [own, ...estimates].map(({ influence }) => influence);
      return {
        estimate: own.estimate,
        influence: parameters.size === 0 ? own.influence : combine([1, ...gradient], influences),
        slopes: roots.map((other, k) =>
          gradient.reduce((total, slope, j) => total + slope * slopes[j][k], +(other === root)),
        ),
      };
    });
  return {
    ...solution,
    estimates: [...estimates, ...means],
    slopes: [...slopes, ...means.map((mean) => mean.slopes)],
  };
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
