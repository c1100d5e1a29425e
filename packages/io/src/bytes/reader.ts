import { counted } from '@riesz/core/messages';
import { tooLarge } from '../faults';

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Bytes as one character each, to compare with signatures and tags. */
export function ascii(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

const decoder = new TextDecoder();

/** A piece of text that is known to be UTF-8. */
export function utf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  // Up to this length a string is built flat, faster than a call to the decoder.
  if (end - start <= 12) {
    let [text, at] = ['', start];
    while (at < end && bytes[at] < 128) text += String.fromCharCode(bytes[at++]);
    if (at === end) return text;
  }
  return decoder.decode(bytes.subarray(start, end));
}

/** A stream of bytes that can be looked into before it is consumed. */
export class ByteReader implements AsyncIterable<Uint8Array> {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #held: Uint8Array = new Uint8Array(0);

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  /** The next `count` bytes, or all that are left if they are fewer. */
  async peek(count: number): Promise<Uint8Array> {
    if (this.#held.length < count) {
      const parts = this.#held.length > 0 ? [this.#held] : [];
      for (let size = this.#held.length; size < count;) {
        const next = await this.#chunks.next();
        if (next.done) break;
        parts.push(next.value);
        size += next.value.length;
      }
      this.#held = concatenate(parts);
    }
    return this.#held.subarray(0, count);
  }

  /** `peek`, and move past them. */
  async take(count: number): Promise<Uint8Array> {
    const bytes = await this.peek(count);
    this.#held = this.#held.subarray(bytes.length);
    return bytes;
  }

  /** All that is left, for a format that cannot be streamed. */
  async whole(format: string, most = 2 ** 31 - 1): Promise<Uint8Array> {
    const bytes = await this.take(most + 1);
    if (bytes.length <= most) return bytes;
    throw tooLarge(
      `${format} is read whole, and this file is over the limit of ${counted(most, 'byte')}. Export it as CSV, which is streamed.`,
    );
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    if (this.#held.length > 0) yield await this.take(this.#held.length);
    for (let next; !(next = await this.#chunks.next()).done;) yield next.value;
  }

  /** Releases the file or the connection. */
  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}
