import { type Declared, type Fit, gather, type Points } from '@riesz/core';
import { areEqual, countBelow } from '@riesz/core/columns';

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

/** A fit that adds what it predicts to some recordings, so that its values can outlive it. */
export function recordInto(recordings: Recording[], fit: Fit): Fit {
  return {
    ...declaredBy(fit),
    predict(points) {
      const { rows, replaced } = points;
      const earlier = recordings.find(
        (own) => own.rows === rows && replaced.every((set, j) => areEqual(set, own.replaced[j])),
      );
      const values = earlier?.values ?? fit.predict(points);
      if (!earlier) recordings.push({ rows, replaced, values });
      return values.slice();
    },
  };
}

/** A recording, with the inputs that it or some other points set: their values at its points, and at those. */
interface Source extends Recording {
  readonly pairs: readonly (readonly [recorded: Float64Array, wanted: Float64Array])[];
}

/** Fills in the values that a source has at some rising rows, and counts them. */
function copyFrom(
  { rows: own, values, pairs }: Source,
  rows: Int32Array,
  found: Float64Array,
): number {
  let count = 0;
  for (let k = 0, i = 0; k < own.length; k++) {
    while (i < rows.length && rows[i] < own[k]) i++;
    let isSame = rows[i] === own[k] && Number.isNaN(found[i]);
    for (let c = 0; c < pairs.length; c++) isSame &&= pairs[c][0][k] === pairs[c][1][i];
    if (!isSame) continue;
    found[i] = values[k];
    count++;
  }
  return count;
}

/** Recorded values as a fit, for points whose rows rise. It is NaN at any other point. */
export const recall = (recordings: readonly Recording[], declared: Declared): Fit => ({
  ...declaredBy(declared),
  predict(points) {
    const { inputs, rows, replaced } = points;
    const setIn = (own: Recording): number[] =>
      [...inputs.keys()].filter((j) => replaced[j] ?? own.replaced[j]);
    // With many arms, most recordings are of other points. Their first point shows it.
    const isLikely = (own: Recording): boolean => {
      const [row] = own.rows;
      const i = countBelow(rows, row);
      const observed = (j: number): number => inputs[j].values[row];
      return (
        rows[i] === row &&
        setIn(own).every(
          (j) => (replaced[j]?.[i] ?? observed(j)) === (own.replaced[j]?.[0] ?? observed(j)),
        )
      );
    };
    const likely = new Set(recordings.filter(isLikely));
    const found = new Float64Array(rows.length).fill(NaN);
    let missing = rows.length;
    for (const own of new Set([...likely, ...recordings])) {
      if (missing === 0) break;
      const read = (at: Omit<Points, 'inputs'>, j: number): Float64Array =>
        at.replaced[j] ?? gather(inputs[j].values, at.rows);
      const pairs = setIn(own).map((j) => [read(own, j), read(points, j)] as const);
      missing -= copyFrom({ ...own, pairs }, rows, found);
    }
    return found;
  },
});
