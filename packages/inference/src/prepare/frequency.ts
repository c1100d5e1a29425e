import { allRows, type Frame, positionsWhere, RieszError, sum } from '@riesz/core';
import { gatherRows, product, valueLabel } from '@riesz/core/columns';
import type { Observations } from '@riesz/regression';
import { takeRows } from './observations';

/** So many units are fitted one by one. More are fitted as about so many pieces, beside the rows. */
const PIECES = 5000;

/** The frequencies in a column, which may have gaps. */
export function frequenciesIn(frame: Frame, name: string): Float64Array {
  const { values, levels } = frame.column(name);
  return levels ? values.map((code) => Number(levels[code])) : values;
}

/** The frame without the rows that stand for no unit. */
export function dropUncounted(frame: Frame, name: string): Frame {
  const [column, counts] = [frame.column(name), frequenciesIn(frame, name)];
  const row = counts.findIndex(
    (count, own) =>
      !Number.isNaN(column.values[own]) && !(Number.isSafeInteger(count) && count >= 0),
  );
  if (row >= 0) {
    throw new RieszError(
      'invalid-weights',
      `The frequencies in "${name}" count units, so they must be whole numbers from 0, but ${frame.describeRow(row)} has ${valueLabel(column, column.values[row])}. If they are sampling weights, give them as "weights".`,
    );
  }
  const kept = positionsWhere(frame.length, (own) => counts[own] !== 0);
  if (kept.length > 0) return kept.length < frame.length ? frame.take(kept) : frame;
  throw new RieszError(
    'too-few-units',
    `"${name}" is 0 on every row, so there are no units. Check that it is the column you mean.`,
  );
}

/**
 * A table of few enough units with a row for each, so that a model makes its grids and counts from
 * them. Nothing, if it has that already, or has too many.
 */
export function repeatRows(table: Frame, name: string): Frame | undefined {
  const counts = frequenciesIn(table, name);
  const size = sum(counts);
  if (!(size > table.length && size <= PIECES)) return undefined;
  const rows = Int32Array.from([...counts].flatMap((count, row) => Array<number>(count).fill(row)));
  return table.take(rows).with([[name, { values: new Float64Array(size).fill(1) }]]);
}

/**
 * Cuts each row that stands for many units into adjacent pieces. A learner counts rows, and a fold
 * holds out whole ones: left as it is, a table of counts would be fitted as a tiny sample.
 */
export function splitIntoPieces(observations: Observations, isClustered: boolean): Observations {
  const { frame, units, weights, counts } = observations;
  if (!weights || !counts) return observations;
  const [largest, least] = [Math.ceil(sum(counts) / PIECES), Math.floor(PIECES / frame.length)];
  const [sources, sizes]: number[][] = [[], []];
  counts.forEach((count, row) => {
    const pieces = Math.min(count, Math.max(least, Math.ceil(count / largest)));
    for (let k = 0; k < pieces; k++) {
      sources.push(row);
      sizes.push(Math.floor((count + k) / pieces));
    }
  });
  const [rows, own] = [Int32Array.from(sources), Float64Array.from(sizes)];
  return {
    ...takeRows(observations, rows),
    units: isClustered ? gatherRows(units, rows) : allRows(rows.length),
    weights: own.map((size, i) => (size * weights[rows[i]]) / counts[rows[i]]),
    counts: own,
  };
}

/** Values on pieces, with each piece's replaced by the mean over its row's units. */
export function averagePieces(
  { frame, counts }: Observations,
  values: Float64Array,
  rows = allRows(frame.length),
): Float64Array {
  if (!counts) return values;
  const [origin, means] = [gatherRows(frame.origin(), rows), new Float64Array(rows.length)];
  for (let start = 0, end = 0; start < rows.length; start = end) {
    let [total, size] = [0, 0];
    for (; origin[end] === origin[start]; end++) {
      total += counts[rows[end]] * values[end];
      size += counts[rows[end]];
    }
    means.fill(total / size, start, end);
  }
  return means;
}

/** Each row's total, as the part of one of its units. */
export const perUnit = (
  { counts }: { counts?: Float64Array },
  totals: Float64Array,
): Float64Array => (counts ? totals.map((total, row) => total / counts[row]) : totals);

/** Totals on pieces, shared out again among the pieces of each row by their sizes. */
export const spreadOverPieces = (sample: Observations, totals: Float64Array): Float64Array =>
  sample.counts ? product(sample.counts, averagePieces(sample, perUnit(sample, totals))) : totals;
