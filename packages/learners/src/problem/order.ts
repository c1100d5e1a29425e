import { countBelow } from '@riesz/core/columns';

/** The positions of some values in rising order, with ties as they came. A comparator would be slower. */
export function rising(values: Float64Array): Int32Array {
  const sorted = values.slice().sort();
  const [order, ties] = [new Int32Array(values.length), new Int32Array(values.length)];
  for (let j = 0; j < values.length; j++) {
    const first = countBelow(sorted, values[j]);
    order[first + ties[first]++] = j;
  }
  return order;
}
