import { deriveSeed, type Fit, type FitContext, type Problem, rules } from '@riesz/core';
import type { Terms } from '../design/basis';
import { fillUnseen, type Layout, pooledLayout } from '../design/design';
import { designOf, evaluate } from '../design/evaluate';
import { accumulate, type Folds, pool, type Weighted } from '../design/moments';
import {
  coefficientsOf,
  createDictionary,
  type Dictionary,
  massOf,
  type Method,
} from './dictionary';
import { centre, type Centred, dropUnsupported, recentre } from './quadratic';
import { scoreLoadings, theoreticalPenalty } from './theory';
import { crossValidate, type Split } from './validation';

export interface PenalisedOptions extends Terms {
  penalty?: 'cv' | 'theory' | number;
  /** Inner folds of the cross-validation. Default 5. */
  folds?: number;
}

export const sharedRules = {
  degree: rules.whole(1, 8),
  interactions: rules.flag,
  splines: rules.whole(0, 30),
  folds: rules.whole(2, 20),
};

/** A squared loss, summed up: all that a solver sees. */
export interface Summary {
  readonly loss: readonly Centred[];
  readonly splits: readonly Split[];
  readonly dictionary: Dictionary;
}

/** A point on a path. */
export interface Solution {
  readonly penalty: number;
  readonly loading: Float64Array;
  readonly theta: Float64Array;
}

/** The weight, in average units, of the ridge that keeps a representer's loss bounded. */
const GUARD = 0.1;
export const FINAL_TOLERANCE = 1e-13;

export function summarise(
  layout: Layout,
  problem: Weighted & Pick<Problem, 'role'>,
  folds?: Folds,
  known?: Dictionary,
): Summary {
  const { basis, groups, groupOfCell, census } = layout;
  const { size } = basis;
  const byFold = accumulate(layout, problem, folds);
  const whole = Array.from({ length: groups }, (_, g) => {
    const parts = byFold.map((moments) => moments[g]);
    const total = pool(parts, size);
    if (problem.role === 'representer') {
      const rows = census.rows.reduce(
        (n, count, c) => (groupOfCell[c + 1] === g ? n + count : n),
        0,
      );
      dropUnsupported(total, parts, rows);
    }
    return total;
  });
  const loss = whole.map((moments) => centre(moments));
  const dictionary = known ?? createDictionary(loss, size);
  const splits = (folds ? byFold : []).map((heldOut) => {
    const training = whole.map((moments, g) => centre(moments, heldOut[g]));
    heldOut.forEach((moments, g) => recentre(moments, training[g]));
    return { training, heldOut };
  });
  if (problem.role === 'representer') {
    const unit = census.mass.reduce((total, mass) => total + mass, 0) / census.sampleSize;
    for (const { gram } of [...loss, ...splits.flatMap((split) => split.training)]) {
      for (let k = 1; k < size; k++) {
        if (gram[k * size + k] > 0) gram[k * size + k] += GUARD * unit * dictionary.variance[k];
      }
    }
  }
  return { loss, splits, dictionary };
}

/** Chooses the penalty by the given rule, and solves there. `mass` is the problem's total weight. */
export function tune(
  method: Method,
  rule: 'cv' | 'theory' | number,
  layout: Layout,
  problem: Weighted,
  { loss, splits, dictionary }: Summary,
  mass: number,
): Solution {
  const { sampleSize } = layout.census;
  const path = method.path(dictionary, loss, mass);
  const { theta } = path;
  // The sampling noise in the loss falls like 1 / n, and the solver's error stays well below it.
  const tolerance = Math.min(1e-6, 1e-3 / sampleSize);
  if (rule === 'theory') {
    const penalty = theoreticalPenalty(theta.length, sampleSize);
    let loading = dictionary.loading;
    for (let round = 0, settled = false; round < 10 && !settled; round++) {
      const coefficients = coefficientsOf(dictionary, loss, theta);
      const fitted = evaluate(layout, coefficients, problem.points, layout.cellOfPoint);
      const next = scoreLoadings(layout, dictionary, loss, problem, fitted).map(
        (value) => (value * massOf(loss)) / mass,
      );
      settled = round > 0 && next.every((value, j) => Math.abs(value - loading[j]) <= 0.02 * value);
      loading = next;
      path.solve(penalty, FINAL_TOLERANCE, loading);
    }
    return { penalty, loading, theta };
  }
  const curvature = massOf(loss) / mass;
  const grid = method.grid(dictionary, loss).map((penalty) => penalty * curvature);
  const penalty =
    rule === 'cv' ? crossValidate(method, dictionary, grid, splits, curvature, tolerance) : rule;
  for (const larger of grid) if (larger > penalty) path.solve(larger, tolerance);
  path.solve(penalty, FINAL_TOLERANCE);
  return { penalty, loading: dictionary.loading, theta };
}

export function fitPenalised(
  method: Method,
  { penalty: rule = 'cv', folds: count = 5, ...terms }: PenalisedOptions,
  problem: Problem,
  { seed }: FitContext,
): Fit {
  const layout = pooledLayout(problem, terms);
  const folds = rule === 'cv' ? { count, seed: deriveSeed(seed, 'penalty') } : undefined;
  const summary = summarise(layout, problem, folds);
  const { penalty, theta } = tune(
    method,
    rule,
    layout,
    problem,
    summary,
    massOf(summary.loss) || 1,
  );
  const coefficients = coefficientsOf(summary.dictionary, summary.loss, theta);
  if (problem.role === 'regression') fillUnseen(layout, coefficients);
  const design = designOf(layout);
  return {
    summary: {
      learner: method.name,
      penalty,
      terms: layout.groups + theta.filter((value) => value !== 0).length,
    },
    predict: (points) => evaluate(design, coefficients, points),
  };
}
