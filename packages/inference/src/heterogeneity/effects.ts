import { dot, gather, sum } from '@riesz/core';
import { combine } from '../score/terms';
import { pointsAt } from '../prediction/inputs';
import type { Study } from '../prepare/prepare';
import { createTrainer, type Method, type Predictor } from './learn';
import type { Modifier } from './modifiers';
import type { Block } from './ranking';
import type { EffectScores } from './scores';
import type { Target } from './target';

export const FOLDS = 5;
/** In standard deviations. A few extreme scores would otherwise decide how all units are ranked. */
const CAP = 2;

/** What is to be learned, and how. */
export interface Task {
  readonly target: Target;
  readonly modifiers: readonly Modifier[];
  readonly methods: Record<'plugIn' | 'score', Method>;
  /** Each row's fold. */
  readonly folds: Uint16Array;
}

/** The regression of the score on the modifiers, in the three forms that a result needs. */
export interface EffectLearner {
  /** On all rows. */
  fit(): Predictor;
  /** At each of the target's rows, from the other folds. */
  crossFit(): Float64Array;
  /**
   * At each fold but the first, from the scores of the folds before it. Folds that predicted each other
   * would double a test's variance under a constant effect, where these make its sum a martingale.
   */
  chain(): Block[];
}

export function createEffectLearner(
  study: Study,
  { target, modifiers, methods, folds }: Task,
  { weights, totals, plugIn }: EffectScores,
): EffectLearner {
  const [smooth, correct] = [methods.plugIn, methods.score].map((method) =>
    createTrainer(study, target, modifiers, weights, method),
  );
  const rowsWhere = (test: (fold: number) => boolean): Int32Array =>
    target.rows.filter((row) => test(folds[row]));
  const at = ({ predict }: Predictor, rows: Int32Array): Float64Array =>
    predict(pointsAt(modifiers, rows));

  /** The plug-in effects have far less noise than the scores, so the scores only correct their fit. */
  function fitAmong(rows: Int32Array): Predictor {
    const members = rows.filter((row) => weights[row] > 0);
    const start = smooth(members, plugIn);
    const rest = totals.slice();
    at(start, members).forEach((value, i) => (rest[members[i]] -= weights[members[i]] * value));
    const correction = correct(rows, rest);
    return {
      predict: (points) => combine([1, 1], [start.predict(points), correction.predict(points)]),
      isSavable: start.isSavable && correction.isSavable,
      write: (add) => [...start.write(add), ...correction.write(add)],
    };
  }

  // Other folds' plug-in effects have seen a row's outcome, and its own has not. So where that is a
  // function of the modifiers alone, it is the start.
  const startsFromOwn =
    study.settings.folds > 1 &&
    !target.readsColumns &&
    modifiers.length === target.inputs.length &&
    target.population.length === target.rows.length;

  function predictFold(rows: Int32Array, others: Int32Array): Float64Array {
    if (!startsFromOwn) return at(fitAmong(others), rows);
    const correction = at(correct(others, combine([1, -1], [totals, plugIn])), rows);
    return correction.map((value, i) => value + plugIn[rows[i]] / weights[rows[i]]);
  }

  /** For training only: what the predictions are judged by is never capped. */
  function winsorise(rows: Int32Array): Float64Array {
    const mean = sum(gather(totals, rows)) / sum(gather(weights, rows));
    const gaps = combine([1, -mean], [totals, weights]);
    const own = gather(gaps, rows);
    const cap = CAP * Math.sqrt(dot(own, own) / rows.length);
    return gaps.map((gap, row) => mean * weights[row] + Math.max(-cap, Math.min(cap, gap)));
  }

  return {
    fit: () => fitAmong(target.rows),
    crossFit() {
      const effects = new Float64Array(folds.length);
      for (let fold = 0; fold < FOLDS; fold++) {
        const [rows, others] = [rowsWhere((own) => own === fold), rowsWhere((own) => own !== fold)];
        predictFold(rows, others).forEach((value, i) => (effects[rows[i]] = value));
      }
      return gather(effects, target.rows);
    },
    chain: () =>
      Array.from({ length: FOLDS - 1 }, (_, last) => {
        const [rows, before] = [
          rowsWhere((own) => own === last + 1),
          rowsWhere((own) => own <= last),
        ];
        return { rows, predictions: at(correct(before, winsorise(before)), rows) };
      }),
  };
}
