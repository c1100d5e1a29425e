import { dot, RieszError } from '@riesz/core';
import { titleOf } from '@riesz/core/engine';
import type { Sample } from '@riesz/regression';
import type { Scores } from '../crossfit/fold';
import { gradientAt, type Parameters } from './frozen';
import { type Matrix, multiplied, norm } from './matrices';
import { efficientWeighting, firstStep, firstWeighting, systemOf } from './moments';
import { sensitivityOf, solve, type System, tangentOf } from './newton';
import { combine, correctionsOf, debiased, frozenOf, type Linearised } from './score';

/** The estimates of one repeat: the parameters, then the means. */
export interface Solution {
  readonly estimates: readonly Linearised[];
  /** Hansen's J, when there are more moments than parameters. */
  readonly overidentification?: number;
  /** The debiased moments had no solution, so the parameters are one step from the plug-in's. */
  readonly oneStep?: boolean;
}

type Solved = Solution & { readonly parameters: Parameters };
type Covariance = (influences: Float64Array[]) => number[][];

/** Solves the debiased moments, by two-step GMM if they outnumber the parameters, with sandwich errors. */
function solveMoments(sample: Sample, scores: Scores, covarianceOf: Covariance): Solved {
  const { roots, parameters: start } = sample.graph;
  if (start.size === 0) return { parameters: start, estimates: [] };
  const moments = roots
    .filter(({ kind }) => kind === 'moment')
    .map((root) => {
      const corrections = [...correctionsOf(sample, scores, root).values()];
      return {
        ...frozenOf(sample, scores, root),
        correction: corrections.reduce(
          (total, { shares, values }) => total + dot(shares, values),
          0,
        ),
      };
    });
  const solved = (anchor?: Parameters): Solved => {
    const weighted = (weighting: Matrix): System =>
      anchor ? tangentOf(systemOf(moments, weighting), anchor) : systemOf(moments, weighting);
    const influencesAt = (parameters: Parameters): Float64Array[] =>
      moments.map(({ root }) => debiased(sample, scores, root, anchor ?? parameters).influence);

    let weighting = firstWeighting(moments, start);
    let parameters = solve(weighted(weighting), anchor ?? start);
    const overidentified = moments.length > start.size;
    if (overidentified) {
      weighting = efficientWeighting(moments, covarianceOf(influencesAt(parameters)));
      parameters = solve(weighted(weighting), parameters);
    }
    const system = weighted(weighting);
    const response = multiplied(sensitivityOf(system, parameters), weighting);
    const influences = influencesAt(parameters);
    return {
      parameters,
      estimates: [...parameters.values()].map((estimate, j) => ({
        estimate,
        influence: combine(response[j], influences),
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

export function solutionOf(sample: Sample, scores: Scores, covarianceOf: Covariance): Solution {
  const { parameters, estimates, ...rest } = solveMoments(sample, scores, covarianceOf);
  const means = sample.graph.roots
    .filter(({ kind }) => kind === 'mean')
    .map((root) => {
      const own = debiased(sample, scores, root, parameters);
      if (!Number.isFinite(own.estimate)) {
        throw new RieszError(
          'not-finite',
          `The value of ${titleOf(root)} is not finite. Check its formula at the estimated parameters, and the scale of the data.`,
        );
      }
      if (parameters.size === 0) return own;
      // A mean that uses a parameter inherits that parameter's error.
      const gradient = gradientAt(frozenOf(sample, scores, root), parameters);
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
