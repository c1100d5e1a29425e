/** A function of one input: `(its raw value − mean) × scale`. */
export interface Factor {
  readonly name: string;
  readonly axis: number;
  readonly kind: 'line' | 'level' | 'wave' | 'step';
  /** A level's code, a wave's frequency or a step's place. */
  readonly at: number;
  readonly mean: number;
  readonly scale: number;
  /** Its share of its shape's variance. */
  readonly share: number;
}

/** How one input is read. Waves run along positions from −1 to 1, interpolated between knots. */
export interface Axis {
  readonly input: number;
  readonly knots: readonly number[];
  readonly positions: readonly number[];
  /** Its waves are polynomials in place of cosines, which are flat at both ends. */
  readonly polynomial?: boolean;
}

/** An indicator that is true on the share `mean` of the rows, scaled to a variance of one. */
export function indicator(axis: number, kind: 'level' | 'step', at: number, mean: number): Factor {
  const scale = 1 / Math.sqrt(mean * (1 - mean));
  return { name: `${axis} ${kind} ${at}`, axis, kind, at, mean, scale, share: 1 };
}

/** Each next wave in turn, by Chebyshev's recurrence. A cubic stands for the first cosine. */
function waveSequence(axis: Axis, x: Float64Array): (frequency: number) => Float64Array {
  const { knots, positions, polynomial } = axis;
  const [count, last] = [x.length, knots.length - 1];
  const room = new Float64Array(3 * count);
  const first = room.subarray(0, count);
  let [previous, latest] = [room.subarray(count, 2 * count).fill(1), room.subarray(2 * count)];
  for (let j = 0; j < count; j++) {
    const value = x[j] < knots[0] ? knots[0] : x[j] > knots[last] ? knots[last] : x[j];
    let low = 0;
    for (let span = last; span > 1; span -= span >> 1) {
      low += (span >> 1) * +(knots[low + (span >> 1)] <= value);
    }
    const along = (value - knots[low]) / (knots[low + 1] - knots[low]);
    const t = positions[low] + along * (positions[low + 1] - positions[low]);
    first[j] = latest[j] = polynomial ? t : (t * (3 - t * t)) / 2;
  }
  let reached = 1;
  return (frequency) => {
    for (; reached < frequency; reached++) {
      const [older, newer] = [previous, latest];
      for (let j = 0; j < count; j++) older[j] = 2 * first[j] * newer[j] - older[j];
      [previous, latest] = [newer, older];
    }
    return latest;
  };
}

/**
 * Writes the factors' values at `x` to `out`, `stride` apart. The factors are of one axis, with its
 * waves in rising order.
 */
export function writeFactors(
  axis: Axis,
  factors: readonly Factor[],
  x: Float64Array,
  out: Float32Array,
  stride: number,
): void {
  let wave: ReturnType<typeof waveSequence> | undefined;
  for (let k = 0, start = 0; k < factors.length; k++, start += stride) {
    const { kind, at, mean, scale } = factors[k];
    if (kind === 'level') {
      for (let j = 0; j < x.length; j++) out[start + j] = (+(x[j] === at) - mean) * scale;
    } else if (kind === 'step') {
      for (let j = 0; j < x.length; j++) out[start + j] = (+(x[j] > at) - mean) * scale;
    } else {
      const raw = kind === 'line' ? x : (wave ??= waveSequence(axis, x))(at);
      for (let j = 0; j < x.length; j++) out[start + j] = (raw[j] - mean) * scale;
    }
  }
}
