import type { Decoder } from '../../bytes/encoding';
import { ascii, type ByteReader } from '../../bytes/reader';
import { damaged, truncated } from '../../faults';

/** An unsigned integer of any width. Past 2^53 it is rounded, which no real size is. */
export function unsigned(bytes: Uint8Array, start: number, width: number, little: boolean): number {
  let value = 0;
  for (let at = 0; at < width; at++)
    value = 256 * value + bytes[start + (little ? width - 1 - at : at)];
  return value;
}

/** Reads a Stata file from front to back. A size in the file never allocates more than is there. */
export class Cursor {
  little = true;
  /** The part of the file being read, for messages. */
  part = 'header';

  constructor(
    readonly stream: ByteReader,
    readonly decoder: Decoder,
  ) {}

  async bytes(count: number): Promise<Uint8Array> {
    if (count >= 2 ** 31) throw damaged('Stata', `a size in its ${this.part} is impossible`);
    const bytes = await this.stream.take(count);
    if (bytes.length < count) throw truncated(`inside its ${this.part}`);
    return bytes;
  }

  async integer(width: number): Promise<number> {
    return unsigned(await this.bytes(width), 0, width, this.little);
  }

  /** Text that ends at its first zero byte, or at `end`. */
  text(bytes: Uint8Array, start = 0, end = bytes.length): string {
    let stop = start;
    while (stop < end && bytes[stop] !== 0) stop++;
    return this.decoder.decode(bytes.subarray(start, stop));
  }

  async texts(count: number, width: number): Promise<string[]> {
    const bytes = await this.bytes(count * width);
    return Array.from({ length: count }, (_, at) => this.text(bytes, at * width, (at + 1) * width));
  }

  /** Moves past a tag if it comes next. */
  async accept(tag: string): Promise<boolean> {
    const found = ascii(await this.stream.peek(tag.length)) === tag;
    if (found) await this.stream.take(tag.length);
    return found;
  }

  async expect(tag: string): Promise<void> {
    if (ascii(await this.bytes(tag.length)) === tag) return;
    throw damaged('Stata', `${tag} is missing from its ${this.part}`);
  }
}
