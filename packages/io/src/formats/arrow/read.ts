import { RieszError } from '@riesz/core';
import * as arrow from '@uwdata/flechette';
import { ascii, type ByteReader } from '../../bytes/reader';
import { decodeZstd } from '../../bytes/zstd';
import type { Draft } from '../../columns/draft';
import type { Layout } from '../../description';
import { checkExpansion, decoding, truncated } from '../../faults';
import type { Limits } from '../../options';
import { fromArrowField, hideWideIntegers } from '../../stored/arrow';
import { appender, markDamaged, markUnreadable, noteOrder } from '../../stored/type';
import { withDictionariesFirst } from './dictionaries';
import { decodeLz4Frame } from './lz4';

type Decode = (bytes: Uint8Array, size: number) => Uint8Array;

function parse(bytes: Uint8Array, limits: Limits): arrow.Table {
  const { LZ4_FRAME, ZSTD } = arrow.CompressionType;
  const decoders = [
    [LZ4_FRAME, decodeLz4Frame],
    [ZSTD, decodeZstd],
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
    return arrow.tableFromIPC(bytes, {
      useBigInt: true,
      useBigIntTimestamp: true,
      useDecimalInt: true,
    });
  } finally {
    decoders.forEach(([type], at) => arrow.setCompressionCodec(type, before[at] as never));
  }
}

const dictionariesOf = ({ data }: { data: readonly object[] }): Set<Iterable<unknown>> =>
  new Set(data.map((batch) => (batch as { dictionary?: Iterable<unknown> }).dictionary ?? []));

export async function readArrow(stream: ByteReader, draft: Draft): Promise<Layout> {
  const whole = await stream.whole('An Arrow file');
  // Typed views of the buffers need their alignment.
  const bytes = whole.byteOffset % 8 === 0 ? whole : whole.slice();
  const isStream = bytes[0] === 255;
  const ending = isStream ? '\xff\xff\xff\xff\0\0\0\0' : 'ARROW1';
  if (!ascii(bytes.subarray(-8)).endsWith(ending))
    throw truncated('without the end mark of an Arrow file');
  await decoding('Arrow', () => {
    const wide = hideWideIntegers(bytes);
    const table = parse(isStream ? bytes : withDictionariesFirst(bytes), draft.settings.limits);
    const { fields, endianness } = table.schema;
    if (endianness === arrow.Endianness.Big) {
      throw new RieszError(
        'unsupported-format',
        'The Arrow file is big-endian, which cannot be read. Write it again as Parquet, which is the same on every machine.',
      );
    }
    const columns = fields.map((field) => draft.add(field.name));
    draft.addRows(table.numRows);
    columns.forEach((cells, position) => {
      if (!cells) return;
      if (wide.includes(position))
        return markUnreadable(cells, '128-bit integers', 'Cast it to Int64 or to text.');
      const type = fromArrowField(fields[position]);
      const append = appender(cells, type, draft.settings.timeZone);
      cells.reserve(draft.rows);
      try {
        const column = table.getChildAt(position);
        if (column.length !== draft.rows) throw new Error('the length is wrong');
        for (const dictionary of dictionariesOf(column)) noteOrder(cells, type, dictionary);
        for (const value of column as Iterable<unknown>) {
          if (value === null) cells.pushEmpty();
          else append(value);
        }
      } catch (error) {
        markDamaged(cells, 'Arrow', error);
      }
    });
  });
  return { format: 'arrow' };
}
