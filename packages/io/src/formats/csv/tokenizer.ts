import { RieszError } from '@riesz/core';
import { concatenate, utf8 } from '../../bytes/reader';
import { tooLarge } from '../../faults';

const [tab, lineFeed, carriageReturn, space, quote] = [9, 10, 13, 32, 34];

export const mostRecordBytes = 2 ** 24;

/** Cuts delimited bytes into records. It describes one record at a time, and makes no strings. */
export class Tokenizer {
  /** The current record: its bytes, its fields' bounds within them, and its first line. */
  bytes: Uint8Array = new Uint8Array(0);
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  count = 0;
  line = 0;
  /** Whether a line break ends the record. */
  terminated = true;
  #position = 0;
  #nextLine: number;
  #waiting: Uint8Array[] = [];
  #waitingBytes = 0;
  #final = false;

  constructor(
    readonly delimiter: number,
    firstLine = 1,
  ) {
    this.#nextLine = firstLine;
  }

  /** Adds bytes, once `next` has run out. No chunk means that the input has ended. */
  feed(chunk?: Uint8Array): void {
    const unread = this.bytes.length - this.#position;
    if (unread > mostRecordBytes) {
      throw tooLarge(
        `The row that starts on line ${this.#nextLine} is longer than 16 MiB, which is the limit. Look there for a quote that is never closed.`,
      );
    }
    if (chunk) this.#waitingBytes += this.#waiting[this.#waiting.push(chunk) - 1].length;
    else this.#final = true;
    // An unfinished record is scanned again from its start, so wait until it has doubled.
    if (chunk && this.#waitingBytes < unread) return;
    this.bytes = concatenate([this.bytes.subarray(this.#position), ...this.#waiting]);
    [this.#position, this.#waiting, this.#waitingBytes] = [0, [], 0];
  }

  /** Moves to the next record, unless more bytes are needed for it. */
  next(): boolean {
    if (this.#waiting.length > 0 || this.#position >= this.bytes.length) return false;
    const { bytes, starts, ends, delimiter } = this;
    const size = bytes.length;
    let at = this.#position;
    let count = 0;
    let breaks = 0;
    for (; ; at++) {
      while (at < size && bytes[at] === space && delimiter !== space) at++;
      let start = at;
      let end = -1;
      if (at < size && bytes[at] === quote) {
        const close = this.#closingQuote(at + 1);
        if (close < 0) return false;
        const inside = breaksIn(bytes, at, close);
        at = close + 1;
        while (at < size && bytes[at] !== delimiter && (bytes[at] === space || bytes[at] === tab))
          at++;
        if (at === size || bytes[at] === delimiter || isBreak(bytes[at])) {
          start++;
          end = close;
          breaks += inside;
        } else if (inside > 0) throw this.#strayQuote('is closed in the middle of a later cell');
        // Otherwise it is text that merely begins with a quotation.
        else at = start;
      }
      if (end < 0) {
        for (; at < size; at++) {
          const byte = bytes[at];
          if (byte === delimiter || (byte <= carriageReturn && isBreak(byte))) break;
        }
        end = at;
        while (end > start && bytes[end - 1] === space) end--;
      }
      starts[count] = start;
      ends[count++] = end;
      if (at === size || bytes[at] !== delimiter) break;
    }
    this.terminated = at < size;
    // The next chunk may go on with this field, or hold the second half of a CR LF.
    if (!this.#final && (at === size || (bytes[at] === carriageReturn && at + 1 === size)))
      return false;
    if (at + 1 < size && bytes[at] === carriageReturn && bytes[at + 1] === lineFeed) at++;
    this.#position = Math.min(at + 1, size);
    this.count = count;
    this.line = this.#nextLine;
    this.#nextLine += breaks + 1;
    return true;
  }

  /** A field of the current record, without its quotes. */
  text(field: number): string {
    const start = this.starts[field];
    const text = utf8(this.bytes, start, this.ends[field]);
    return start > 0 && this.bytes[start - 1] === quote && text.includes('"')
      ? text.replaceAll('""', '"')
      : text;
  }

  #closingQuote(from: number): number {
    const { bytes } = this;
    for (let at = from; at < bytes.length; at++) {
      if (bytes[at] !== quote) continue;
      if (at + 1 === bytes.length || bytes[at + 1] !== quote) return at;
      at++;
    }
    if (this.#final) throw this.#strayQuote('is never closed, so the file may be cut short');
    return -1;
  }

  #strayQuote(fault: string): RieszError {
    return new RieszError(
      'unclosed-quote',
      `A quote in the row on line ${this.#nextLine} ${fault}. Close it, or export the file again.`,
    );
  }
}

function isBreak(byte: number): boolean {
  return byte === lineFeed || byte === carriageReturn;
}

function breaksIn(bytes: Uint8Array, start: number, end: number): number {
  let breaks = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] === lineFeed || (bytes[at] === carriageReturn && bytes[at + 1] !== lineFeed))
      breaks++;
  }
  return breaks;
}
