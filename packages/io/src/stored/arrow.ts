import { type DataType, type Field, Precision, Type } from '@uwdata/flechette';
import { Flatbuffer } from './flatbuffer';
import type { StoredType } from './type';

/**
 * Polars has 128-bit integers, which Arrow lacks, and the library would refuse the whole table for
 * one. Calls them 64-bit in the schema, and returns their positions, whose values are then wrong.
 */
export function hideWideIntegers(bytes: Uint8Array): number[] {
  const file = new Flatbuffer(bytes);
  return file.items(file.schema(), 1, 4).flatMap((item, position) => {
    const [kind, type] = [2, 3].map((index) => file.field(file.follow(item), index));
    const width = file.view.getUint8(kind) === Type.Int ? file.field(file.follow(type), 0) : 0;
    if (width === 0 || file.view.getInt32(width, true) !== 128) return [];
    file.view.setInt32(width, 64, true);
    return [position];
  });
}

function fromType(type: DataType): StoredType {
  switch (type.typeId) {
    case Type.Dictionary:
      return { ...fromType(type.dictionary), category: true };
    case Type.Float:
      return { kind: type.precision === Precision.SINGLE ? 'single' : 'plain' };
    case Type.Time:
      return { kind: 'time of day', perSecond: 1000 ** type.unit };
    case Type.Decimal:
      return { kind: 'decimal', scale: type.scale };
    // The library gives both kinds of date as milliseconds.
    case Type.Date:
      return { kind: 'timestamp', perSecond: 1000 };
    case Type.Timestamp:
      return { kind: 'timestamp', perSecond: 1000 ** type.unit, zone: type.timezone || undefined };
    case Type.Duration:
      return { kind: 'duration', perSecond: 1000 ** type.unit };
    default:
      return { kind: 'plain' };
  }
}

/** The meaning of a field of an Arrow schema, which Parquet files carry too. */
export function fromArrowField({ type, metadata }: Field): StoredType {
  if ([...(metadata?.keys() ?? [])].some((key) => key.startsWith('_PL_CATEGORICAL')))
    return { ...fromType(type), isUnordered: true };
  if (metadata?.get('ARROW:extension:name') !== 'pandas.period') return fromType(type);
  const frequency = /"freq":\s*"(.*?)"/.exec(metadata.get('ARROW:extension:metadata') ?? '')?.[1];
  return { kind: 'period', frequency: frequency ?? '' };
}
