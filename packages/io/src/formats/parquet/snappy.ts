/** A literal this long is quicker to copy in one call than byte by byte. */
const longLiteral = 32;

/** Decodes raw Snappy, the usual codec of Parquet. Measured numbers are mostly long literals. */
export function decodeSnappy(packed: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let end = 0;
  for (let at = packed.findIndex((byte) => byte < 128) + 1; at < packed.length;) {
    const kind = packed[at] & 3;
    const count = packed[at++] >> 2;
    // The tag is followed by the length of a long literal, or by the distance of a copy.
    const width = kind === 0 ? count - 59 : kind === 3 ? 4 : kind;
    let operand = 0;
    for (let byte = 0; byte < width; byte++) operand |= packed[at++] << (8 * byte);
    let length = kind === 1 ? (count & 7) + 4 : (kind === 0 && width > 0 ? operand : count) + 1;
    if (length < 1 || end + length > size) throw new Error('a Snappy block runs past its end');
    if (kind > 0) {
      const distance = kind === 1 ? operand | ((count >> 3) << 8) : operand;
      if (distance < 1 || distance > end) throw new Error('a Snappy copy points outside the data');
      for (; length > 0; length--, end++) output[end] = output[end - distance];
    } else if (at + length > packed.length) throw new Error('a Snappy block is cut short');
    else if (length < longLiteral) for (; length > 0; length--) output[end++] = packed[at++];
    else {
      output.set(packed.subarray(at, (at += length)), end);
      end += length;
    }
  }
  if (end !== size) throw new Error('a Snappy block has the wrong length');
  return output;
}
