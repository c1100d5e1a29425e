import { type Problem, sum } from '@riesz/core';
import type { Cells } from './cells';

/** What each cell holds. Rows and units count points with `q > 0`. */
export interface Census {
  readonly weight: Float64Array;
  /** The total of `|l|`. */
  readonly linearWeight: Float64Array;
  readonly rows: Int32Array;
  readonly units: Int32Array;
  /** The number of distinct units with `q > 0` in any cell. */
  readonly sampleSize: number;
}

/** The number of distinct units with `q > 0`. */
function countUnits({ q, units }: Problem): number {
  let count = 0;
  for (let j = 0, counted = 0; j < q.length; j++) {
    const observed = +(q[j] !== 0);
    counted &= +(j > 0 && units[j] === units[j - 1]);
    count += observed & ~counted;
    counted |= observed;
  }
  return count;
}

function countNonZero(values: Float64Array): number {
  let count = 0;
  for (let j = 0; j < values.length; j++) count += +(values[j] !== 0);
  return count;
}

function sumMagnitudes(values: Float64Array): number {
  let total = 0;
  for (let j = 0; j < values.length; j++) total += Math.abs(values[j]);
  return total;
}

/**
 * The census of a problem with one cell. Each loop is a function of its own, since V8 compiles a
 * long loop while it runs and then bails out at whatever follows it, on every call.
 */
function wholeCensus(problem: Problem): Census {
  const sampleSize = countUnits(problem);
  return {
    weight: Float64Array.of(sum(problem.q)),
    linearWeight: Float64Array.of(sumMagnitudes(problem.l)),
    rows: Int32Array.of(countNonZero(problem.q)),
    units: Int32Array.of(sampleSize),
    sampleSize,
  };
}

export function takeCensus(problem: Problem, { count, ofPoint }: Cells): Census {
  if (count === 1) return wholeCensus(problem);
  const { q, l, units: unitOf } = problem;
  const [weight, linearWeight] = [new Float64Array(count), new Float64Array(count)];
  const [rows, units] = [new Int32Array(count), new Int32Array(count)];
  const latest = new Int32Array(count).fill(unitOf[0] - 1);
  let previous = unitOf[0] - 1;
  let sampleSize = 0;
  for (let j = 0; j < q.length; j++) {
    const cell = ofPoint[j];
    linearWeight[cell] += Math.abs(l[j]);
    if (q[j] === 0) continue;
    const unit = unitOf[j];
    weight[cell] += q[j];
    rows[cell]++;
    units[cell] += +(latest[cell] !== unit);
    sampleSize += +(previous !== unit);
    latest[cell] = previous = unit;
  }
  return { weight, linearWeight, rows, units, sampleSize };
}
