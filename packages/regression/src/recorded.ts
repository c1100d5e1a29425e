import type { Fit, FitSummary, Points } from '@riesz/core';

/** A function's values at some points, as plain data. */
export interface Recording extends Omit<Points, 'inputs'> {
  readonly values: Float64Array;
}

const isSame = (a?: Float64Array, b?: Float64Array): boolean =>
  a && b ? a.every((value, i) => value === b[i]) : a === b;

/** A fit that adds what it predicts to some recordings, so that its values can outlive it. */
export function recordInto(recordings: Recording[], fit: Fit): Fit {
  return {
    summary: fit.summary,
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

/** Recorded values as a fit. It is NaN at any other point. A row may appear once in a call. */
export function recall(recordings: readonly Recording[], summary: FitSummary): Fit {
  return {
    summary,
    predict({ inputs, rows, replaced }) {
      const found = new Float64Array(rows.length).fill(NaN);
      const places = new Int32Array(rows.reduce((last, row) => Math.max(last, row), 0) + 1);
      for (let i = 0; i < rows.length; i++) places[rows[i]] = i + 1;
      for (const own of recordings) {
        const compared = [...inputs.keys()].filter((j) => replaced[j] ?? own.replaced[j]);
        for (let k = 0; k < own.rows.length; k++) {
          const row = own.rows[k];
          if (row >= places.length || places[row] === 0) continue;
          const i = places[row] - 1;
          let matches = true;
          for (const j of compared) {
            const observed = inputs[j].values[row];
            matches &&= (replaced[j]?.[i] ?? observed) === (own.replaced[j]?.[k] ?? observed);
          }
          if (matches) found[i] = own.values[k];
        }
      }
      return found;
    },
  };
}
