import type { Points } from '@riesz/core';
import { findCells, locate } from '../linear/design/cells';

/** Finds the joint level of the treatments: a number from 0, or -1 for one that was never seen. */
export interface Cells {
  readonly count: number;
  of(points: Points): Int32Array;
}

export function cellsOf(training: Points): Cells {
  const { branches, count } = findCells(training);
  return { count, of: (points) => locate(branches, points) };
}

/** The ascending positions in each cell. */
export function positionsByCell(cells: Cells, points: Points): Int32Array[] {
  const cellOf = cells.of(points);
  const sizes = new Int32Array(cells.count);
  for (let j = 0; j < cellOf.length; j++) if (cellOf[j] >= 0) sizes[cellOf[j]]++;
  const lists = Array.from(sizes, (size) => new Int32Array(size));
  for (let j = cellOf.length - 1; j >= 0; j--) {
    if (cellOf[j] >= 0) lists[cellOf[j]][--sizes[cellOf[j]]] = j;
  }
  return lists;
}
