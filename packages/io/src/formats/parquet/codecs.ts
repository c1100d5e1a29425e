import type { CompressionCodec, Compressors } from 'hyparquet';
import { decodeSnappy } from './snappy';

/** The decoder of a codec. The rare ones come in one large library, which is loaded last. */
export async function loadCodec(codec: CompressionCodec): Promise<Compressors> {
  if (codec === 'UNCOMPRESSED' || codec === 'SNAPPY') return { SNAPPY: decodeSnappy };
  if (codec === 'ZSTD') return { ZSTD: (await import('../../bytes/zstd')).decodeZstd };
  return (await import('hyparquet-compressors')).compressors;
}
