import { twoSidedP } from '@riesz/core/probability';

/** The chance above a value: Student's with degrees of freedom, and the normal's without. */
export const upperTail = (value: number, degrees?: number): number =>
  value < 0 ? 1 - upperTail(-value, degrees) : twoSidedP(value, degrees) / 2;

/** The point between `low` and `high` at which a condition starts to hold. */
export function bisect(holds: (value: number) => boolean, low: number, high: number): number {
  for (let halving = 0; halving < 26; halving++) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The item of least cost, where costs first fall and then rise. */
export function findLeast<Item>(items: readonly Item[], cost: (item: Item) => number): Item {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (cost(items[middle + 1]) < cost(items[middle])) low = middle + 1;
    else high = middle;
  }
  return items[low];
}
