import { millisecondsPerDay } from '@riesz/core/columns';
import { type Cells, forms } from '../../cells/cells';

interface Clock {
  calendar: Cells['calendar'];
  /** Stata's units in one of ours, our count at the start of 1960, and our count in a year. */
  unit: number;
  epoch: number;
  year: number;
}

const days: Clock = { calendar: 'day', unit: 1, epoch: -3653, year: 365 };
const clocks = new Map<string, Clock>([
  ['d', days],
  ['c', { ...days, unit: millisecondsPerDay }],
  ['m', { calendar: 'month', unit: 1, epoch: 1960 * 12, year: 12 }],
  ['q', { calendar: 'quarter', unit: 1, epoch: 1960 * 4, year: 4 }],
]);

/**
 * Turns the numbers into dates if the display format says so, and returns whether it did. Stata
 * counts from 1960, so the 0 of a never-treated cohort looks like a date; it is taken for none when
 * every other value is more than five years later.
 */
export function convertDates(cells: Cells, format: string): boolean {
  const clock = clocks.get(/^%-?(?:t|(?=d))([dcCmq])/.exec(format)?.[1].toLowerCase() ?? '');
  if (!clock) return false;
  const values = cells.values.subarray(0, cells.length);
  const isNever = !values.some((value) => value !== 0 && value / clock.unit <= 5 * clock.year);
  cells.calendar = clock.calendar;
  values.forEach((value, row) => {
    if (Number.isNaN(value) || (value === 0 && isNever)) return;
    values[row] = value / clock.unit + clock.epoch;
    cells.forms[row] = forms.date;
  });
  return true;
}
