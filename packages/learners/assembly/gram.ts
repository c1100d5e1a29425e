// Cross-products of columns in double precision. Pointers and strides are in bytes.

/** Adds the lanes of `left` to one sum, and the lanes of `right` to the next. */
function addPair(at: usize, left: v128, right: v128): void {
  const low = v128.shuffle<f64>(left, right, 0, 2);
  const high = v128.shuffle<f64>(left, right, 1, 3);
  v128.store(at, f64x2.add(v128.load(at), f64x2.add(low, high)));
}

/**
 * Adds XᵀX to the lower triangle of `sums`, in tiles of 4 × 2 that stay in registers.
 * `width` is a multiple of 4 and `rows` is even.
 */
export function accumulate(sums: usize, x: usize, stride: usize, width: usize, rows: usize): void {
  const line = width * 8;
  for (let i: usize = 0; i < width; i += 4) {
    for (let j: usize = 0; j < i + 4; j += 2) {
      let s00 = f64x2.splat(0);
      let s01 = s00,
        s10 = s00,
        s11 = s00,
        s20 = s00,
        s21 = s00,
        s30 = s00,
        s31 = s00;
      let left = x + i * stride;
      let right = x + j * stride;
      const end = left + rows * 8;
      do {
        const b0 = v128.load(right);
        const b1 = v128.load(right + stride);
        let a = v128.load(left);
        s00 = f64x2.add(s00, f64x2.mul(a, b0));
        s01 = f64x2.add(s01, f64x2.mul(a, b1));
        a = v128.load(left + stride);
        s10 = f64x2.add(s10, f64x2.mul(a, b0));
        s11 = f64x2.add(s11, f64x2.mul(a, b1));
        a = v128.load(left + 2 * stride);
        s20 = f64x2.add(s20, f64x2.mul(a, b0));
        s21 = f64x2.add(s21, f64x2.mul(a, b1));
        a = v128.load(left + 3 * stride);
        s30 = f64x2.add(s30, f64x2.mul(a, b0));
        s31 = f64x2.add(s31, f64x2.mul(a, b1));
        left += 16;
        right += 16;
      } while (left < end);
      const at = sums + i * line + j * 8;
      addPair(at, s00, s01);
      addPair(at + line, s10, s11);
      addPair(at + 2 * line, s20, s21);
      addPair(at + 3 * line, s30, s31);
    }
  }
}
