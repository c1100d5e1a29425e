import { Flatbuffer } from '../../stored/flatbuffer';

const magicBytes = 8;
const blockBytes = 24;

/**
 * An Arrow file with its dictionaries ahead of its records. The format allows any order, and Polars
 * writes them last, but the library sees only those that come first.
 */
export function withDictionariesFirst(bytes: Uint8Array): Uint8Array {
  const file = new Flatbuffer(bytes);
  const { view } = file;
  // Each entry of the footer's two lists locates one message.
  const [dictionaries, records] = [2, 3].map((list) => file.items(file.footer(), list, blockBytes));
  const start = (entry: number): number => Number(view.getBigInt64(entry, true));
  const size = (entry: number): number =>
    view.getInt32(entry + 8, true) + Number(view.getBigInt64(entry + 16, true));
  if (dictionaries.every((entry) => records.length === 0 || start(entry) < start(records[0]))) {
    return bytes;
  }
  const padded = (entry: number): number => 8 * Math.ceil(size(entry) / 8);
  const shift = dictionaries.reduce((total, entry) => total + padded(entry), magicBytes);
  if (shift > 2 * bytes.length) throw new Error('its dictionaries are longer than the file');
  const moved = new Uint8Array(shift + bytes.length);
  moved.set(bytes.subarray(0, magicBytes));
  moved.set(bytes, shift);
  const point = (entry: number, to: number): void =>
    new DataView(moved.buffer).setBigInt64(shift + entry, BigInt(to), true);
  for (const entry of records) point(entry, shift + start(entry));
  let at = magicBytes;
  for (const entry of dictionaries) {
    moved.set(bytes.subarray(start(entry), start(entry) + size(entry)), at);
    point(entry, at);
    at += padded(entry);
  }
  return moved;
}
