import { isObject } from '@riesz/core';
import type { FileMetaData, SchemaElement } from 'hyparquet';
import type { StoredType } from '../../stored/type';

/** What a writer noted beside Parquet's own schema, which has no zones, categories or periods. */
export type Notes = ReadonlyMap<string, StoredType>;

const ticksPerSecond = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };

function pandasNotes(json: string): [string, StoredType][] {
  const { columns } = JSON.parse(json) as { columns: Record<string, unknown>[] };
  return columns.map(({ name, field_name = name, pandas_type, metadata }) => {
    const zone = isObject(metadata) ? metadata.timezone : undefined;
    return [
      String(field_name),
      typeof zone === 'string'
        ? { kind: 'timestamp', perSecond: 1, zone }
        : { kind: 'plain', category: pandas_type === 'categorical' },
    ];
  });
}

async function arrowNotes(base64: string): Promise<[string, StoredType][]> {
  const [{ tableFromIPC }, { fromArrowField, hideWideIntegers }] = await Promise.all([
    import('@uwdata/flechette'),
    import('../../stored/arrow'),
  ]);
  const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  if (bytes[0] === 255) hideWideIntegers(bytes);
  const { schema } = tableFromIPC(bytes);
  return schema.fields.map((field) => [field.name, fromArrowField(field)]);
}

/** The notes of pandas, and over them those of Arrow. The values can be read without either. */
export async function readNotes({ key_value_metadata: pairs = [] }: FileMetaData): Promise<Notes> {
  const note = (name: string): string | undefined => pairs.find(({ key }) => key === name)?.value;
  const [pandas, arrow] = [note('pandas'), note('ARROW:schema')];
  const lists = await Promise.allSettled([
    Promise.resolve().then(() => (pandas ? pandasNotes(pandas) : [])),
    arrow ? arrowNotes(arrow) : [],
  ]);
  return new Map(lists.flatMap((list) => (list.status === 'fulfilled' ? list.value : [])));
}

function ownType(element: SchemaElement, zone?: string): StoredType {
  const { type, converted_type: converted, logical_type: logical } = element;
  if (logical?.type === 'TIMESTAMP') {
    const perSecond = ticksPerSecond[logical.unit];
    return { kind: 'timestamp', perSecond, zone: logical.isAdjustedToUTC ? (zone ?? 'UTC') : zone };
  }
  if (type === 'INT96') return { kind: 'timestamp', perSecond: 1e9, zone: zone ?? 'UTC' };
  if (converted === 'TIMESTAMP_MILLIS' || converted === 'TIMESTAMP_MICROS') {
    const perSecond = converted === 'TIMESTAMP_MILLIS' ? 1e3 : 1e6;
    return { kind: 'timestamp', perSecond, zone: zone ?? 'UTC' };
  }
  if (logical?.type === 'TIME')
    return { kind: 'time of day', perSecond: ticksPerSecond[logical.unit] };
  if (converted === 'TIME_MILLIS' || converted === 'TIME_MICROS')
    return { kind: 'time of day', perSecond: converted === 'TIME_MILLIS' ? 1e3 : 1e6 };
  if (type === 'FLOAT') return { kind: 'single' };
  if (logical?.type === 'DATE' || converted === 'DATE') return { kind: 'date' };
  if (logical?.type === 'DECIMAL') return { kind: 'decimal', scale: logical.scale };
  if (converted === 'DECIMAL') return { kind: 'decimal', scale: element.scale ?? 0 };
  return { kind: 'plain', category: logical?.type === 'ENUM' || converted === 'ENUM' };
}

/** What a column's values mean. */
export function storedType(element: SchemaElement, note?: StoredType): StoredType {
  const own = ownType(element, note?.kind === 'timestamp' ? note.zone : undefined);
  const isCount = own.kind === 'plain' && element.type === 'INT64';
  if (isCount && (note?.kind === 'period' || note?.kind === 'duration')) return note;
  // Arrow's writers keep the order of a dictionary of text. Any other is built as the rows come.
  const isUnordered = !note?.category || note.isUnordered || element.type !== 'BYTE_ARRAY';
  return { ...own, category: own.category || note?.category, isUnordered };
}
