import { decompress } from 'fzstd';

export function decodeZstd(packed: Uint8Array, size: number): Uint8Array {
  // The library compares the output with a number, which would first spell out its every byte.
  const output = Object.assign(new Uint8Array(size), { valueOf: () => 0 });
  return new Uint8Array(decompress(packed, output as unknown as Uint8Array).buffer);
}
