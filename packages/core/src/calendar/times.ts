import { type Column, distinctValues } from '../data/column';
import type { Frame } from '../data/frame';
import { parseTimestamp } from '../data/timestamp';
import { RieszError } from '../errors';
import { valueIn } from '../formula/labels';

type Calendar = Column['calendar'];

function recogniseCalendar(label: string): Calendar {
  if (/^\d{4}Q\d$/.test(label)) return 'quarter';
  if (/^\d{4}-\d\d$/.test(label)) return 'month';
  return parseTimestamp(label) && 'day';
}

/** The time that a label stands for, or NaN. A 0 is 0 in every calendar, since it means never. */
export function parseTime(label: string | number, calendar: Calendar): number {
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
  const calendar = codes.map((code) => recogniseCalendar(levels[code])).find(Boolean);
  const times = levels.map((label) => parseTime(label, calendar));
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
