// Forward substitution in double precision, the inner loop of a Cholesky factor and of its inverse.
// Matrices are row-major, and pointers and strides are in bytes.

/** Solves for entries j and j + 1 of one row, given its products with rows j and j + 1 of L. */
function finish(at: usize, first: v128, second: v128, diagonal: usize, stride: usize): void {
  const products = f64x2.add(
    v128.shuffle<f64>(first, second, 0, 2),
    v128.shuffle<f64>(first, second, 1, 3),
  );
  const left = f64x2.sub(v128.load(at), products);
  const x = f64x2.extract_lane(left, 0) / load<f64>(diagonal);
  const y = f64x2.extract_lane(left, 1) - x * load<f64>(diagonal + stride);
  store<f64>(at, x);
  store<f64>(at, y / load<f64>(diagonal + stride, 8), 8);
}

/**
 * Replaces each of four rows `x` with `L⁻¹ x`, in the entries `from` up to `to`, which are even.
 * Entries before `from` are zero.
 */
export function substitute(rows: usize, lower: usize, stride: usize, from: usize, to: usize): void {
  for (let j = from; j < to; j += 2) {
    let s00 = f64x2.splat(0);
    let s01 = s00,
      s10 = s00,
      s11 = s00,
      s20 = s00,
      s21 = s00,
      s30 = s00,
      s31 = s00;
    let left = rows + from * 8;
    let right = lower + j * stride + from * 8;
    for (const end = rows + j * 8; left < end; left += 16, right += 16) {
      const b0 = v128.load(right);
      const b1 = v128.load(right + stride);
      let x = v128.load(left);
      s00 = f64x2.add(s00, f64x2.mul(x, b0));
      s01 = f64x2.add(s01, f64x2.mul(x, b1));
      x = v128.load(left + stride);
      s10 = f64x2.add(s10, f64x2.mul(x, b0));
      s11 = f64x2.add(s11, f64x2.mul(x, b1));
      x = v128.load(left + 2 * stride);
      s20 = f64x2.add(s20, f64x2.mul(x, b0));
      s21 = f64x2.add(s21, f64x2.mul(x, b1));
      x = v128.load(left + 3 * stride);
      s30 = f64x2.add(s30, f64x2.mul(x, b0));
      s31 = f64x2.add(s31, f64x2.mul(x, b1));
    }
    finish(left, s00, s01, right, stride);
    finish(left + stride, s10, s11, right, stride);
    finish(left + 2 * stride, s20, s21, right, stride);
    finish(left + 3 * stride, s30, s31, right, stride);
  }
}
