import { allRows } from '@riesz/core';

/** Each value's bytes, from the least significant, changed so that they order as the values do. */
function sortKeys(values: Float64Array): Uint8Array {
  const words = new Int32Array(2 * values.length);
  const doubles = new Float64Array(words.buffer);
  for (let j = 0; j < values.length; j++) {
    // Adding zero turns −0 into 0.
    doubles[j] = values[j] + 0;
    const sign = words[2 * j + 1] >> 31;
    words[2 * j] ^= sign;
    words[2 * j + 1] ^= sign | (1 << 31);
  }
  return new Uint8Array(words.buffer);
}

/** The positions of some values in rising order, with ties as they came: a radix sort. */
export function rising(values: Float64Array): Int32Array {
  const { length } = values;
  const [keys, starts] = [sortKeys(values), new Int32Array(257)];
  let [order, next]: Int32Array[] = [allRows(length), new Int32Array(length)];
  for (let byte = 0; byte < 8; byte++) {
    starts.fill(0);
    for (let j = 0; j < length; j++) starts[keys[8 * j + byte] + 1]++;
    if (starts[keys[byte] + 1] === length) continue;
    for (let digit = 1; digit < 256; digit++) starts[digit] += starts[digit - 1];
    for (let j = 0; j < length; j++) next[starts[keys[8 * order[j] + byte]]++] = order[j];
    [order, next] = [next, order];
  }
  return order;
}
