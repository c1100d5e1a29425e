import { gather } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { subgroupsOf } from '@riesz/regression';
import type { Plan } from '../plan/plan';

/** A plan on some of its rows alone, which are whole units. Rows and units are numbered anew. */
export function takePart(plan: Plan, rows: Int32Array): Plan {
  const { sample } = plan;
  const frame = sample.frame.take(rows);
  const units = gatherRows(sample.units, rows);
  for (let i = 0, unit = -1, last = -1; i < units.length; i++) {
    unit += +(units[i] !== last);
    last = units[i];
    units[i] = unit;
  }
  const [weights, counts] = [sample.weights, sample.counts].map((own) => own && gather(own, rows));
  return {
    ...plan,
    sample: {
      ...sample,
      frame,
      units,
      weights,
      counts,
      subgroups: subgroupsOf(sample.graph, frame),
    },
    share: rows.length / sample.frame.length,
  };
}
