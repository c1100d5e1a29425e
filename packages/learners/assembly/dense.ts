// Dense layers in single precision. Matrices are row-major, pointers are in bytes, and sizes and
// strides count numbers. Nothing is fused or approximated by the processor, so every machine gives
// the same bits.

/**
 * `out = bias + A B` in tiles of 4 × 8 that stay in registers. Entry (i, k) of A is
 * `a[i * down + k * across]`, so A may be a transpose. `rows` is a multiple of 4, `columns` of 8.
 */
export function multiply(
  out: usize,
  bias: usize,
  a: usize,
  down: usize,
  across: usize,
  b: usize,
  rows: usize,
  depth: usize,
  columns: usize,
): void {
  const line = columns * 4;
  down *= 4;
  across *= 4;
  for (let i: usize = 0; i < rows; i += 4) {
    for (let j: usize = 0; j < line; j += 32) {
      let s00 = v128.load(bias + j);
      let s01 = v128.load(bias + j, 16);
      let s10 = s00,
        s11 = s01,
        s20 = s00,
        s21 = s01,
        s30 = s00,
        s31 = s01;
      let left = a + i * down;
      let right = b + j;
      const end = right + depth * line;
      do {
        const b0 = v128.load(right);
        const b1 = v128.load(right, 16);
        let x = v128.load32_splat(left);
        s00 = f32x4.add(s00, f32x4.mul(x, b0));
        s01 = f32x4.add(s01, f32x4.mul(x, b1));
        x = v128.load32_splat(left + down);
        s10 = f32x4.add(s10, f32x4.mul(x, b0));
        s11 = f32x4.add(s11, f32x4.mul(x, b1));
        x = v128.load32_splat(left + 2 * down);
        s20 = f32x4.add(s20, f32x4.mul(x, b0));
        s21 = f32x4.add(s21, f32x4.mul(x, b1));
        x = v128.load32_splat(left + 3 * down);
        s30 = f32x4.add(s30, f32x4.mul(x, b0));
        s31 = f32x4.add(s31, f32x4.mul(x, b1));
        left += across;
        right += line;
      } while (right < end);
      const at = out + i * line + j;
      storePair(at, s00, s01);
      storePair(at + line, s10, s11);
      storePair(at + 2 * line, s20, s21);
      storePair(at + 3 * line, s30, s31);
    }
  }
}

function storePair(at: usize, first: v128, second: v128): void {
  v128.store(at, first);
  v128.store(at, second, 16);
}

/** `out = Aᵀ`, where `rows` is a multiple of 4. */
export function transpose(out: usize, a: usize, rows: usize, columns: usize): void {
  const line = columns * 4;
  for (let j: usize = 0; j < line; j += 4) {
    for (let at = a + j; at < a + rows * line; at += 4 * line) {
      let four = v128.load32_zero(at);
      four = v128.load32_lane(at + line, four, 1);
      four = v128.load32_lane(at + 2 * line, four, 2);
      v128.store(out, v128.load32_lane(at + 3 * line, four, 3));
      out += 16;
    }
  }
}

export function columnSums(out: usize, a: usize, rows: usize, columns: usize): void {
  const line = columns * 4;
  for (let j: usize = 0; j < line; j += 32) {
    let first = f32x4.splat(0);
    let second = first;
    for (let at = a + j; at < a + rows * line; at += line) {
      first = f32x4.add(first, v128.load(at));
      second = f32x4.add(second, v128.load(at, 16));
    }
    storePair(out + j, first, second);
  }
}

