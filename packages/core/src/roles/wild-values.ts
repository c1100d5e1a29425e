import { valueLabel } from '../data/column';
import type { Frame } from '../data/frame';
import { positionsWhere } from '../data/rows';
import { RieszError } from '../errors';
import { counted } from '../text';

/** Wild values carry this share of a column's sum of squares. */
const NEARLY_ALL = 0.9;
/** They lie so many times as far from the median as any other value, */
const LEAST_RATIO = 25;
/** and a tail like that of the next values would leave such a gap less often than this. */
const CHANCE = 1e-6;
const TAIL = 30;
/** This many times as far needs no such proof, which a rare dummy could not give. */
const SURE_RATIO = 10_000;
/** A code on more rows than this is a group of its own, and no stray cell. */
const MOST_WILD = { rows: 3, share: 0.01 };
/** A median from so many rows is near enough. */
const MOST_SORTED = 1000;

/**
 * The chance of a gap this wide above some distances, in falling order. In a Pareto tail, however
 * long, the logarithm of the k-th value over the next is exponential with a mean in 1 / k.
 */
function chanceOfGap(ratio: number, rest: Float64Array): number {
  if (!(rest[TAIL] > 0)) return 1;
  let spacings = 0;
  for (let k = 0; k < TAIL; k++) spacings += (k + 2) * Math.log(rest[k] / rest[k + 1]);
  return (1 + Math.log(ratio) / spacings) ** -TAIL;
}

/** How far from a centre the finite values reach, and how many they are. */
function measureReach(values: Float64Array, centre: number): { farthest: number; known: number } {
  const reach = { farthest: 0, known: values.length };
  for (let i = 0; i < values.length; i++) {
    const distance = Math.abs(values[i] - centre);
    if (distance <= reach.farthest) continue;
    if (distance < Infinity) reach.farthest = distance;
    else reach.known--;
  }
  return reach;
}

/** The positions of the few values that lie beyond any tail that the others could have. */
function findWild(values: Float64Array): Int32Array {
  const { length } = values;
  const step = Math.ceil(length / MOST_SORTED);
  const some = new Float64Array(Math.ceil(length / step)).map((_, i) => values[i * step]);
  const finite = some.filter(Number.isFinite).sort();
  const median = finite[finite.length >> 1];
  const { farthest, known } = measureReach(values, median);
  let far = 0;
  const most = Math.max(MOST_WILD.rows, MOST_WILD.share * known);
  for (let i = 0; i < length && far <= most; i++)
    far += +(Math.abs(values[i] - median) * LEAST_RATIO > farthest);
  if (far > most || known === 0) return new Int32Array(0);

  const distances = values.map((value) => (Number.isFinite(value) ? Math.abs(value - median) : 0));
  const sorted = distances.slice().sort().reverse();
  const squares = sorted.map((distance) => (distance / farthest) ** 2);
  const total = squares.reduce((sum, square) => sum + square, 0);
  for (let k = 0, carried = 0; k < most && sorted[k + MOST_WILD.rows + 1] > 0; k++) {
    carried += squares[k];
    const ratio = sorted[k] / sorted[k + 1];
    if (carried < NEARLY_ALL * total || ratio < LEAST_RATIO) continue;
    if (ratio >= SURE_RATIO || chanceOfGap(ratio, sorted.subarray(k + 1)) < CHANCE)
      return positionsWhere(values.length, (i) => distances[i] >= sorted[k]);
  }
  return new Int32Array(0);
}

/**
 * Refuses a column in which a stray cell, such as the code 999999, carries nearly all the variance.
 * That one row would set every slope in the column, and leave the others unadjusted.
 */
export function checkNotWild(frame: Frame, name: string): void {
  const column = frame.column(name);
  const wild = column.levels ? [] : findWild(column.values);
  if (wild.length === 0) return;
  const [row] = wild;
  const others =
    wild.length > 1 ? `, and as far out on ${counted(wild.length - 1, 'other row')}` : '';
  throw new RieszError(
    'wild-value',
    `Column "${name}" is ${valueLabel(column, column.values[row])} at ${frame.describeRow(row)}${others}. That is over ${LEAST_RATIO} times as far from its median as any other value, and would decide the fit alone. ` +
      'If it is a code for a missing value, list it in "missingValues" under "read", or blank it. If it is an error, correct it or leave the row out with "where". If it is real, use a logarithm, or cap it with min() in "columns".',
  );
}
