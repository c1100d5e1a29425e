import { allRows, createRandom, deriveSeed, type Loss, toFrame } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { lasso } from '@riesz/learners';
import type { Baseline, Columns } from '../data/design';
import { numbered, numbers } from '../data/draw';
import type { TwoPeriodLaw } from '../data/law';
import { fitted, meanOfScores, regressing } from './fit';

/** The regressions and propensities along the path that is treated in both periods, by row. */
type Nuisances = Record<'f1' | 'f2' | 'p1' | 'p2', Float64Array>;

/** The doubly robust score of the mean outcome under (1, 1). No propensity is clipped. */
function doublyRobustScores(data: Columns, { f1, f2, p1, p2 }: Nuisances): Float64Array {
  const [d1, d2, y] = ['d1', 'd2', 'y'].map((name) => numbers(data, name));
  return f1.map((first, i) => {
    if (!d1[i]) return first;
    const second = d2[i] ? f2[i] + (y[i] - f2[i]) / p2[i] : f2[i];
    return first + (second - first) / p1[i];
  });
}

/** The score at the true regressions and propensities, which no analyst has. */
export function oracle(law: TwoPeriodLaw): Baseline {
  return (data) => {
    const y = numbers(data, 'y');
    const [x1, x2] = ['x1', 'x2'].map((stem) => {
      const columns = numbered(stem, law.width).map((name) => numbers(data, name));
      return Array.from(y, (_, i) => columns.map((column) => column[i]));
    });
    const truth = {
      f1: y.map((_, i) => law.value(x1[i])),
      f2: y.map((_, i) => law.outcome(x1[i], 1, x2[i], 1)),
      p1: y.map((_, i) => law.first(x1[i])),
      p2: y.map((_, i) => law.second(x1[i], 1, x2[i])),
    };
    return { always: meanOfScores(doublyRobustScores(data, truth)) };
  };
}

const FOLDS = 4;

/**
 * Debiasing by hand: cross-fitted lasso regressions and inverted lasso-logit propensities. The
 * first period's regression predicts the second's fit (`plugin`), or that fit plus its weighted
 * residual (`sequential`).
 */
export function manual(width: number, pseudoOutcome: 'plugin' | 'sequential'): Baseline {
  const early = numbered('x1', width);
  const history = [...early, ...numbered('x2', width)];
  return (data, seed) => {
    const frame = toFrame(data);
    const [d1, d2, y] = ['d1', 'd2', 'y'].map((name) => numbers(data, name));
    const ranks = createRandom(seed).shuffle(allRows(y.length));
    const scores = new Float64Array(y.length);
    for (let fold = 0; fold < FOLDS; fold++) {
      const fit = (
        target: Float64Array,
        given: string[],
        among: Float64Array,
        loss?: Loss,
      ): Float64Array =>
        fitted(lasso(), frame, {
          ...regressing(target, among),
          given,
          loss,
          seed: deriveSeed(seed, fold),
        });
      const training = Float64Array.from(ranks, (rank) => Number(rank % FOLDS !== fold));
      const started = product(training, d1);
      const p1 = fit(d1, early, training, { kind: 'logit' });
      const p2 = fit(d2, history, started, { kind: 'logit' });
      const f2 = fit(y, history, product(started, d2));
      const corrected = f2.map((value, i) => (d2[i] ? value + (y[i] - value) / p2[i] : value));
      const f1 = fit(pseudoOutcome === 'plugin' ? f2 : corrected, early, started);
      doublyRobustScores(data, { f1, f2, p1, p2 }).forEach((score, i) => {
        if (!training[i]) scores[i] = score;
      });
    }
    return { always: meanOfScores(scores) };
  };
}
