import {
  allRows,
  type Frame,
  gather,
  type Learner,
  type Loss,
  type Points,
  positionsWhere,
  type Role,
} from '@riesz/core';
import type { Answer } from '../data/design';

export interface Fitting {
  given: readonly string[];
  /** Each row's `q` and `l` in the learners' problem. Rows where both are zero are left out. */
  q: Float64Array;
  l: Float64Array;
  role?: Role;
  loss?: Loss;
  seed?: number;
}

/** Solves one problem directly, apart from the engine, and predicts on every row. */
export function fitted(learner: Learner, frame: Frame, fitting: Fitting): Float64Array {
  const { given, q, l, role = 'regression', loss = { kind: 'squared' }, seed = 1 } = fitting;
  const inputs = given.map((name) => ({ ...frame.column(name), name, treatment: false }));
  const at = (rows: Int32Array): Points => ({ inputs, rows, replaced: given.map(() => undefined) });
  const rows = positionsWhere(frame.length, (row) => q[row] !== 0 || l[row] !== 0);
  const problem = {
    role,
    loss,
    points: at(rows),
    q: gather(q, rows),
    l: gather(l, rows),
    units: rows,
  };
  return learner.fit(problem, { seed, cache: new Map() }).predict(at(allRows(frame.length)));
}

/** The `q` and `l` that regress a target on the rows where `among` is 1. */
export const regressing = (
  target: Float64Array,
  among: Float64Array,
): Pick<Fitting, 'q' | 'l'> => ({
  q: among,
  l: target.map((value, row) => (among[row] ? value : 0)),
});

export const average = (values: Float64Array): number =>
  values.reduce((total, value) => total + value, 0) / values.length;

/** The mean of independent scores, with its standard error. */
export function meanOfScores(scores: Float64Array): Answer {
  const estimate = average(scores);
  const variance = average(scores.map((score) => (score - estimate) ** 2));
  return { estimate, se: Math.sqrt(variance / scores.length) };
}
