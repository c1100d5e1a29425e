import { dot, RieszError, titleOf } from '@riesz/core';
import type { Sample } from '@riesz/regression';
import type { Scores } from '../crossfit/fold';
import { gradientAt, type Parameters } from './frozen';
import { efficientWeighting, firstWeighting, systemOf } from './moments';
import { sensitivityOf, solve } from './newton';
import { combine, correctionsOf, debiased, frozenOf, type Linearised } from './score';

/** The estimates of one repeat: the parameters, then the means. */
export interface Solution {
  readonly estimates: readonly Linearised[];
  /** Hansen's J, when there are more moments than parameters. */
  readonly overidentification?: number;
}

type Covariance = (influences: Float64Array[]) => number[][];

/** Solves the debiased moments, by two-step GMM if they outnumber the parameters, with sandwich errors. */
function solveMoments(
  sample: Sample,
  scores: Scores,
  covarianceOf: Covariance,
): Solution & { parameters: Parameters } {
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
  const influencesAt = (parameters: Parameters): Float64Array[] =>
    moments.map(({ root }) => debiased(sample, scores, root, parameters).influence);

  let weighting = firstWeighting(moments, start);
  let parameters = solve(systemOf(moments, weighting), start);
  const overidentified = moments.length > start.size;
  if (overidentified) {
    weighting = efficientWeighting(moments, covarianceOf(influencesAt(parameters)));
    parameters = solve(systemOf(moments, weighting), parameters);
  }
  const system = systemOf(moments, weighting);
  const response = sensitivityOf(system, parameters).mmul(weighting);
  const influences = influencesAt(parameters);
  return {
    parameters,
    estimates: [...parameters.values()].map((estimate, j) => ({
      estimate,
      influence: combine(response.getRow(j), influences),
    })),
    overidentification: overidentified ? system.values(parameters).norm() ** 2 : undefined,
  };
}

export function solutionOf(sample: Sample, scores: Scores, covarianceOf: Covariance): Solution {
  const { parameters, estimates, overidentification } = solveMoments(sample, scores, covarianceOf);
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
  return { estimates: [...estimates, ...means], overidentification };
}
