import { type Points, positionsWhere, type Problem, takePoints, unitDraw } from '@riesz/core';
import { cholesky } from '@riesz/core/matrix';
import type { Basis, Bumps } from './basis';
import { eachBlock } from './block';

/** Gaussian bumps at landmarks, and the kernel between the landmarks: their squared norm. */
export interface KernelBumps extends Bumps {
  readonly centres: readonly Float64Array[];
  readonly norm: Float64Array;
}

/** A line of the basis, and what multiplies its squared difference in the kernel's exponent. */
export interface WeightedLine {
  readonly feature: number;
  readonly weight: number;
}

/** A landmark that the others explain this well would add only rounding error. */
const REDUNDANT = 1e-5;

/**
 * The lines of observed points in a random order, a row for each, without repeats. Every unit gives
 * one point before any gives a second. A point's draw is divided by its `favour`.
 */
export function drawLandmarks(
  basis: Basis,
  { points, q, units }: Pick<Problem, 'points' | 'q' | 'units'>,
  count: number,
  seed: number,
  favour: (position: number) => number = () => 1,
): Float64Array[] {
  const draws = new Float64Array(q.length).fill(Infinity);
  for (let j = 0, previous = NaN, rank = 0; j < q.length; j++) {
    if (q[j] === 0) continue;
    rank = units[j] === previous ? rank + 1 : 0;
    previous = units[j];
    draws[j] = rank + unitDraw(seed + rank, units[j]) / favour(j);
  }
  const cut = draws.slice().sort()[Math.min(4 * count, draws.length) - 1];
  const positions = positionsWhere(q.length, (j) => q[j] > 0 && draws[j] <= cut);
  positions.sort((a, b) => draws[a] - draws[b]);
  const distinct = new Map(
    readLines(basis, takePoints(points, positions)).map((row) => [row.join(), row]),
  );
  return [...distinct.values()].slice(0, count);
}

function readLines(basis: Basis, points: Points): Float64Array[] {
  const rows: Float64Array[] = [];
  eachBlock(basis, points, ({ values, stride }, _, length) => {
    for (let i = 0; i < length; i++) {
      rows.push(new Float64Array(basis.lines.length + 1).map((_, k) => values[k * stride + i]));
    }
  });
  return rows;
}

function similarity(a: Float64Array, b: Float64Array, axes: readonly WeightedLine[]): number {
  let exponent = 0;
  for (const { feature, weight } of axes) exponent -= weight * (a[feature] - b[feature]) ** 2;
  return Math.exp(exponent);
}

/** The similarity of a block's points to one centre. */
function writeBump(
  centre: Float64Array,
  axes: readonly WeightedLine[],
  values: Float64Array,
  stride: number,
  into: Float64Array,
): void {
  const { length } = into;
  into.fill(0);
  for (const axis of axes) {
    const [weight, middle, from] = [axis.weight, centre[axis.feature], axis.feature * stride];
    for (let i = 0; i < length; i++) {
      const difference = values[from + i] - middle;
      into[i] -= weight * difference * difference;
    }
  }
  for (let i = 0; i < length; i++) into[i] = Math.exp(into[i]);
}

export function gaussianBumps(
  landmarks: readonly Float64Array[],
  axes: readonly WeightedLine[],
): KernelBumps {
  const between = (rows: readonly Float64Array[]): Float64Array => {
    const matrix = new Float64Array(rows.length ** 2);
    for (let a = 0; a < rows.length; a++) {
      for (let b = 0; b <= a; b++) {
        matrix[a * rows.length + b] = matrix[b * rows.length + a] = similarity(
          rows[a],
          rows[b],
          axes,
        );
      }
    }
    return matrix;
  };
  const { kept } = cholesky(between(landmarks), landmarks.length, { tolerance: REDUNDANT });
  const centres = kept.map((index) => landmarks[index]);
  return {
    centres,
    count: centres.length,
    norm: between(centres),
    write(values, to, stride, length) {
      centres.forEach((centre, c) => {
        writeBump(
          centre,
          axes,
          values,
          stride,
          values.subarray(to + c * stride, to + c * stride + length),
        );
      });
    },
  };
}
