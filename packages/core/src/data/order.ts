/** The finite values, ascending. */
export const sortFinite = (values: Float64Array): Float64Array =>
  values.filter(Number.isFinite).sort();

/** The least of some sorted values that has this share at or below it. */
export const quantileAt = (sorted: Float64Array, share: number): number =>
  sorted[Math.max(0, Math.min(sorted.length - 1, Math.ceil(share * sorted.length) - 1))];

/** A number short enough to read in a printed formula. */
export const shorten = (value: number, digits = 4): number => Number(value.toPrecision(digits));