/** Replaces each x by x where it is positive, and by eˣ − 1 elsewhere. */
export function elu(values: usize, count: usize): void {
  const zero = f32x4.splat(0);
  const one = f32x4.splat(1);
  const floor = f32x4.splat(-30);
  const log2e = f32x4.splat(1.442695);
  // Adding 1.5 × 2²³ + 127 rounds to a whole number and leaves its exponent in the low bits.
  const rounder = f32x4.splat(12583039);
  // 2ʳ − 1 on [−½, ½], to 2 × 10⁻⁷.
  const c1 = f32x4.splat(0.69314721);
  const c2 = f32x4.splat(0.24022228);
  const c3 = f32x4.splat(0.055503272);
  const c4 = f32x4.splat(0.0096721717);
  const c5 = f32x4.splat(0.0013400432);
  for (let at = values; at < values + count * 4; at += 16) {
    const x = v128.load(at);
    const power = f32x4.mul(f32x4.pmin(f32x4.pmax(x, floor), zero), log2e);
    const rounded = f32x4.add(power, rounder);
    const r = f32x4.sub(power, f32x4.sub(rounded, rounder));
    let series = f32x4.add(c4, f32x4.mul(r, c5));
    series = f32x4.add(c3, f32x4.mul(r, series));
    series = f32x4.add(c2, f32x4.mul(r, series));
    series = f32x4.mul(r, f32x4.add(c1, f32x4.mul(r, series)));
    const whole = i32x4.shl(rounded, 23);
    const negative = f32x4.add(f32x4.mul(whole, series), f32x4.sub(whole, one));
    v128.store(at, f32x4.add(f32x4.pmax(x, zero), negative));
  }
}

/** Multiplies gradients by the ELU's slope, which is `min(output, 0) + 1`. */
export function eluBackward(gradients: usize, outputs: usize, count: usize): void {
  const zero = f32x4.splat(0);
  const one = f32x4.splat(1);
  for (let i: usize = 0; i < count * 4; i += 16) {
    const slope = f32x4.add(f32x4.pmin(v128.load(outputs + i), zero), one);
    v128.store(gradients + i, f32x4.mul(v128.load(gradients + i), slope));
  }
}

/**
 * One step of Adam on `count` weights, whose gradients, two moments and running average follow
 * them at intervals of `stride`. Each weight is then multiplied by `keep` and moved `shrink`
 * towards zero, and its average moves the share `blend` of the way to it.
 */
export function adam(
  weights: usize,
  stride: usize,
  count: usize,
  rate: f32,
  keep: f32,
  shrink: f32,
  blend: f32,
): void {
  stride *= 4;
  const rates = f32x4.splat(rate);
  const keeps = f32x4.splat(keep);
  const above = f32x4.splat(shrink);
  const below = f32x4.splat(-shrink);
  const blends = f32x4.splat(blend);
  const fast = f32x4.splat(0.1);
  const slow = f32x4.splat(0.01);
  // Keeps the divisor positive, and decaying numbers out of the slow subnormal range.
  const tiny = f32x4.splat(1e-16);
  for (let at = weights; at < weights + count * 4; at += 16) {
    const gradient = v128.load(at + stride);
    const mean = approach(v128.load(at + 2 * stride), gradient, fast, tiny);
    const square = approach(v128.load(at + 3 * stride), f32x4.mul(gradient, gradient), slow, tiny);
    const step = f32x4.div(f32x4.mul(rates, mean), f32x4.sqrt(f32x4.add(square, tiny)));
    let weight = f32x4.sub(f32x4.mul(v128.load(at), keeps), step);
    weight = f32x4.sub(weight, f32x4.pmin(f32x4.pmax(weight, below), above));
    v128.store(at, weight);
    v128.store(at + 2 * stride, mean);
    v128.store(at + 3 * stride, square);
    v128.store(at + 4 * stride, approach(v128.load(at + 4 * stride), weight, blends, tiny));
  }
}

/** Moves a share of the way to `target`, and rounds away what is far smaller than `tiny`. */
function approach(value: v128, target: v128, share: v128, tiny: v128): v128 {
  const moved = f32x4.add(value, f32x4.mul(share, f32x4.sub(target, value)));
  return f32x4.sub(f32x4.add(moved, tiny), tiny);
}
