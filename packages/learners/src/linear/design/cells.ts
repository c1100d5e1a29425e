import { labelOf, type Points, type Problem, readInput, slicePoints } from '@riesz/core';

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

const BLOCK = 4096;

function eachBlock(
  points: Points,
  input: number,
  visit: (values: Float64Array, start: number, length: number) => void,
): void {
  const values = new Float64Array(Math.min(BLOCK, points.rows.length));
  for (let start = 0; start < points.rows.length; start += BLOCK) {
    const block = slicePoints(points, start, start + BLOCK);
    visit(readInput(block, input, values), start, block.rows.length);
  }
}

/** Moves each point from its parent to the position `parent * radix + digit`, or to -1. */
function descend(points: Points, branch: Omit<Branch, 'children'>, nodes: Int32Array): boolean {
  const { digits, radix } = branch;
  let known = true;
  eachBlock(points, branch.input, (values, start, length) => {
    for (let i = 0; i < length; i++) {
      const value = digits ? (digits.get(values[i]) ?? -1) : values[i];
      const digit = value | 0;
      if (digit === value && digit >= 0 && digit < radix) {
        nodes[start + i] = nodes[start + i] * radix + digit;
      } else {
        nodes[start + i] = -1;
        known = false;
      }
    }
  });
  return known;
}

function digitsOf(points: Points, input: number): Map<number, number> {
  const digits = new Map<number, number>();
  eachBlock(points, input, (values, _, length) => {
    for (let i = 0; i < length; i++) if (!digits.has(values[i])) digits.set(values[i], digits.size);
  });
  return digits;
}

/** Numbers the children in order of appearance, moves the points to them, and counts them. */
function grow(nodes: Int32Array, children: Int32Array): number {
  let count = 0;
  for (let i = 0; i < nodes.length; i++) {
    if (children[nodes[i]] < 0) children[nodes[i]] = count++;
    nodes[i] = children[nodes[i]];
  }
  return count;
}

export function findCells(points: Points): Cells {
  const branches: Branch[] = [];
  const ofPoint = new Int32Array(points.rows.length);
  let count = 1;
  points.inputs.forEach(({ treatment, levels }, input) => {
    if (!treatment) return;
    let step: Omit<Branch, 'children'> = { input, radix: levels?.length ?? 2 };
    if (!descend(points, step, ofPoint)) {
      const digits = digitsOf(points, input);
      step = { input, digits, radix: digits.size };
      ofPoint.set(locate(branches, points));
      descend(points, step, ofPoint);
    }
    const children = new Int32Array(count * step.radix).fill(-1);
    count = grow(ofPoint, children);
    branches.push({ ...step, children });
  });
  return { branches, count, ofPoint };
}

/** The cell of each point; -1 for a combination that the problem did not have. */
export function locate(branches: Cells['branches'], points: Points): Int32Array {
  const nodes = new Int32Array(points.rows.length);
  for (const branch of branches) {
    descend(points, branch, nodes);
    const { children } = branch;
    for (let i = 0; i < nodes.length; i++) nodes[i] = nodes[i] < 0 ? -1 : children[nodes[i]];
  }
  return nodes;
}

/** `d1 = 1, arm = "b"`: the cell of one point, as a user reads it. */
export function cellName(points: Points, position: number): string {
  const point = slicePoints(points, position, position + 1);
  return points.inputs
    .flatMap((input, index) => {
      if (!input.treatment) return [];
      const label = labelOf(input, readInput(point, index)[0]);
      return `${input.name} = ${input.levels ? JSON.stringify(label) : label}`;
    })
    .join(', ');
}

/** What each cell holds. Rows and units count points with `q > 0`. */
export interface Census {
  readonly mass: Float64Array;
  /** The total of `|l|`. */
  readonly demand: Float64Array;
  readonly rows: Int32Array;
  readonly units: Int32Array;
  /** The number of distinct units with `q > 0` in any cell. */
  readonly sampleSize: number;
}

export function takeCensus({ q, l, units: unitOf }: Problem, { count, ofPoint }: Cells): Census {
  const [mass, demand] = [new Float64Array(count), new Float64Array(count)];
  const [rows, units] = [new Int32Array(count), new Int32Array(count)];
  const latest = new Int32Array(count).fill(unitOf[0] - 1);
  let previous = unitOf[0] - 1;
  let sampleSize = 0;
  for (let j = 0; j < q.length; j++) {
    const cell = ofPoint[j];
    demand[cell] += Math.abs(l[j]);
    if (q[j] === 0) continue;
    const unit = unitOf[j];
    mass[cell] += q[j];
    rows[cell]++;
    if (latest[cell] !== unit) units[cell]++;
    if (previous !== unit) sampleSize++;
    latest[cell] = previous = unit;
  }
  return { mass, demand, rows, units, sampleSize };
}
