import {
  allRows,
  entryOf,
  evaluate,
  type Frame,
  gather,
  gatherRows,
  type Graph,
  positionsWhere,
  sum,
  type Term,
} from '@riesz/core';

/** Rows that are ready for a graph: sorted by unit, and each with a positive weight. */
export interface Observations {
  readonly frame: Frame;
  readonly weights?: Float64Array;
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
}

export const termsOf = (graph: Graph): Term[] => [...graph.roots, ...graph.stages];

export const unitCount = ({ units }: Observations): number => units[units.length - 1] + 1;

export function subgroupsOf(graph: Graph, frame: Frame): Map<Term, Int32Array> {
  const everyone = allRows(frame.length);
  const byCondition = new Map<string, Int32Array>();
  const members = ({ among }: Term): Int32Array => {
    if (!among) return everyone;
    const key = JSON.stringify(among);
    let rows = byCondition.get(key);
    if (!rows) {
      const holds = evaluate(among, everyone, { frame });
      byCondition.set(
        key,
        (rows = positionsWhere(frame.length, (row) => Math.abs(holds[row]) > 0)),
      );
    }
    return rows;
  };
  return new Map(termsOf(graph).map((term) => [term, members(term)]));
}

export const rowsOf = ({ subgroups }: Pick<Sample, 'subgroups'>, term: Term): Int32Array =>
  entryOf(subgroups, term);

/** The sample on the rows that pass a test. */
export function restrict(sample: Sample, keeps: (row: number) => boolean): Sample {
  const kept = new Map<Int32Array, Int32Array>();
  for (const rows of new Set(sample.subgroups.values())) {
    kept.set(
      rows,
      gatherRows(
        rows,
        positionsWhere(rows.length, (i) => keeps(rows[i])),
      ),
    );
  }
  return {
    ...sample,
    subgroups: new Map([...sample.subgroups].map(([term, rows]) => [term, kept.get(rows) ?? rows])),
  };
}

export const weightsOf = ({ weights }: Observations, rows: Int32Array): Float64Array =>
  weights ? gather(weights, rows) : new Float64Array(rows.length).fill(1);

/** Each row's share of its subgroup's weight, in this sample or in a `whole` that it is part of. */
export function sharesOf(sample: Sample, term: Term, whole: Sample = sample): Float64Array {
  const rows = rowsOf(sample, term);
  if (!sample.weights) return new Float64Array(rows.length).fill(1 / rowsOf(whole, term).length);
  const total = sum(weightsOf(whole, rowsOf(whole, term)));
  return weightsOf(sample, rows).map((weight) => weight / total);
}
