/** Decodes one block at `written`; a match may reach back into earlier blocks. Returns the new end. */
function decodeBlock(block: Uint8Array, output: Uint8Array, written: number): number {
  let [at, end] = [0, written];
  const length = (nibble: number): number => {
    let total = nibble;
    for (let more = nibble === 15; more; more = block[at++] === 255) total += block[at];
    if (!(end + total <= output.length)) throw new Error('an LZ4 block runs past its end');
    return total;
  };
  while (at < block.length) {
    const token = block[at++];
    const literals = length(token >> 4);
    output.set(block.subarray(at, (at += literals)), end);
    end += literals;
    if (at >= block.length) break;
    const distance = block[at++] | (block[at++] << 8);
    if (distance === 0 || distance > end) throw new Error('an LZ4 match points outside the data');
    for (let left = length(token & 15) + 4; left > 0; left--, end++)
      output[end] = output[end - distance];
  }
  return end;
}

/** Decodes an LZ4 frame, which is how R and pandas compress Feather files by default. */
export function decodeLz4Frame(frame: Uint8Array, size: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  if (view.getUint32(0, true) !== 0x184d2204 || size > 256 * frame.length) {
    throw new Error('a buffer is not an LZ4 frame');
  }
  const flags = frame[4];
  const [checksumBytes, sizeBytes, dictionaryBytes] = [
    flags & 16 ? 4 : 0,
    flags & 8,
    flags & 1 ? 4 : 0,
  ];
  const output = new Uint8Array(size);
  let written = 0;
  for (
    let at = 7 + sizeBytes + dictionaryBytes, header;
    (header = view.getInt32(at, true)) !== 0;
  ) {
    const block = frame.subarray(at + 4, at + 4 + (header & 0x7fffffff));
    at += 4 + block.length + checksumBytes;
    // The top bit marks a block that is stored as it is.
    if (header < 0) output.set(block, written);
    written = header < 0 ? written + block.length : decodeBlock(block, output, written);
  }
  if (written !== size) throw new Error('an LZ4 frame has the wrong length');
  return output;
}
