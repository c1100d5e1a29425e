import { RieszError } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import { checkExpansion, damaged, truncated } from '../faults';
import type { Settings } from '../options';
import { streamChunks } from './stream';

// Node queues a fixed number of writes, whatever their size; small ones keep it from running ahead.
const writeBytes = 2 ** 16;

/** Decompresses with the platform's own inflater, which also verifies the checksum. */
export async function* gunzip(
  chunks: AsyncIterable<Uint8Array>,
  { limits, signal }: Settings,
): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  let [packed, unpacked] = [0, 0];
  let upstream: unknown;
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += writeBytes) {
        const piece = chunk.slice(at, at + writeBytes);
        packed += piece.length;
        await writer.write(piece);
      }
    }
    await writer.close();
  };
  feed()
    .catch((error: unknown) => writer.abort((upstream = error)))
    .catch(() => undefined);
  try {
    for await (const chunk of streamChunks(readable)) {
      signal?.throwIfAborted();
      checkExpansion(limits, packed, (unpacked += chunk.length));
      yield chunk;
    }
  } catch (error) {
    signal?.throwIfAborted();
    for (const known of [error, upstream]) if (known instanceof RieszError) throw known;
    const reason = errorMessage((error instanceof Error && error.cause) || error);
    if (/end of|truncated/i.test(reason)) throw truncated('inside its compressed data', error);
    throw damaged('gzip', reason, error);
  }
}
