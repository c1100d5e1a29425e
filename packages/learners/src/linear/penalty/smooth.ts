import { type Problem, sum } from '@riesz/core';
import type { ProblemDesign } from '../../design/design';
import { evaluate } from '../../design/evaluate';
import type { Folds } from '../../design/moments';
import { withIntercepts, type Dictionary, type PenaltySolver } from './dictionary';
import { type SufficientStatistics, summarise } from './summary';
import { type PenaltyRule, type Solution, choosePenalty } from './choose';
import { type Iterate, newton } from '../../losses/newton';
import { smoothing } from '../../losses/smooth';

const MOST_ROUNDS = 20;

/**
 * A penalised logit or quantile fit. Each round tunes the penalty on the loss's quadratic
 * approximation at the current fit, which costs one pass, and then takes Newton steps at it.
 */
export function fitSmooth(
  method: PenaltySolver,
  rule: PenaltyRule,
  design: ProblemDesign,
  problem: Problem,
  folds: Folds | undefined,
): Solution {
  const { q, points } = problem;
  const totalWeight = sum(q);
  const width = (design.groups + 1) * design.basis.size;
  const { constant, around } = smoothing(problem, design.census.sampleSize);
  const [gradient, curvature] = [new Float64Array(q.length), new Float64Array(q.length)];
  const approximation = (
    index: Float64Array,
    downhill: Float64Array,
    bend: Float64Array,
  ): Problem => ({
    ...problem,
    q: bend,
    l: downhill.map((value, j) => value + bend[j] * index[j]),
  });
  // The parameters are the groups' coefficients, then the terms', so that halving moves both.
  const iterate = ({ dictionary, loss }: SufficientStatistics, theta: Float64Array): Iterate => {
    const parameters = new Float64Array(width + theta.length);
    parameters.set(withIntercepts(dictionary, loss, theta));
    parameters.set(theta, width);
    return { parameters, index: evaluate(design, parameters, points, design.cellOfPoint) };
  };

  let dictionary: Dictionary | undefined;
  let current: Iterate = { parameters: new Float64Array(0), index: q.map(() => constant) };
  let before = { penalty: NaN, bandwidth: NaN };
  for (let round = 1; ; round++) {
    const terms = current.parameters.subarray(width).filter((value) => value !== 0).length;
    const [smooth, bandwidth] = around(current.index, design.groups + Math.min(terms, 50));
    smooth.at(current.index, gradient, curvature);
    if (!dictionary) {
      // With curvature proportional to `q`, the terms are standardised as under the squared loss.
      const average = sum(curvature) / totalWeight;
      q.forEach((weight, j) => (curvature[j] = average * weight));
    }
    const quadratic = approximation(current.index, gradient, curvature);
    const summary = summarise(design, quadratic, folds, dictionary);
    const { penalty, loading, theta } = choosePenalty(
      method,
      rule,
      design,
      quadratic,
      summary,
      totalWeight,
      current.index,
    );
    if (!dictionary) {
      const parameters = new Float64Array(width + theta.length);
      for (let g = 0; g < design.groups; g++) parameters[g * design.basis.size] = constant;
      current = { parameters, index: current.index };
    }
    const fixed = (dictionary = summary.dictionary);
    const steady = Math.abs(Math.log(bandwidth / before.bandwidth)) < 0.15;
    const agreed =
      rule !== 'theory' && penalty <= 2.1 * before.penalty && before.penalty <= 2.1 * penalty;
    const last = round === MOST_ROUNDS || (steady && (agreed || round >= 4));
    let ready: Iterate | undefined = iterate(summary, theta);
    current = newton(smooth, current, {
      propose(from, downhill, bend) {
        const known = ready;
        ready = undefined;
        if (known) return known;
        const local = summarise(
          design,
          approximation(from.index, downhill, bend),
          undefined,
          fixed,
        );
        const path = method.path(fixed, local.loss, totalWeight, from.parameters.subarray(width));
        path.solve(penalty, 1e-10, loading);
        return iterate(local, path.theta);
      },
      penalty: (parameters) =>
        penalty * totalWeight * method.size(parameters.subarray(width), loading),
      tolerance: last ? (rule === 'cv' ? 1e-3 / design.census.sampleSize : 1e-10) : 1e-3,
      mostSteps: 30,
    });
    if (last) {
      const { parameters } = current;
      return {
        penalty,
        loading,
        theta: parameters.slice(width),
        coefficients: parameters.slice(0, width),
      };
    }
    before = { penalty, bandwidth };
  }
}
