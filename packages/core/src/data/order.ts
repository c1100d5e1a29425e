import { allRows, gather } from './rows';

/** The leading 32 bits of each value, changed so that they order as the values do. */
function leadingBits(values: Float64Array): Int32Array {
  const [keys, double] = [new Int32Array(values.length), new Float64Array(1)];
  const words = new Int32Array(double.buffer);
  for (let j = 0; j < values.length; j++) {
    // Adding zero turns −0 into 0.
    double[0] = values[j] + 0;
    keys[j] = words[1] ^ ((words[1] >> 31) | (1 << 31));
  }
  return keys;
}

type Keyed = readonly [keys: Int32Array, order: Int32Array];

/** One pass of a radix sort, by so many `bits` of the keys from `shift` on. */
function sortByDigit(
  [keys, order]: Keyed,
  [nextKeys, nextOrder]: Keyed,
  shift: number,
  bits: number,
): void {
  const mask = 2 ** bits - 1;
  const starts = new Int32Array(mask + 2);
  for (let j = 0; j < keys.length; j++) starts[((keys[j] >>> shift) & mask) + 1]++;
  for (let digit = 1; digit <= mask; digit++) starts[digit] += starts[digit - 1];
  for (let j = 0; j < keys.length; j++) {
    const at = starts[(keys[j] >>> shift) & mask]++;
    nextKeys[at] = keys[j];
    nextOrder[at] = order[j];
  }
}

/** The positions of some values, none of them NaN, in rising order and with ties as they came. */
export function rising(values: Float64Array): Int32Array {
  const { length } = values;
  let from: Keyed = [leadingBits(values), allRows(length)];
  let to: Keyed = [new Int32Array(length), new Int32Array(length)];
  const bits = length < 2 ** 12 ? 8 : 11;
  for (let shift = 0; shift < 32; shift += bits) {
    sortByDigit(from, to, shift, bits);
    [from, to] = [to, from];
  }
  // Few values differ in their later bits alone, and those are compared.
  const [keys, order] = from;
  for (let start = 0, end = 1; start < length; start = end++) {
    let isRising = true;
    for (; end < length && keys[end] === keys[start]; end++)
      isRising &&= values[order[end - 1]] <= values[order[end]];
    if (!isRising) order.subarray(start, end).sort((a, b) => values[a] - values[b] || a - b);
  }
  return order;
}

/** Some values, none of them NaN, ascending. */
export const sortValues = (values: Float64Array): Float64Array => gather(values, rising(values));

/** The finite values, ascending. */
export const sortFinite = (values: Float64Array): Float64Array =>
  values.filter(Number.isFinite).sort();

/** The least of some sorted values that has this share at or below it. */
export const quantileAt = (sorted: Float64Array, share: number): number =>
  sorted[Math.max(0, Math.min(sorted.length - 1, Math.ceil(share * sorted.length) - 1))];

/** A number short enough to read in a printed formula. */
export const shorten = (value: number, digits = 4): number => Number(value.toPrecision(digits));
