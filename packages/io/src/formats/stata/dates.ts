import { type Cells, forms } from '../../cells/cells';
import { stataScale } from '../../cells/periods';

/** Turns the numbers into dates if the display format says so, and returns whether it did. */
export function convertDates(cells: Cells, format: string): boolean {
  const scale = stataScale(format);
  if (!scale?.calendar) return false;
  cells.calendar = scale.calendar;
  cells.values.subarray(0, cells.length).forEach((count, row) => {
    if (Number.isNaN(count)) return;
    cells.values[row] = scale.convert(count);
    cells.forms[row] = forms.date;
    if (count === 0) cells.zeroDate = cells.values[row];
  });
  return true;
}
