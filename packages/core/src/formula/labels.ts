import { type Column, valueLabel } from '../data/column';
import { parseTimestamp } from '../data/timestamp';
import { RieszError } from '../errors';
import { listed, suggestion } from '../text';

const truths = new Map([
  ['true', 1],
  ['yes', 1],
  ['false', 0],
  ['no', 0],
]);

/** The number that a label stands for: a numeral's value, 1 for yes and true; else NaN. */
export const numberOfLabel = (label: string): number =>
  truths.get(label.trim().toLowerCase()) ?? (label.trim() === '' ? NaN : Number(label));

/** The stored value that a label or a number stands for in a column: for a category, its code. */
export function valueIn(name: string, column: Column, wanted: string | number): number {
  const { levels } = column;
  const alias = column.aliases?.get(wanted);
  if (alias !== undefined) return alias;
  if (levels) {
    const exact = levels.indexOf(String(wanted));
    const code = exact >= 0 ? exact : levels.findIndex((label) => numberOfLabel(label) === wanted);
    if (code >= 0) return code;
    const hint =
      (typeof wanted === 'string' && suggestion(wanted, levels)) ||
      ` Its levels are ${listed(levels)}.`;
    throw new RieszError(
      'unknown-level',
      `Column "${name}" has no level ${JSON.stringify(wanted)}.${hint}`,
    );
  }
  if (typeof wanted === 'number') return wanted;
  const value = column.calendar ? dateIn(column, wanted) : numberOfLabel(wanted);
  if (Number.isFinite(value)) return value;
  const example = column.calendar
    ? `a date such as '${valueLabel(column, column.values.find(Number.isFinite) ?? 0)}'`
    : 'a number';
  throw new RieszError(
    'unknown-level',
    `Column "${name}" holds no labels, so "${wanted}" cannot be one of its values. Use ${example}.`,
  );
}

function dateIn(column: Column, label: string): number {
  if (column.calendar === 'day') return parseTimestamp(label)?.days ?? NaN;
  const [, year, quarter, month] = /^(\d{4})(?:Q(\d)|-(\d\d))/.exec(label) ?? [];
  const value =
    column.calendar === 'month'
      ? Number(year) * 12 + Number(month) - 1
      : Number(year) * 4 + Number(quarter) - 1;
  return Number.isFinite(value) && valueLabel(column, value) === label ? value : NaN;
}
