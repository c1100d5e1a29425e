const powersOfTen = Float64Array.from({ length: 64 }, (_, power) => Number(`1e${power}`));

/**
 * The decimal that a single-precision number stands for: the shortest that rounds to it, as pandas
 * prints it. So a stored 0.2 is 0.2, and not 0.20000000298. Whole numbers may be ids, and stay.
 */
export function fromSingle(value: number): number {
  if (!Number.isFinite(value) || Number.isInteger(value)) return value;
  // A decimal of up to six digits is found by rounding to six, and nine always suffice.
  const fewest = Math.max(0, 5 - Math.floor(Math.log10(Math.abs(value))));
  for (let decimals = fewest; decimals <= fewest + 3; decimals++) {
    const digits = Math.round(value * powersOfTen[decimals]);
    // Larger powers of ten are not exact.
    const near = decimals <= 22 ? digits / powersOfTen[decimals] : Number(`${digits}e-${decimals}`);
    if (Math.fround(near) === value) return near;
  }
  return value;
}
