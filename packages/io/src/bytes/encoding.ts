import { RieszError, type Warning } from '@riesz/core';
import { analyse } from 'chardet';
import { quoted, truncated } from '../faults';
import { type ByteReader, utf8 } from './reader';

const sampleBytes = 1024;

/** A table has too few words to tell code pages apart, so all that is not Unicode is Excel's usual. */
const encodingOf = (sample: Uint8Array): string =>
  analyse(sample).find(({ name, confidence }) => /^UTF-(8|16)/.test(name) && confidence > 10)
    ?.name ?? 'windows-1252';

/** The length of the ASCII at the start, which says nothing of an encoding. */
function plainLength(bytes: Uint8Array): number {
  let at = 0;
  while (at < bytes.length && bytes[at] > 0 && bytes[at] < 128) at++;
  return at;
}

/** Decodes one file, in the encoding that is given, or else in that of its first accents. */
export class Decoder {
  #decoder?: TextDecoder;
  #example?: string;

  constructor(readonly given?: string) {
    if (given) this.#decoder = new TextDecoder(given, { fatal: true });
  }

  /** The text of some bytes. With `more`, their last character may go on in the next. */
  decode(bytes: Uint8Array, more = false): string {
    if (!this.#decoder) {
      const plain = plainLength(bytes);
      if (plain === bytes.length) return utf8(bytes);
      const sample = bytes.subarray(plain & ~1, plain + sampleBytes);
      this.#decoder = new TextDecoder(encodingOf(sample), { fatal: true });
    }
    try {
      // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose the euro sign.
      const text = this.#decoder.decode(bytes, { stream: true });
      this.#example ??= /[^\s",]{0,20}[\u0080-\uffff][^\s",]{0,20}/.exec(text)?.[0];
      return more ? text : text + this.#decoder.decode();
    } catch (error) {
      if (bytes.length === 0) throw truncated('in the middle of a character', error);
      throw new RieszError(
        'wrong-encoding',
        `The file is not all valid ${this.encoding} text. Save it as UTF-8 or, if it holds data, set the read option encoding, for example to "windows-1252".`,
      );
    }
  }

  /** The stream as UTF-8, without a byte-order mark. */
  async *transcode(bytes: ByteReader): AsyncGenerator<Uint8Array> {
    // A character of UTF-16 has two bytes, which must not part.
    for (let plain; !this.given && (plain = plainLength(await bytes.peek(2 ** 16)) & ~1);) {
      yield await bytes.take(plain);
    }
    const encoder = new TextEncoder();
    await bytes.peek(sampleBytes);
    for await (const chunk of bytes) yield encoder.encode(this.decode(chunk, true));
    yield encoder.encode(this.decode(new Uint8Array()));
  }

  get encoding(): string {
    return this.#decoder?.encoding ?? 'utf-8';
  }

  get warnings(): Warning[] {
    if (this.given || this.encoding !== 'windows-1252' || !this.#example) return [];
    const message =
      `The file is not valid UTF-8, so text such as ${quoted(this.#example)} was read as Windows-1252. ` +
      'If that looks wrong, set the read option encoding, for example to "windows-1251", "gbk" or "shift_jis".';
    return [{ code: 'guessed-encoding', message }];
  }
}

/** The text of a whole file in UTF-8, UTF-16 or Windows-1252. */
export const decodeText = (bytes: Uint8Array): string => new Decoder().decode(bytes);
