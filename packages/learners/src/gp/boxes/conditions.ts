import { allRows } from '@riesz/core';
import { nameProduct } from '../components';
import { condition, type Factor } from '../factors';
import { type Sorted, sortOnce, valuesOf } from '../sorted';
import type { Training } from '../training';

/** A box is the product of its conditions. */
export type Box = readonly Factor[];

/** A covariate or one of its levels, in order. */
export interface Ordering extends Sorted {
  readonly axis: number;
  /** The condition that holds above each of its bins but the last. */
  readonly edges: readonly Factor[];
}

/** The rows as boxes see them. */
export interface Layout {
  readonly q: Float64Array;
  readonly orderings: readonly Ordering[];
  /** Each row's bin in each ordering. */
  readonly bins: Uint8Array;
  rowsIn(box: Box): Int32Array;
}

export const BINS = 40;
/** A category is split on its commonest levels. */
const MOST_LEVELS = 8;

/** Both sides of a condition are one cut. */
export const nameCut = ({ axis, at }: Factor): string => `${axis} ${at}`;

export const moveTo = ({ axis, kind, mean }: Factor, at: number): Factor =>
  condition(axis, kind === 'level' ? kind : 'step', at, mean === 0);

export const flip = (own: Factor): Factor => moveTo({ ...own, mean: 1 - own.mean }, own.at);

/** A box with a further condition, in place of any that faces the same way. */
export function narrow(box: Box, added: Factor): Box {
  const isReplaced = ({ axis, kind, mean }: Factor): boolean =>
    axis === added.axis && kind === 'step' && mean === added.mean;
  const kept = box.filter((own) => !isReplaced(own) && own.name !== added.name);
  return [...kept, added].sort((a, b) => a.axis - b.axis || a.at - b.at);
}

export const distinctBoxes = (boxes: readonly Box[]): Box[] => [
  ...new Map(boxes.map((box) => [nameProduct(box), box])).values(),
];

/** How many of some boxes have each cut. */
export function countUsers(boxes: readonly Box[]): Map<string, number> {
  const users = new Map<string, number>();
  for (const own of boxes.flat()) users.set(nameCut(own), (users.get(nameCut(own)) ?? 0) + 1);
  return users;
}

/** Sorts a covariate, or the indicator of a `level`, and cuts it into bins of about equal size. */
function sortIntoBins(
  axis: number,
  x: Float64Array,
  level?: number,
): Ordering & { bins: Uint8Array } {
  const { order, sorted } = sortOnce(x);
  const bins = new Uint8Array(x.length);
  const edges: Factor[] = [];
  const width = Math.ceil(x.length / BINS);
  for (let rank = 0, next = width; rank < x.length; rank++) {
    // A value that many rows have gets a bin to itself.
    const isDue = rank >= next || sorted[rank] === sorted[Math.min(x.length - 1, rank + width)];
    if (isDue && rank > 0 && sorted[rank] > sorted[rank - 1] && edges.length < BINS - 1) {
      const place = level ?? sorted[rank - 1] / 2 + sorted[rank] / 2;
      edges.push(condition(axis, level === undefined ? 'step' : 'level', place, true));
      next = rank + (x.length - rank) / (BINS - edges.length);
    }
    bins[order[rank]] = edges.length;
  }
  return { axis, order, sorted, edges, bins };
}

/** Treatments set no conditions. They stand for the covariates that led to them, and would hide those. */
export function layOutRows({ variables, points, q }: Training): Layout {
  const values = variables.map(({ input }) => valuesOf(points, input));
  const orderings = variables.flatMap(({ input, line, treatment, idle }, axis) => {
    if (treatment || idle) return [];
    if (!points.inputs[input].levels) return sortIntoBins(axis, values[axis]);
    const levels = line.factors.slice(0, MOST_LEVELS);
    return levels.map(({ at }) =>
      sortIntoBins(
        axis,
        values[axis].map((code) => +(code === at)),
        at,
      ),
    );
  });
  const bins = new Uint8Array(q.length * orderings.length);
  orderings.forEach((own, k) => {
    for (let row = 0; row < q.length; row++) bins[row * orderings.length + k] = own.bins[row];
  });

  const known = new Map<string, Int32Array>([['', allRows(q.length)]]);
  function rowsIn(box: Box): Int32Array {
    const found = known.get(nameProduct(box));
    if (found) return found;
    const [outer, { axis, kind, at, mean }] = [rowsIn(box.slice(0, -1)), box[box.length - 1]];
    const rows = keepRows(outer, values[axis], kind === 'level', at, mean);
    known.set(nameProduct(box), rows);
    return rows;
  }
  return { q, orderings, bins, rowsIn };
}

function keepRows(
  rows: Int32Array,
  x: Float64Array,
  isLevel: boolean,
  at: number,
  negated: number,
): Int32Array {
  const kept = new Int32Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    kept[count] = rows[i];
    count += (isLevel ? +(x[rows[i]] === at) : +(x[rows[i]] > at)) ^ negated;
  }
  return kept.slice(0, count);
}
