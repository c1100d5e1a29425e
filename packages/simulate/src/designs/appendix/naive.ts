import type { Columns } from '../../data/design';
import { meanWhere, numbers } from '../../data/draw';

/** A column's mean where `d` is 1, and where it is 0. */
export function armMeans(data: Columns, name: string): [treated: number, control: number] {
  const [d, values] = [numbers(data, 'd'), numbers(data, name)];
  return [meanWhere(values, (row) => d[row] === 1), meanWhere(values, (row) => d[row] === 0)];
}

/** The difference in mean outcomes, with no adjustment. */
export function rawDifference(data: Columns): { effect: number } {
  const [treated, control] = armMeans(data, 'y');
  return { effect: treated - control };
}
