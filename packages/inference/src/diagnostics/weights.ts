import type { WeightSummary } from './format';

const BINS = 24;

export function summariseWeights(
  values: Float64Array,
  shares: Float64Array,
  counts?: Float64Array,
  trim?: number,
): WeightSummary {
  let [least, most, size, squares] = [Infinity, -Infinity, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < least) least = value;
    if (value > most) most = value;
    size += Math.abs(shares[i] * value);
    squares += (shares[i] * value) ** 2 / (counts?.[i] ?? 1);
  }
  const bins = new Float64Array(most > least ? BINS : 1);
  const [last, scale] = [bins.length - 1, most > least ? BINS / (most - least) : 0];
  for (let i = 0; i < values.length; i++)
    bins[Math.min(last, ((values[i] - least) * scale) | 0)] += counts?.[i] ?? 1;
  return {
    effective: squares > 0 ? size ** 2 / squares : 0,
    least,
    most,
    histogram: [...bins],
    trimmed:
      trim &&
      values.reduce(
        (count, value, i) => count + (Math.abs(value) >= trim ? (counts?.[i] ?? 1) : 0),
        0,
      ),
  };
}
