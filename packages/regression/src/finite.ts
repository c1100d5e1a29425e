/** The position of the first value that is missing or infinite, or -1. */
export function firstNotFinite(values: Float64Array, length = values.length): number {
  for (let i = 0; i < length; i++) if (!Number.isFinite(values[i])) return i;
  return -1;
}
