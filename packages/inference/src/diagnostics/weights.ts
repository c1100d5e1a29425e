import type { WeightSummary } from './format';

const BINS = 24;

export function summariseWeights(
  values: Float64Array,
  shares: Float64Array,
  trim?: number,
): WeightSummary {
  let [least, most, size, squares] = [Infinity, -Infinity, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < least) least = value;
    if (value > most) most = value;
    size += Math.abs(shares[i] * value);
    squares += (shares[i] * value) ** 2;
  }
  const counts = new Int32Array(most > least ? BINS : 1);
  const [last, scale] = [counts.length - 1, most > least ? BINS / (most - least) : 0];
  for (let i = 0; i < values.length; i++)
    counts[Math.min(last, ((values[i] - least) * scale) | 0)]++;
  return {
    effective: squares > 0 ? size ** 2 / squares : 0,
    least,
    most,
    histogram: [...counts],
    trimmed: trim && values.reduce((count, value) => count + Number(Math.abs(value) >= trim), 0),
  };
}
