import { type Column, distinctValues } from '../data/column';
import type { Frame } from '../data/frame';
import { positionsWhere } from '../data/rows';
import { RieszError, type Warning } from '../errors';
import { valueIn } from '../formula/labels';
import type { Dropped, MissingPolicy } from '../graph/model';
import { counted } from '../text';

type Calendar = Column['calendar'];

function detectCalendar(label: string): Calendar {
  if (/^\d{4}Q\d$/.test(label)) return 'quarter';
  if (/^\d{4}-\d\d$/.test(label)) return 'month';
  return /^\d{4}-\d\d-\d\d$/.test(label) ? 'day' : undefined;
}

/** The time that a label stands for, or NaN. A 0 is 0 in every calendar, since it means never. */
export function timeOf(label: string | number, calendar: Calendar): number {
  if (Number(label) === 0) return 0;
  if (/^inf$/i.test(String(label))) return Infinity;
  try {
    return valueIn('', { values: new Float64Array(0), calendar }, String(label));
  } catch (error) {
    if (error instanceof RieszError) return NaN;
    throw error;
  }
}

/** A column of times as numbers, also when it arrives as labels. */
export function timesIn(frame: Frame, name: string, hint = ''): Column {
  const column = frame.column(name);
  const { levels } = column;
  if (!levels) return column;
  const codes = distinctValues(column);
  const calendar = codes.map((code) => detectCalendar(levels[code])).find(Boolean);
  const times = levels.map((label) => timeOf(label, calendar));
  const stray = codes.find((code) => Number.isNaN(times[code]));
  if (stray === undefined) {
    return { values: column.values.map((code) => times[code] ?? NaN), calendar };
  }
  throw new RieszError(
    'invalid-time',
    `Column "${name}" holds "${levels[stray]}" (${frame.describeRow(column.values.indexOf(stray))}), which is no time. ` +
      `Use numbers, or dates in one of the forms 2004-01-31, 2004-01 and 2004Q1.${hint}`,
  );
}

/** The table without rows that have no unit or no time, if the policy lets them go. */
export function placedRows(
  table: Frame,
  { unit, time }: { readonly unit: string; readonly time: string },
  policy: MissingPolicy,
): { source: Frame; dropped: Dropped[]; warnings: Warning[] } {
  let source = table;
  const dropped: Dropped[] = [];
  for (const name of [unit, time]) {
    const { values } = source.column(name);
    const kept = positionsWhere(source.length, (row) => !Number.isNaN(values[row]));
    const count = source.length - kept.length;
    if (count === 0) continue;
    if (policy !== 'drop' || kept.length === 0) {
      const fix = policy === 'drop' ? '' : ', or set missing to "drop"';
      throw new RieszError(
        'missing-value',
        `Column "${name}" is missing on ${counted(count, 'row')} (first: ${source.describeRow(values.findIndex(Number.isNaN))}), and every row of a panel needs its unit and time. Fill it in${fix}.`,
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
