/** The first position in some rising values that has at least `value`, or their number. */
export function countBelow(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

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
