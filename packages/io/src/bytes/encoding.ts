import { RieszError, type Warning } from '@riesz/core';
import { quoted, truncated } from '../faults';
import { ascii, ByteReader } from './reader';

function markedEncoding(head: Uint8Array): string | undefined {
  const start = ascii(head.subarray(0, 4));
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff') {
    throw new RieszError('unsupported-format', 'The file is UTF-32 text. Save it as UTF-8.');
  }
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  return start.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

/** UTF-16 without a mark shows as a zero in every other byte. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < head.length / 4 || Math.min(...zeros) > head.length / 50) return;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

async function* transcode(bytes: ByteReader, encoding: string): AsyncGenerator<Uint8Array> {
  const [decoder, encoder] = [new TextDecoder(encoding, { fatal: true }), new TextEncoder()];
  const convert = (chunk?: Uint8Array): Uint8Array => {
    try {
      return encoder.encode(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch (error) {
      if (!chunk) throw truncated('in the middle of a character', error);
      throw new RieszError(
        'wrong-encoding',
        `The file is not valid ${encoding} text. Set the read option encoding to the one it was saved in, or save it as UTF-8.`,
      );
    }
  };
  for await (const chunk of bytes) yield convert(chunk);
  yield convert();
}

/** The text without its mark: as UTF-8 if its encoding is marked or given, else as it stands. */
export async function openText(
  bytes: ByteReader,
  given?: string,
): Promise<{ text: ByteReader; encoding?: string }> {
  const head = await bytes.peek(512);
  const marked = markedEncoding(head);
  if (marked === 'utf-8') {
    // Each tool that adds a mark may add its own.
    while (markedEncoding(await bytes.peek(3)) === 'utf-8') await bytes.take(3);
    return { text: bytes };
  }
  const encoding = marked ?? (given ? new TextDecoder(given).encoding : unmarkedUtf16(head));
  return { text: encoding ? new ByteReader(transcode(bytes, encoding)) : bytes, encoding };
}

/**
 * Decodes pieces of text as UTF-8, and those that are not valid UTF-8 in a legacy encoding. Going
 * piece by piece, it copes with a first accent that comes gigabytes into a stream.
 */
export class LenientDecoder {
  readonly #strict = new TextDecoder('utf-8', { fatal: true });
  readonly #lossy = new TextDecoder();
  readonly #legacy: TextDecoder;
  #example?: string;

  constructor(readonly given?: string) {
    this.#legacy = new TextDecoder(given ?? 'windows-1252');
  }

  decode(bytes: Uint8Array, start = 0, end = bytes.length): string {
    // Up to this length a string is built flat, faster than a call to the decoder.
    if (end - start <= 12) {
      let [text, at] = ['', start];
      while (at < end && bytes[at] < 128) text += String.fromCharCode(bytes[at++]);
      if (at === end) return text;
    }
    const piece = bytes.subarray(start, end);
    try {
      return this.#strict.decode(piece);
    } catch {
      const text = this.given ? this.#asLegacy(piece) : this.#asMixed(piece);
      this.#example ??= /[^\s",]{0,20}[\u0080-\uffff][^\s",]{0,20}/.exec(text)?.[0] ?? text;
      return text;
    }
  }

  #asLegacy(bytes: Uint8Array): string {
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose the euro sign.
    return this.#legacy.decode(bytes, { stream: true }) + this.#legacy.decode();
  }

  /** Files that were edited on two systems hold both encodings, so each run of accents is tried. */
  #asMixed(bytes: Uint8Array): string {
    return this.#asLegacy(bytes).replace(/[\u0080-\uffff]{2,}/g, (run, at: number) => {
      const text = this.#lossy.decode(bytes.subarray(at, at + run.length));
      return text.includes('\ufffd') ? run : text;
    });
  }

  get encoding(): string {
    return this.#example === undefined ? 'utf-8' : this.#legacy.encoding;
  }

  get warnings(): Warning[] {
    if (this.#example === undefined || this.given) return [];
    const message =
      `The file is not valid UTF-8, so text such as ${quoted(this.#example)} was read as Windows-1252. ` +
      'If that looks wrong, set the read option encoding, for example to "windows-1251", "gbk" or "shift_jis".';
    return [{ code: 'guessed-encoding', message }];
  }
}
