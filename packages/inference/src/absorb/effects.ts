import { allRows, type Points, readInput, sum } from '@riesz/core';
import { distinctValues, gatherRows } from '@riesz/core/columns';
import type { Levels } from './levels';

/** Which fixed effects a point has: one of each category, all numbered in one series up to `size`. */
export interface EffectIndex {
  readonly size: number;
  locate(points: Points): Int32Array[];
}

/** A level with this many rows in every treatment cell can have an effect for each cell. */
const ROWS_A_CELL = 5;
/** The levels that share their treatment effects need this many rows outside their commonest cells. */
const LEAST_SHARED = 20;

/** The joint cells of the treatments, as mixed-radix numbers. */
function numberCells(observed: Points): { count: number; locate(points: Points): Int32Array } {
  const treatments = observed.inputs.flatMap(({ name, treatment }, k) =>
    treatment ? { name, arms: distinctValues({ values: readInput(observed, k) }) } : [],
  );
  return {
    count: treatments.reduce((count, { arms }) => count * arms.length, 1),
    locate(points) {
      const cells = new Int32Array(points.rows.length);
      for (const { name, arms } of treatments) {
        const values = readInput(
          points,
          points.inputs.findIndex((input) => input.name === name),
        );
        values.forEach((value, i) => (cells[i] = cells[i] * arms.length + arms.indexOf(value)));
      }
      return cells;
    },
  };
}

/**
 * Flags the levels that get an effect for each cell. The thin ones share their treatment effects,
 * and take in the next thinnest until they are at least half as evenly split as the whole sample.
 */
function findWellFilled(
  { ids, count }: Levels,
  cells: Int32Array,
  width: number,
  counts?: Float64Array,
): Uint8Array {
  const sizes = new Float64Array(count * width);
  ids.forEach((id, i) => (sizes[id * width + cells[i]] += counts?.[i] ?? 1));
  const cellsIn = (id: number): Float64Array => sizes.subarray(id * width, (id + 1) * width);
  const least = Float64Array.from(allRows(count), (id) => Math.min(...cellsIn(id)));
  const evenness = sum(least) / sum(sizes);
  const wellFilled = new Uint8Array(count).fill(1);
  let [rows, scarce] = [0, 0];
  for (const id of allRows(count).sort((a, b) => least[a] - least[b])) {
    const enough = rows === 0 || scarce >= Math.max(LEAST_SHARED, (evenness * rows) / 2);
    if (least[id] >= ROWS_A_CELL && enough) break;
    wellFilled[id] = 0;
    rows += sum(cellsIn(id));
    scarce += least[id];
  }
  return wellFilled;
}

/**
 * The fixed effects of a regression. They are additive, but where a sole category's levels are large
 * each has its own treatment effect too, so that an average effect weights them by their sizes.
 */
export function indexEffects(
  categories: readonly Levels[],
  observed: Points,
  counts?: Float64Array,
): EffectIndex {
  const [{ ids, count }] = categories;
  const cells = numberCells(observed);
  const width = cells.count;
  if (
    categories.length === 1 &&
    width > 1 &&
    count * width <= (counts ? sum(counts) : observed.rows.length)
  ) {
    const own = { ids: gatherRows(ids, observed.rows), count };
    const wellFilled = findWellFilled(own, cells.locate(observed), width, counts);
    return {
      size: count * width,
      locate: (points) => [
        cells.locate(points).map((cell, i) => {
          const id = ids[points.rows[i]];
          return id * width + wellFilled[id] * cell;
        }),
      ],
    };
  }
  const starts = [0];
  categories.forEach((category, k) => starts.push(starts[k] + category.count));
  const numbered = categories.map((own, k) => own.ids.map((id) => starts[k] + id));
  return {
    size: starts[categories.length],
    locate: ({ rows }) => numbered.map((own) => gatherRows(own, rows)),
  };
}
