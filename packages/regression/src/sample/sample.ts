import { allRows, type Frame, gather, sum } from '@riesz/core';
import { gatherRows, markedRows } from '@riesz/core/columns';
import { lookUp, evaluate, type Graph, type Memo, type Term } from '@riesz/core/engine';

/** Rows that are ready for a graph: sorted by unit, and each with a positive weight. */
export interface Observations {
  readonly frame: Frame;
  readonly weights?: Float64Array;
  /** How many identical units each row stands for. The weights allow for it already. */
  readonly counts?: Float64Array;
  /** Each row's unit (or cluster), counted from 0 without gaps. */
  readonly units: Int32Array;
}

/** A bound graph with the rows that it is taken over: all the data, or one side of a split. */
export interface Sample extends Observations {
  readonly graph: Graph;
  /** The discrete columns that formulas set to their own levels. */
  readonly treatments: ReadonlySet<string>;
  /** Each term's subgroup. Terms over the same subgroup share one array. */
  readonly subgroups: ReadonlyMap<Term, Int32Array>;
  /** In a study of several outcomes, the work that they share. */
  readonly memo?: Memo;
}

export const termsOf = (graph: Graph): Term[] => [...graph.roots, ...graph.stages];

export const unitCount = ({ units }: Observations): number => units[units.length - 1] + 1;

/** The number of units that some rows stand for. */
export const sizeOf = ({ frame, counts }: Observations, rows?: Int32Array): number =>
  counts ? sum(rows ? gather(counts, rows) : counts) : (rows ?? frame).length;

function rowsWhere(holds: Float64Array): Int32Array {
  const marks = new Uint8Array(holds.length);
  for (let row = 0; row < holds.length; row++) marks[row] = +(Math.abs(holds[row]) > 0);
  return markedRows(marks);
}

export function subgroupsOf(graph: Graph, frame: Frame): Map<Term, Int32Array> {
  const everyone = allRows(frame.length);
  const byCondition = new Map<string, Int32Array>();
  const members = ({ among }: Term): Int32Array => {
    if (!among) return everyone;
    const key = JSON.stringify(among);
    const rows = byCondition.get(key) ?? rowsWhere(evaluate(among, everyone, { frame }));
    byCondition.set(key, rows);
    return rows;
  };
  return new Map(termsOf(graph).map((term) => [term, members(term)]));
}

export const rowsOf = ({ subgroups }: Pick<Sample, 'subgroups'>, term: Term): Int32Array =>
  lookUp(subgroups, term);

function splitRows(
  rows: Int32Array,
  units: Int32Array,
  foldOf: Uint16Array,
  fold: number,
): { inside: Int32Array; outside: Int32Array } {
  const sorted = new Int32Array(rows.length);
  let count = 0;
  // Each row is written at both ends and kept at one, since a branch on its fold is a coin toss.
  for (let i = 0; i < rows.length; i++) {
    sorted[i - count] = sorted[rows.length - 1 - count] = rows[i];
    count += +(foldOf[units[rows[i]]] === fold);
  }
  const edge = rows.length - count;
  return { inside: sorted.subarray(edge).reverse(), outside: sorted.subarray(0, edge) };
}

/** The sample on the units of one fold, and on all the others. */
export function splitSample(
  sample: Sample,
  foldOf: Uint16Array,
  fold: number,
): { inside: Sample; outside: Sample } {
  const { subgroups, units } = sample;
  const halves = new Map(
    [...new Set(subgroups.values())].map((rows) => [rows, splitRows(rows, units, foldOf, fold)]),
  );
  const on = (side: 'inside' | 'outside'): Sample => ({
    ...sample,
    subgroups: new Map([...subgroups].map(([term, rows]) => [term, lookUp(halves, rows)[side]])),
  });
  return { inside: on('inside'), outside: on('outside') };
}

/** The unit of each of some rows. Without clusters that is the row itself. */
export const unitsAt = (sample: Observations, rows: Int32Array): Int32Array =>
  unitCount(sample) === sample.units.length ? rows : gatherRows(sample.units, rows);

export const weightsOf = ({ weights }: Observations, rows: Int32Array): Float64Array =>
  weights ? gather(weights, rows) : new Float64Array(rows.length).fill(1);

/** Each row's share of its subgroup's weight, in this sample or in a `whole` that it is part of. */
export function sharesOf(sample: Sample, term: Term, whole: Sample = sample): Float64Array {
  const rows = rowsOf(sample, term);
  if (!sample.weights) return new Float64Array(rows.length).fill(1 / rowsOf(whole, term).length);
  const total = sum(weightsOf(whole, rowsOf(whole, term)));
  const shares = weightsOf(sample, rows);
  for (let i = 0; i < shares.length; i++) shares[i] /= total;
  return shares;
}
