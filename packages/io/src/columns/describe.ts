import type { Column } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import type { ColumnDescription } from '../description';
import type { Survey } from './survey';

const mostLevels = 100;

/** The number of missing values, and the least and greatest of the others. */
function summarise(values: Float64Array): [number, number, number] {
  let missing = 0;
  let least = Infinity;
  let greatest = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value >= least && value <= greatest) continue;
    if (Number.isNaN(value)) missing++;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [missing, least, greatest];
}

export function describeColumn(column: Column, found: Survey): Omit<ColumnDescription, 'name'> {
  const { values, levels, calendar } = column;
  const [missing, least, greatest] = summarise(values);
  if (missing === values.length) return { type: 'empty', missing };
  if (levels) {
    const levelCount = levels.length;
    return { type: 'category', missing, levels: levels.slice(0, mostLevels), levelCount };
  }
  if (calendar) {
    const type = calendar === 'day' ? 'date' : calendar;
    return { type, missing, range: [valueLabel(column, least), valueLabel(column, greatest)] };
  }
  const labels = [...(found.cells.valueLabels ?? [])].slice(0, mostLevels);
  return {
    type: found.counts.truth > 0 ? 'boolean' : 'number',
    missing,
    range: [least, greatest],
    ...(labels.length > 0 && { valueLabels: labels.map(([value, label]) => ({ value, label })) }),
  };
}
