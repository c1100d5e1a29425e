// Arithmetic on columns in single precision. Pointers, strides and lengths are in bytes, and a
// length is a multiple of 16.

export function multiply(out: usize, a: usize, b: usize, length: usize): void {
  for (let at: usize = 0; at < length; at += 16) {
    v128.store(out + at, f32x4.mul(v128.load(a + at), v128.load(b + at)));
  }
}

export function addScaled(out: usize, a: usize, scale: f32, length: usize): void {
  const factor = f32x4.splat(scale);
  for (let at: usize = 0; at < length; at += 16) {
    const added = f32x4.mul(factor, v128.load(a + at));
    v128.store(out + at, f32x4.add(v128.load(out + at), added));
  }
}

/** `out = a × scale + shift`. */
export function rescale(out: usize, a: usize, scale: f32, shift: f32, length: usize): void {
  const factor = f32x4.splat(scale);
  const term = f32x4.splat(shift);
  for (let at: usize = 0; at < length; at += 16) {
    v128.store(out + at, f32x4.add(f32x4.mul(v128.load(a + at), factor), term));
  }
}

/** Adds a line in `a` that rises from zero at `low`, and is flat past `high`. */
export function addRamp(
  out: usize,
  a: usize,
  low: f32,
  high: f32,
  slope: f32,
  length: usize,
): void {
  const from = f32x4.splat(low);
  const to = f32x4.splat(high);
  const factor = f32x4.splat(slope);
  for (let at: usize = 0; at < length; at += 16) {
    const along = f32x4.sub(f32x4.pmin(f32x4.pmax(v128.load(a + at), from), to), from);
    v128.store(out + at, f32x4.add(v128.load(out + at), f32x4.mul(along, factor)));
  }
}

/** `out = (a − mean) × scale`, where `a` is in double precision and so twice as long. */
export function standardise(out: usize, a: usize, mean: f64, scale: f64, length: usize): void {
  for (let at: usize = 0; at < 2 * length; at += 16) {
    const centred = f64x2.sub(v128.load(a + at), f64x2.splat(mean));
    const narrow = f32x4.demote_f64x2_zero(f64x2.mul(centred, f64x2.splat(scale)));
    v128.store64_lane(out + at / 2, narrow, 0);
  }
}

export function clamp(out: usize, a: usize, low: f32, high: f32, length: usize): void {
  for (let at: usize = 0; at < length; at += 16) {
    const raised = f32x4.pmax(v128.load(a + at), f32x4.splat(low));
    v128.store(out + at, f32x4.pmin(raised, f32x4.splat(high)));
  }
}

/** `out` is `inside` where `low < a ≤ high`, and `outside` elsewhere. */
export function indicate(
  out: usize,
  a: usize,
  low: f32,
  high: f32,
  inside: f32,
  outside: f32,
  length: usize,
): void {
  for (let at: usize = 0; at < length; at += 16) {
    const x = v128.load(a + at);
    const holds = v128.and(f32x4.gt(x, f32x4.splat(low)), f32x4.le(x, f32x4.splat(high)));
    v128.store(out + at, v128.bitselect(f32x4.splat(inside), f32x4.splat(outside), holds));
  }
}

/** Chebyshev's recurrence: `older = 2 × first × newer − older`. */
export function recur(older: usize, first: usize, newer: usize, length: usize): void {
  for (let at: usize = 0; at < length; at += 16) {
    const half = f32x4.mul(v128.load(first + at), v128.load(newer + at));
    v128.store(older + at, f32x4.sub(f32x4.add(half, half), v128.load(older + at)));
  }
}

/** The sums of the lanes of `left` and of `right`, in double precision. */
function totals(left: v128, right: v128): v128 {
  const halves = f32x4.add(
    v128.shuffle<f32>(left, right, 0, 4, 1, 5),
    v128.shuffle<f32>(left, right, 2, 6, 3, 7),
  );
  const high = v128.shuffle<f32>(halves, halves, 2, 3, 2, 3);
  return f64x2.add(f64x2.promote_low_f32x4(halves), f64x2.promote_low_f32x4(high));
}

export function dot(a: usize, b: usize, length: usize): f64 {
  let sum = f32x4.splat(0);
  for (let at: usize = 0; at < length; at += 16) {
    sum = f32x4.add(sum, f32x4.mul(v128.load(a + at), v128.load(b + at)));
  }
  return f64x2.extract_lane(totals(sum, sum), 0);
}

/** Products of such whole numbers can be summed over a block of 256 rows, in four lanes of 32 bits. */
const MOST_WHOLE: f32 = 5700;
/** Where a rounded column keeps its unit. */
const UNIT: usize = 512;
/** Adding this leaves a number's nearest integer in its low bits. */
const SHIFT: f32 = 12582912;
const GOLDEN: f32 = 0.618034;

