// @stdlib's versions of these functions add 55 kB gzipped to a browser bundle, so they serve as
// the oracle in the tests.

/** Stirling's series, after shifting the argument to where it is exact to rounding. */
function logGamma(x: number): number {
  let shift = 1;
  for (; x < 15; x++) shift *= x;
  const square = x * x;
  const series =
    (1 / 12 -
      (1 / 360 - (1 / 1260 - (1 / 1680 - 1 / (1188 * square)) / square) / square) / square) /
    x;
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series - Math.log(shift);
}

/** `first + a₁ / (b₁ + a₂ / (b₂ + …))` by Lentz's method; `term(k)` gives `[aₖ, bₖ]`. */
function continuedFraction(first: number, term: (k: number) => [number, number]): number {
  let [value, above, below] = [first, first, 0];
  for (let k = 1, change = 0; Math.abs(change - 1) > 1e-15 && k < 100_000; k++) {
    const [a, b] = term(k);
    above = b + a / above || 1e-300;
    below = 1 / (b + a * below || 1e-300);
    value *= change = above * below;
  }
  return value;
}

/** The regularised upper incomplete gamma function Q(a, x). */
export function upperGamma(a: number, x: number): number {
  if (x <= 0 || x === Infinity) return Number(x <= 0);
  const scale = Math.exp(a * Math.log(x) - x - logGamma(a));
  if (x > a + 1)
    return scale / continuedFraction(x + 1 - a, (k) => [k * (a - k), x + 2 * k + 1 - a]);
  let total = 1 / a;
  for (let k = 1, term = total; term > 1e-17 * total; k++) total += term *= x / (a + k);
  return 1 - scale * total;
}

/** The regularised incomplete beta function at `x`, given also `rest = 1 − x` without rounding. */
export function incompleteBeta(a: number, b: number, x: number, rest: number): number {
  if (x === 0) return 0;
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(b, a, rest, x);
  const scale = Math.exp(
    a * Math.log(x) + b * Math.log(rest) + logGamma(a + b) - logGamma(a) - logGamma(b),
  );
  const fraction = continuedFraction(1, (k) => {
    const m = Math.floor(k / 2);
    return [(x * (k % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + k - 1) * (a + k)), 1];
  });
  return scale / (a * fraction);
}
