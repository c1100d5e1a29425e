import { type Grouping, listByKey, type Population } from './groups';
import type { Timeline } from './timeline';

/** Repeated cross-sections, indexed by group and period. */
export function indexSections(timeline: Timeline, { groups, rowGroups }: Grouping): Population {
  const { source, periods, rowPeriods } = timeline;
  const count = periods.times.length;
  const keys = rowGroups.map((group, row) => group * count + rowPeriods[row]);
  const rows = listByKey(keys, groups.length * count);
  return {
    ...timeline,
    groups,
    membership: rowGroups,
    noun: 'row',
    seen: ({ id }, base, period) => [rows[id * count + base], rows[id * count + period]],
    describe: (row) => source.describeRow(row),
  };
}