/**
 * Rewrites a column of up to 256 rows as whole numbers of 16 bits, times a unit. Each row has an offset
 * of its own before it is rounded, so that the errors of equal values average out.
 */
export function round(a: usize, length: usize): void {
  let most = f32x4.splat(0);
  for (let at: usize = 0; at < length; at += 16)
    most = f32x4.pmax(most, f32x4.abs(v128.load(a + at)));
  most = f32x4.pmax(most, v128.shuffle<f32>(most, most, 2, 3, 0, 1));
  most = f32x4.pmax(most, v128.shuffle<f32>(most, most, 1, 0, 3, 2));
  const unit = max<f32>(f32x4.extract_lane(most, 0) / MOST_WHOLE, 1e-30);
  const scale = f32x4.splat(1 / unit);
  const step = f32x4.splat(4 * GOLDEN);
  let phase = f32x4(0, GOLDEN, 2 * GOLDEN, 3 * GOLDEN);
  for (let at: usize = 0; at < length; at += 16) {
    const offset = f32x4.sub(phase, f32x4.nearest(phase));
    const moved = f32x4.add(f32x4.mul(v128.load(a + at), scale), offset);
    const whole = f32x4.add(moved, f32x4.splat(SHIFT));
    v128.store64_lane(a + at / 2, v128.shuffle<i16>(whole, whole, 0, 2, 4, 6, 0, 2, 4, 6), 0);
    phase = f32x4.add(phase, step);
  }
  store<i64>(a + length / 2, 0);
  store<f32>(a + UNIT, unit);
}

function addProducts<T>(sum: v128, a: v128, b: v128): v128 {
  return isFloat<T>() ? f32x4.add(sum, f32x4.mul(a, b)) : i32x4.add(sum, i32x4.dot_i16x8_s(a, b));
}

/** Adds to two neighbouring sums. Those of whole numbers are in the `units` of their columns. */
function addTo<T>(at: usize, left: v128, right: v128, column: usize, units: v128): void {
  const added = isFloat<T>()
    ? totals(left, right)
    : f64x2.mul(
        totals(f32x4.convert_i32x4_s(left), f32x4.convert_i32x4_s(right)),
        f64x2.mul(units, f64x2.splat(load<f32>(column + UNIT))),
      );
  v128.store(at, f64x2.add(v128.load(at), added));
}

/**
 * Adds AᵀB to `sums`, in tiles of 4 × 2 that stay in registers; only the lower triangle where A is
 * B. A has `height` columns, a multiple of 4, and B has `width`, a multiple of 2.
 */
function tile<T>(
  sums: usize,
  a: usize,
  height: usize,
  b: usize,
  width: usize,
  stride: usize,
  length: usize,
): void {
  const line = width * 8;
  for (let i: usize = 0; i < height; i += 4) {
    const last = a === b ? i + 4 : width;
    for (let j: usize = 0; j < last; j += 2) {
      let s00 = f32x4.splat(0);
      let s01 = s00,
        s10 = s00,
        s11 = s00,
        s20 = s00,
        s21 = s00,
        s30 = s00,
        s31 = s00;
      let left = a + i * stride;
      let right = b + j * stride;
      const end = left + length;
      do {
        const b0 = v128.load(right);
        const b1 = v128.load(right + stride);
        let x = v128.load(left);
        s00 = addProducts<T>(s00, x, b0);
        s01 = addProducts<T>(s01, x, b1);
        x = v128.load(left + stride);
        s10 = addProducts<T>(s10, x, b0);
        s11 = addProducts<T>(s11, x, b1);
        x = v128.load(left + 2 * stride);
        s20 = addProducts<T>(s20, x, b0);
        s21 = addProducts<T>(s21, x, b1);
        x = v128.load(left + 3 * stride);
        s30 = addProducts<T>(s30, x, b0);
        s31 = addProducts<T>(s31, x, b1);
        left += 16;
        right += 16;
      } while (left < end);
      const at = sums + i * line + j * 8;
      left = a + i * stride;
      right = b + j * stride + UNIT;
      const units = f64x2(load<f32>(right), load<f32>(right + stride));
      addTo<T>(at, s00, s01, left, units);
      addTo<T>(at + line, s10, s11, left + stride, units);
      addTo<T>(at + 2 * line, s20, s21, left + 2 * stride, units);
      addTo<T>(at + 3 * line, s30, s31, left + 3 * stride, units);
    }
  }
}

/** Columns that were `rounded` have twice as many rows to an instruction. */
export function cross(
  sums: usize,
  a: usize,
  height: usize,
  b: usize,
  width: usize,
  stride: usize,
  length: usize,
  rounded: bool,
): void {
  if (rounded) tile<i16>(sums, a, height, b, width, stride, length / 2);
  else tile<f32>(sums, a, height, b, width, stride, length);
}
