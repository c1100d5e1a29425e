import type { Layout } from '../design/design';
import { evaluate } from '../design/evaluate';
import type { Weighted } from '../design/moments';
import { coefficientsOf, massOf, type Method } from './dictionary';
import type { Summary } from './summary';
import { scoreLoadings, theoreticalPenalty } from './theory';
import { crossValidate } from './validation';

export type PenaltyRule = 'cv' | 'theory' | number;

/** A penalty, and the fit at it. */
export interface Solution {
  readonly penalty: number;
  readonly loading: Float64Array;
  /** One for each term of the dictionary. */
  readonly theta: Float64Array;
  /** A row for each group, as `evaluate` takes them. */
  readonly coefficients: Float64Array;
}

const FINAL_TOLERANCE = 1e-13;
/** The share of the theoretical penalty that stays on the terms that it chose. */
const RELAXED = 0.05;

/**
 * Chooses the penalty by the given rule, and solves there. `mass` is the problem's total weight.
 * An approximation to another loss has that loss's scores only at the index it was `expandedAt`.
 */
export function tune(
  method: Method,
  rule: PenaltyRule,
  layout: Layout,
  problem: Weighted,
  { loss, splits, dictionary }: Summary,
  mass: number,
  expandedAt?: Float64Array,
): Solution {
  const { sampleSize } = layout.census;
  const path = method.path(dictionary, loss, mass);
  const { theta } = path;
  // The sampling noise in the loss falls like 1 / n, and the solver's error stays well below it.
  const tolerance = Math.min(1e-6, 1e-3 / sampleSize);
  if (rule === 'theory') {
    const penalty = theoreticalPenalty(theta.length, sampleSize);
    let [loading, relaxed] = [dictionary.loading, dictionary.loading];
    for (let round = 0, settled = false; round < (expandedAt ? 1 : 10) && !settled; round++) {
      const fitted =
        expandedAt ??
        evaluate(
          layout,
          coefficientsOf(dictionary, loss, theta),
          problem.points,
          layout.cellOfPoint,
        );
      const next = scoreLoadings(layout, dictionary, loss, problem, fitted).map(
        (value) => (value * massOf(loss)) / mass,
      );
      settled = round > 0 && next.every((value, j) => Math.abs(value - loading[j]) <= 0.02 * value);
      loading = next;
      path.solve(penalty, FINAL_TOLERANCE, loading);
      // At full strength the penalty shrinks the chosen terms enough to bias estimates.
      relaxed = loading.map((value, j) => (theta[j] === 0 ? value : RELAXED * value));
      path.solve(penalty, FINAL_TOLERANCE, relaxed);
    }
    return {
      penalty,
      loading: relaxed,
      theta,
      coefficients: coefficientsOf(dictionary, loss, theta),
    };
  }
  const curvature = massOf(loss) / mass;
  const grid = method.grid(dictionary, loss).map((penalty) => penalty * curvature);
  const penalty =
    rule === 'cv' ? crossValidate(method, dictionary, grid, splits, curvature, tolerance) : rule;
  for (const larger of grid) if (larger > penalty) path.solve(larger, tolerance);
  path.solve(penalty, FINAL_TOLERANCE);
  const coefficients = coefficientsOf(dictionary, loss, theta);
  return { penalty, loading: dictionary.loading, theta, coefficients };
}
