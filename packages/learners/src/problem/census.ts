import type { Problem } from '@riesz/core';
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

/** The census of a problem with one cell, whose totals stay in registers. */
function wholeCensus({ q, l, units }: Problem): Census {
  let weight = 0;
  let linearWeight = 0;
  let rows = 0;
  let sampleSize = 0;
  for (let j = 0, counted = 0; j < q.length; j++) {
    const observed = +(q[j] !== 0);
    weight += q[j];
    linearWeight += Math.abs(l[j]);
    rows += observed;
    counted &= +(j > 0 && units[j] === units[j - 1]);
    sampleSize += observed & ~counted;
    counted |= observed;
  }
  return {
    weight: Float64Array.of(weight),
    linearWeight: Float64Array.of(linearWeight),
    rows: Int32Array.of(rows),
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
