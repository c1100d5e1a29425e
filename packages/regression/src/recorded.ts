import type { Declared, Fit, Points } from '@riesz/core';
import { countBelow } from '@riesz/core/columns';

/** A function's values at some points, as plain data. */
export interface Recording extends Omit<Points, 'inputs'> {
  readonly values: Float64Array;
}

/** What a fit declares, as plain data. */
export const declaredBy = ({ summary, leastSquares, inflation }: Declared): Declared => ({
  summary,
  leastSquares,
  inflation,
});

const isSame = (a?: Float64Array, b?: Float64Array): boolean =>
  a && b ? a.every((value, i) => value === b[i]) : a === b;

/** A fit that adds what it predicts to some recordings, so that its values can outlive it. */
export function recordInto(recordings: Recording[], fit: Fit): Fit {
  return {
    ...declaredBy(fit),
    predict(points) {
      const { rows, replaced } = points;
      const earlier = recordings.find(
        (own) => own.rows === rows && replaced.every((set, j) => isSame(set, own.replaced[j])),
      );
      const values = earlier?.values ?? fit.predict(points);
      if (!earlier) recordings.push({ rows, replaced, values });
      return values.slice();
    },
  };
}

/** Whether a recording's point `k` is point `i` of some others. */
function isSamePoint(
  recording: Recording,
  k: number,
  points: Points,
  i: number,
  set: readonly number[],
): boolean {
  const row = recording.rows[k];
  if (points.rows[i] !== row) return false;
  for (let c = 0; c < set.length; c++) {
    const j = set[c];
    const observed = points.inputs[j].values[row];
    if ((points.replaced[j]?.[i] ?? observed) !== (recording.replaced[j]?.[k] ?? observed))
      return false;
  }
  return true;
}

/** Recorded values as a fit, for points whose rows rise. It is NaN at any other point. */
export const recall = (recordings: readonly Recording[], declared: Declared): Fit => ({
  ...declaredBy(declared),
  predict(points) {
    const { inputs, rows, replaced } = points;
    const found = new Float64Array(rows.length).fill(NaN);
    const sources = recordings.map((own) => {
      const set = [...inputs.keys()].filter((j) => replaced[j] ?? own.replaced[j]);
      return {
        own,
        set,
        isLikely: isSamePoint(own, 0, points, countBelow(rows, own.rows[0]), set),
      };
    });
    let missing = rows.length;
    // With many arms, most recordings are of other points. Their first point shows it.
    for (const { own, set } of sources.sort((a, b) => +b.isLikely - +a.isLikely)) {
      for (let k = 0, i = 0; k < own.rows.length && missing > 0; k++) {
        while (i < rows.length && rows[i] < own.rows[k]) i++;
        if (!isSamePoint(own, k, points, i, set) || !Number.isNaN(found[i])) continue;
        found[i] = own.values[k];
        missing--;
      }
    }
    return found;
  },
});
