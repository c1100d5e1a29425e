import type { DataType, Table } from '@uwdata/flechette';
import { ascii, type ByteReader } from '../../bytes/reader';
import { pushValue } from '../../cells/values';
import type { Draft } from '../../columns/draft';
import type { Layout } from '../../description';
import { checkExpansion, damaged, decoding, truncated } from '../../faults';
import type { Limits } from '../../options';
import { decodeLz4Frame } from './lz4';

type Decode = (bytes: Uint8Array, size: number) => Uint8Array;

async function parse(bytes: Uint8Array, limits: Limits): Promise<Table> {
  const [arrow, { decompressZstd }] = await Promise.all([
    import('@uwdata/flechette'),
    import('hyparquet-compressors'),
  ]);
  const { LZ4_FRAME, ZSTD } = arrow.CompressionType;
  const decoders = [
    [LZ4_FRAME, decodeLz4Frame],
    [ZSTD, (packed, size) => decompressZstd(packed, new Uint8Array(size))],
  ] as const satisfies [number, Decode][];
  // The library keeps codecs in a global registry; it is borrowed for this one synchronous call.
  const before = decoders.map(([type]) => arrow.getCompressionCodec(type));
  let unpacked = 0;
  for (const [type, decode] of decoders) {
    arrow.setCompressionCodec(type, {
      encode: (plain) => plain,
      decode(packed, size) {
        checkExpansion(limits, bytes.length, (unpacked += size));
        return decode(packed, size);
      },
    });
  }
  try {
    return arrow.tableFromIPC(bytes, { useBigInt: true, useDate: true, useDecimalInt: true });
  } finally {
    decoders.forEach(([type], at) => arrow.setCompressionCodec(type, before[at] as never));
  }
}

/** Decimals arrive as integers, so that long ids stay exact and fractions round once. */
function scaleOf(type: DataType): number {
  if ('dictionary' in type) return scaleOf(type.dictionary);
  return 'scale' in type ? type.scale : 0;
}

export async function readArrow(stream: ByteReader, draft: Draft): Promise<Layout> {
  const whole = await stream.whole('An Arrow file');
  // Typed views of the buffers need their alignment.
  const bytes = whole.byteOffset % 8 === 0 ? whole : whole.slice();
  const ending = bytes[0] === 255 ? '\xff\xff\xff\xff\0\0\0\0' : 'ARROW1';
  if (!ascii(bytes.subarray(-8)).endsWith(ending))
    throw truncated('without the end mark of an Arrow file');
  await decoding('Arrow', async () => {
    const table = await parse(bytes, draft.settings.limits);
    const columns = table.schema.fields.map((field) => draft.add(field.name));
    draft.addRows(table.numRows);
    columns.forEach((cells, position) => {
      if (!cells) return;
      const column = table.getChildAt(position);
      if (column.length !== draft.rows) throw damaged('Arrow', 'its columns differ in length');
      const scale = scaleOf(column.type);
      for (const value of column as Iterable<unknown>) {
        pushValue(cells, scale !== 0 && value !== null ? Number(`${value}e${-scale}`) : value);
      }
    });
  });
  return { format: 'arrow' };
}
