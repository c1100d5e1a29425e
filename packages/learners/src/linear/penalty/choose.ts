import type { ProblemDesign } from '../../design/design';
import { evaluate } from '../../design/evaluate';
import type { Weighted } from '../../design/moments';
import { withIntercepts, sumWeights, type PenaltySolver } from './dictionary';
import type { SufficientStatistics } from './summary';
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
/** More terms than this for each unit fit the noise, which would lower the next round's loadings without end. */
const MOST_CHOSEN = 0.2;

/**
 * Chooses the penalty by the given rule, and solves there.
 * An approximation to another loss has that loss's scores only at the index it was `expandedAt`.
 */
export function choosePenalty(
  method: PenaltySolver,
  rule: PenaltyRule,
  design: ProblemDesign,
  problem: Weighted,
  { loss, splits, dictionary }: SufficientStatistics,
  totalWeight: number,
  expandedAt?: Float64Array,
): Solution {
  const { sampleSize } = design.census;
  const path = method.path(dictionary, loss, totalWeight);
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
          design,
          withIntercepts(dictionary, loss, theta),
          problem.points,
          design.cellOfPoint,
        );
      const next = scoreLoadings(design, dictionary, loss, problem, fitted).map(
        (value) => (value * sumWeights(loss)) / totalWeight,
      );
      settled = round > 0 && next.every((value, j) => Math.abs(value - loading[j]) <= 0.02 * value);
      loading = next;
      path.solve(penalty, FINAL_TOLERANCE, loading);
      if (round > 0 && theta.filter(Boolean).length > MOST_CHOSEN * sampleSize) {
        path.solve(penalty, FINAL_TOLERANCE, relaxed);
        break;
      }
      // At full strength the penalty shrinks the chosen terms enough to bias estimates.
      relaxed = loading.map((value, j) => (theta[j] === 0 ? value : RELAXED * value));
      path.solve(penalty, FINAL_TOLERANCE, relaxed);
    }
    return {
      penalty,
      loading: relaxed,
      theta,
      coefficients: withIntercepts(dictionary, loss, theta),
    };
  }
  const curvature = sumWeights(loss) / totalWeight;
  const grid = method.grid(dictionary, loss).map((penalty) => penalty * curvature);
  const penalty =
    rule === 'cv' ? crossValidate(method, dictionary, grid, splits, curvature, tolerance) : rule;
  for (const larger of grid) if (larger > penalty) path.solve(larger, tolerance);
  path.solve(penalty, FINAL_TOLERANCE);
  const coefficients = withIntercepts(dictionary, loss, theta);
  return { penalty, loading: dictionary.loading, theta, coefficients };
}
