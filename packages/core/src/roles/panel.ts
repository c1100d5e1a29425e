import type { Frame } from '../data/frame';
import { positionsWhere } from '../data/rows';
import { RieszError, type Warning } from '../errors';
import type { Dropped, MissingPolicy } from '../graph/model';
import { counted } from '../text';

/** The table without rows that have no unit or no time, if the policy lets them go. */
export function placedRows(
  table: Frame,
  { unit, time }: { readonly unit?: string; readonly time: string },
  policy: MissingPolicy,
): { source: Frame; dropped: Dropped[]; warnings: Warning[] } {
  let source = table;
  const dropped: Dropped[] = [];
  for (const name of unit === undefined ? [time] : [unit, time]) {
    const { values } = source.column(name);
    const kept = positionsWhere(source.length, (row) => !Number.isNaN(values[row]));
    const count = source.length - kept.length;
    if (count === 0) continue;
    if (policy !== 'drop' || kept.length === 0) {
      const fix = policy === 'drop' ? '' : ', or set missing to "drop"';
      throw new RieszError(
        'missing-value',
        `Column "${name}" is missing on ${counted(count, 'row')} (first: ${source.describeRow(values.findIndex(Number.isNaN))}), and every row needs its ${name === time ? 'time' : 'unit'}. Fill it in${fix}.`,
      );
    }
    dropped.push({ reason: `the row has no "${name}"`, count });
    source = source.take(kept);
  }
  const warnings = dropped.map(({ count, reason }) => ({
    code: 'dropped-rows',
    message: `${counted(count, 'row')} left out because ${reason}.`,
  }));
  return { source, dropped, warnings };
}
