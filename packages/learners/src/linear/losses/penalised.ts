import { type Problem, sum } from '@riesz/core';
import type { Layout } from '../design/design';
import { evaluate } from '../design/evaluate';
import type { Folds } from '../design/moments';
import { coefficientsOf, type Dictionary, type Method } from '../penalty/dictionary';
import { type Summary, summarise } from '../penalty/summary';
import { type PenaltyRule, type Solution, tune } from '../penalty/tune';
import { type Iterate, newton } from './newton';
import { describeResiduals, logitLoss, smoothedCheckLoss, type SmoothLoss } from './smooth';

const MOST_ROUNDS = 20;

/** The best constant, and the smooth loss to use around a later fit with so many terms. */
function smoothing(
  problem: Problem,
  units: number,
): { constant: number; around(index: Float64Array, terms: number): [SmoothLoss, number] } {
  const { loss, q, l } = problem;
  if (loss.kind !== 'quantile') {
    const shrink = 0.2 / units;
    const share = Math.min(Math.max(sum(l) / sum(q), shrink / 2), 1 - shrink / 2);
    return {
      constant: Math.log(share / (1 - share)),
      around: () => [logitLoss(problem, shrink), 1],
    };
  }
  const start = describeResiduals(problem, new Float64Array(q.length), loss.level);
  const least = 1e-9 * (start.spread || Math.abs(start.quantile) || 1);
  return {
    constant: start.quantile,
    around(index, terms) {
      const { spread } = describeResiduals(problem, index, loss.level);
      const bandwidth = Math.max(
        least,
        spread * Math.min(0.5, ((terms + Math.log(units)) / units) ** 0.4),
      );
      return [smoothedCheckLoss(problem, loss.level, bandwidth), bandwidth];
    },
  };
}

/**
 * A penalised logit or quantile fit. Each round tunes the penalty on the loss's quadratic
 * approximation at the current fit, which costs one pass, and then takes Newton steps at it.
 */
export function fitSmooth(
  method: Method,
  rule: PenaltyRule,
  layout: Layout,
  problem: Problem,
  folds: Folds | undefined,
): Solution {
  const { q, points } = problem;
  const mass = sum(q);
  const width = (layout.groups + 1) * layout.basis.size;
  const { constant, around } = smoothing(problem, layout.census.sampleSize);
  const [pull, curvature] = [new Float64Array(q.length), new Float64Array(q.length)];
  const approximation = (
    index: Float64Array,
    slope: Float64Array,
    bend: Float64Array,
  ): Problem => ({
    ...problem,
    q: bend,
    l: slope.map((value, j) => value + bend[j] * index[j]),
  });
  // The parameters are the groups' coefficients, then the terms', so that halving moves both.
  const iterate = ({ dictionary, loss }: Summary, theta: Float64Array): Iterate => {
    const parameters = new Float64Array(width + theta.length);
    parameters.set(coefficientsOf(dictionary, loss, theta));
    parameters.set(theta, width);
    return { parameters, index: evaluate(layout, parameters, points, layout.cellOfPoint) };
  };

  let dictionary: Dictionary | undefined;
  let current: Iterate = { parameters: new Float64Array(0), index: q.map(() => constant) };
  let before = { penalty: NaN, bandwidth: NaN };
  for (let round = 1; ; round++) {
    const terms = current.parameters.subarray(width).filter((value) => value !== 0).length;
    const [smooth, bandwidth] = around(current.index, layout.groups + Math.min(terms, 50));
    smooth.at(current.index, pull, curvature);
    if (!dictionary) {
      // With curvature proportional to `q`, the terms are standardised as under the squared loss.
      const average = sum(curvature) / mass;
      q.forEach((weight, j) => (curvature[j] = average * weight));
    }
    const quadratic = approximation(current.index, pull, curvature);
    const summary = summarise(layout, quadratic, folds, dictionary);
    const { penalty, loading, theta } = tune(
      method,
      rule,
      layout,
      quadratic,
      summary,
      mass,
      current.index,
    );
    if (!dictionary) {
      const parameters = new Float64Array(width + theta.length);
      for (let g = 0; g < layout.groups; g++) parameters[g * layout.basis.size] = constant;
      current = { parameters, index: current.index };
    }
    const fixed = (dictionary = summary.dictionary);
    const steady = Math.abs(Math.log(bandwidth / before.bandwidth)) < 0.15;
    const agreed =
      rule !== 'theory' && penalty <= 2.1 * before.penalty && before.penalty <= 2.1 * penalty;
    const last = round === MOST_ROUNDS || (steady && (agreed || round >= 4));
    let ready: Iterate | undefined = iterate(summary, theta);
    current = newton(smooth, current, {
      propose(from, slope, bend) {
        const known = ready;
        ready = undefined;
        if (known) return known;
        const local = summarise(layout, approximation(from.index, slope, bend), undefined, fixed);
        const path = method.path(fixed, local.loss, mass, from.parameters.subarray(width));
        path.solve(penalty, 1e-10, loading);
        return iterate(local, path.theta);
      },
      penalty: (parameters) => penalty * mass * method.size(parameters.subarray(width), loading),
      tolerance: last ? (rule === 'cv' ? 1e-3 / layout.census.sampleSize : 1e-10) : 1e-3,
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
