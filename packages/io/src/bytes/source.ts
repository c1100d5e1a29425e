import { RieszError } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import { checkLimit } from '../faults';
import type { Settings } from '../options';
import { download } from './download';
import { streamChunks } from './stream';

export type Source =
  Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | URL;

/** A file whose parts can be read in any order. */
export interface Seekable {
  byteLength: number;
  slice(start: number, end?: number): Promise<ArrayBuffer>;
}

export interface Input {
  chunks: AsyncIterable<Uint8Array>;
  name?: string;
  seekable?: Seekable;
}

const pieceBytes = 2 ** 20;

async function* once(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  yield bytes;
}

export function openSource(source: Source, settings: Settings): Input {
  if (source instanceof URL) return { chunks: download(source, settings), name: source.pathname };
  if (source instanceof ArrayBuffer) return { chunks: once(new Uint8Array(source)) };
  if (ArrayBuffer.isView(source)) return { chunks: once(source) };
  if (source instanceof Blob) {
    return {
      chunks: streamChunks(source.stream()),
      name: 'name' in source ? String(source.name) : undefined,
      seekable: {
        byteLength: source.size,
        slice: (start, end) => source.slice(start, end).arrayBuffer(),
      },
    };
  }
  if (typeof source === 'object' && source !== null) {
    if ('getReader' in source) return { chunks: streamChunks(source) };
    if (Symbol.asyncIterator in source) return { chunks: source };
  }
  throw new RieszError(
    'invalid-data',
    'readTable takes bytes, a Blob, a stream of bytes or a URL object. ' +
      'For a path use readTableFile from "@riesz/io/node"; for text, pass new Blob([text]).',
  );
}

/** Settles with the promise, or at once when the signal fires: a stalled source never would. */
function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** The chunks as plain arrays of modest size, within the limit on bytes, until the signal fires. */
export async function* guarded(
  chunks: AsyncIterable<Uint8Array>,
  { limits, signal }: Settings,
): AsyncGenerator<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  try {
    for (let size = 0; ;) {
      signal?.throwIfAborted();
      const { done, value } = await unlessAborted(iterator.next(), signal);
      if (done) return;
      if (!ArrayBuffer.isView(value)) {
        throw new RieszError('invalid-data', 'The stream must yield bytes, not text or objects.');
      }
      checkLimit(limits, 'bytes', (size += value.byteLength));
      const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
      // Copied, since a source may fill the same buffer again.
      for (let at = 0; at < bytes.length; at += pieceBytes) yield bytes.slice(at, at + pieceBytes);
    }
  } catch (error) {
    if (error instanceof RieszError || signal?.aborted) throw error;
    throw new RieszError(
      'read-failed',
      `The input broke off before its end: ${errorMessage(error)}. Check the disk, or the program that supplies the data.`,
      { cause: error },
    );
  } finally {
    // Not awaited: a stalled source answers only after its pending read.
    iterator.return?.().catch(() => undefined);
  }
}
