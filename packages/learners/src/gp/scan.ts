import { gather, type Points } from '@riesz/core';
import { BLOCK, type Columns, withColumns } from '../simd/columns';
import { type InputAxis, type Factor, SCRATCH, writeFactors } from './factors';

/** A product of factors of different inputs. That of none is the constant. */
export type Feature = readonly Factor[];

/** Features, with the axes that their factors name. */
export interface Design {
  readonly axes: readonly InputAxis[];
  readonly features: readonly Feature[];
}

export const [ONES, WEIGHTS, SPARE] = [SCRATCH, SCRATCH + 1, SCRATCH + 2];
const FIRST_FACTOR = SCRATCH + 3;

interface Block extends Columns {
  /** The first of the columns that the caller asked for. */
  readonly own: number;
  /** Fills the column of weights from the block's part of `values`, and with zeros past its end. */
  weigh(values: Float64Array): void;
  /** The column that holds a feature times column `times`: `out`, unless it is there already. */
  product(feature: number, times: number, out: number): number;
}

/** The factors of one axis, which take the columns from `first` on. */
interface Run {
  readonly axis: number;
  readonly first: number;
  readonly factors: Factor[];
}

/** Gives each distinct factor a column. */
function layOut(features: readonly Feature[]): { count: number; runs: Run[]; columns: number[][] } {
  const distinct = new Map<string, Factor>();
  for (const feature of features) for (const factor of feature) distinct.set(factor.name, factor);
  const [runs, column] = [[] as Run[], new Map<string, number>()];
  for (const factor of [...distinct.values()].sort(
    (a, b) => a.axis - b.axis || +(a.kind > b.kind) - +(a.kind < b.kind) || a.at - b.at,
  )) {
    const [{ axis, name }, first] = [factor, FIRST_FACTOR + column.size];
    if (runs.at(-1)?.axis !== axis) runs.push({ axis, first, factors: [] });
    runs[runs.length - 1].factors.push(factor);
    column.set(name, first);
  }
  const columns = features.map((feature) => feature.map(({ name }) => column.get(name) ?? ONES));
  return { count: FIRST_FACTOR + column.size, runs, columns };
}

/** Visits the points a block at a time, with the factors in place. Returns the block's sums. */
export function scan(
  { axes, features }: Design,
  points: Points,
  room: { columns: number; sums: number },
  visit: (block: Block, start: number, end: number) => void,
): Float64Array {
  const { count, runs, columns } = layOut(features);
  return withColumns(count + room.columns, room.sums, (lent) => {
    const { values, multiply } = lent;
    let [start, end] = [0, 0];
    const block: Block = {
      ...lent,
      own: count,
      weigh(weights) {
        values.fill(0, WEIGHTS * BLOCK, (WEIGHTS + 1) * BLOCK);
        values.set(weights.subarray(start, end), WEIGHTS * BLOCK);
      },
      product(feature, times, out) {
        let result = times;
        for (const column of columns[feature]) {
          if (result !== ONES) multiply(out, result, column);
          result = result === ONES ? column : out;
        }
        return result;
      },
    };
    values.fill(1, ONES * BLOCK, (ONES + 1) * BLOCK);
    for (; start < points.rows.length; start = end) {
      end = Math.min(start + BLOCK, points.rows.length);
      const rows = points.rows.subarray(start, end);
      lent.resize(end - start);
      for (const { axis, first, factors } of runs) {
        const { input } = axes[axis];
        const replaced = points.replaced[input];
        if (replaced) lent.raw.set(replaced.subarray(start, end));
        else gather(points.inputs[input].values, rows, lent.raw);
        writeFactors(axes[axis], factors, lent, first);
      }
      visit(block, start, end);
    }
    return lent.sums.slice();
  });
}

/** Writes features `from` up to `to`, each times column `times`, to the columns from `out` on. */
export function place(block: Block, from: number, to: number, times: number, out: number): void {
  for (let feature = from; feature < to; feature++, out++) {
    const column = block.product(feature, times, out);
    if (column !== out) block.multiply(out, column, ONES);
  }
}
