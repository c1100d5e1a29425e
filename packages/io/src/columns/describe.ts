import type { Column } from '@riesz/core';
import { labelOf } from '@riesz/core/columns';
import type { ColumnDescription } from '../description';
import type { Survey } from './survey';

const mostLevels = 100;

export function describeColumn(column: Column, found: Survey): Omit<ColumnDescription, 'name'> {
  const { values, levels, calendar } = column;
  let [missing, least, greatest] = [0, Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) missing++;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  if (missing === values.length) return { type: 'empty', missing };
  if (levels) {
    const levelCount = levels.length;
    return { type: 'category', missing, levels: levels.slice(0, mostLevels), levelCount };
  }
  if (calendar) {
    const type = calendar === 'day' ? 'date' : calendar;
    return { type, missing, range: [labelOf(column, least), labelOf(column, greatest)] };
  }
  const labels = [...(found.cells.valueLabels ?? [])].slice(0, mostLevels);
  return {
    type: found.counts.truth > 0 ? 'boolean' : 'number',
    missing,
    range: [least, greatest],
    ...(labels.length > 0 && { valueLabels: labels.map(([value, label]) => ({ value, label })) }),
  };
}
