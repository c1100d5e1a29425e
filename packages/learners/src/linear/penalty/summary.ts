import { type Problem, sum } from '@riesz/core';
import type { ProblemDesign } from '../../design/design';
import { accumulate, type Folds, pool } from '../../design/moments';
import { createDictionary, type Dictionary } from './dictionary';
import { centre, type Centred, dropUnsupported, recentre } from './quadratic';
import type { InnerFold } from './validation';

/** A squared loss, summed up: all that a solver sees. */
export interface SufficientStatistics {
  readonly loss: readonly Centred[];
  readonly splits: readonly InnerFold[];
  readonly dictionary: Dictionary;
}

/** The weight, in average units, of the ridge that keeps a representer's loss bounded. */
const GUARD = 0.1;

export function summarise(
  design: ProblemDesign,
  problem: Problem,
  folds?: Folds,
  known?: Dictionary,
): SufficientStatistics {
  const { basis, groups, groupOfCell, census } = design;
  const { size } = basis;
  const byFold = accumulate(design, problem, folds);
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
    const unit = sum(census.weight) / census.sampleSize;
    for (const { gram } of [...loss, ...splits.flatMap((split) => split.training)]) {
      for (let k = 1; k < size; k++) {
        if (gram[k * size + k] > 0) gram[k * size + k] += GUARD * unit * dictionary.variance[k];
      }
    }
  }
  return { loss, splits, dictionary };
}
