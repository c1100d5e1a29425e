/**
 * Adds `scale` times the products of `columns` columns, over rows `from` up to `to`, to the lower
 * triangle of `gram`. Tiles of three by three keep every sum in a register.
 */
export function addProducts(
  values: Float64Array,
  stride: number,
  columns: number,
  from: number,
  to: number,
  scale: number,
  gram: Float64Array,
  size: number,
): void {
  const last = columns - 1;
  const tile = new Float64Array(9);
  for (let a = 0; a < columns; a += 3) {
    const a0 = a * stride;
    const a1 = Math.min(a + 1, last) * stride;
    const a2 = Math.min(a + 2, last) * stride;
    for (let b = 0; b <= a; b += 3) {
      const b0 = b * stride;
      const b1 = Math.min(b + 1, last) * stride;
      const b2 = Math.min(b + 2, last) * stride;
      // prettier-ignore
      let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0, s8 = 0;
      // prettier-ignore
      for (let i = from; i < to; i++) {
        const y0 = values[b0 + i], y1 = values[b1 + i], y2 = values[b2 + i];
        const x0 = values[a0 + i], x1 = values[a1 + i], x2 = values[a2 + i];
        s0 += x0 * y0; s1 += x0 * y1; s2 += x0 * y2;
        s3 += x1 * y0; s4 += x1 * y1; s5 += x1 * y2;
        s6 += x2 * y0; s7 += x2 * y1; s8 += x2 * y2;
      }
      // prettier-ignore
      { tile[0] = s0; tile[1] = s1; tile[2] = s2; tile[3] = s3; tile[4] = s4; tile[5] = s5; tile[6] = s6; tile[7] = s7; tile[8] = s8; }
      for (let r = a; r < a + 3 && r < columns; r++) {
        for (let c = b; c < b + 3 && c <= r; c++)
          gram[r * size + c] += scale * tile[(r - a) * 3 + c - b];
      }
    }
  }
}
