import { type Points, readInput, slicePoints } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';

/** One treatment's step in a trie over joint values, which grows only with the cells that occur. */
interface Branch {
  readonly input: number;
  /** The digit of each value, unless the values are their own digits. */
  readonly digits?: Map<number, number>;
  readonly radix: number;
  /** `parent * radix + digit` to the child, or -1. */
  readonly children: Int32Array;
}

/** The combinations of marked treatments that occur in a problem. */
export interface Cells {
  readonly branches: readonly Branch[];
  readonly count: number;
  /** The cell of each of the problem's points. */
  readonly ofPoint: Int32Array;
}

/**
 * Moves each point from its parent to its child, or to -1. When `growing`, children are made as
 * they appear. Returns how many were made, or -1 if a value had no digit.
 */
function descend(points: Points, branch: Branch, nodes: Int32Array, growing = false): number {
  const { input, digits, radix, children } = branch;
  const { rows } = points;
  const { values } = points.inputs[input];
  const replaced = digits
    ? readInput(points, input).map((value) => digits.get(value) ?? -1)
    : points.replaced[input];
  const source = replaced ?? values;
  const direct = replaced !== undefined;
  const limit = radix | 0;
  let count = 0;
  let strays = 0;
  for (let i = 0, length = nodes.length; i < length; i++) {
    const value = source[direct ? i : rows[i]];
    const digit = value | 0;
    const parent = nodes[i];
    if (digit !== value || (digit | parent) < 0 || digit >= limit) {
      nodes[i] = -1;
      strays++;
      continue;
    }
    const at = (Math.imul(parent, limit) + digit) | 0;
    let child = children[at];
    if (child < 0 && growing) children[at] = child = count++;
    nodes[i] = child;
  }
  return strays > 0 ? -1 : count;
}

export function findCells(points: Points): Cells {
  const branches: Branch[] = [];
  const ofPoint = new Int32Array(points.rows.length);
  let count = 1;
  points.inputs.forEach(({ treatment, levels }, input) => {
    if (!treatment) return;
    const parents = count;
    const createBranch = (radix: number, digits?: Map<number, number>): Branch => {
      return { input, digits, radix, children: new Int32Array(parents * radix).fill(-1) };
    };
    let branch = createBranch(levels?.length ?? 2);
    count = descend(points, branch, ofPoint, true);
    if (count < 0) {
      const values = [...new Set(readInput(points, input))];
      branch = createBranch(values.length, new Map(values.map((value, digit) => [value, digit])));
      ofPoint.set(locate(branches, points));
      count = descend(points, branch, ofPoint, true);
    }
    branches.push(branch);
  });
  return { branches, count, ofPoint };
}

/** The cell of each point; -1 for a combination that the problem did not have. */
export function locate(
  branches: Cells['branches'],
  points: Points,
  nodes: Int32Array = new Int32Array(points.rows.length),
): Int32Array {
  for (const branch of branches) descend(points, branch, nodes);
  return nodes;
}

/** The ascending positions of the points in each cell. */
export function positionsByCell(
  { branches, count }: Pick<Cells, 'branches' | 'count'>,
  points: Points,
): Int32Array[] {
  const cells = locate(branches, points);
  const sizes = new Int32Array(count);
  for (let j = 0; j < cells.length; j++) if (cells[j] >= 0) sizes[cells[j]]++;
  const lists = Array.from(sizes, (size) => new Int32Array(size));
  for (let j = cells.length - 1; j >= 0; j--) {
    if (cells[j] >= 0) lists[cells[j]][--sizes[cells[j]]] = j;
  }
  return lists;
}

/** `d1 = 1, arm = "b"`: the cell of one point, as a user reads it. */
export function cellName(points: Points, position: number): string {
  const point = slicePoints(points, position, position + 1);
  return points.inputs
    .flatMap((input, index) => {
      if (!input.treatment) return [];
      const label = valueLabel(input, readInput(point, index)[0]);
      return `${input.name} = ${input.levels ? JSON.stringify(label) : label}`;
    })
    .join(', ');
}
