import { counted, listed } from '@riesz/core/messages';
import type { ColumnDescription, Description } from '@riesz/io';

const formats: Record<Description['format'], string> = {
  csv: 'CSV',
  json: 'JSON',
  jsonl: 'JSON Lines',
  parquet: 'Parquet',
  arrow: 'Arrow',
  xlsx: 'Excel',
  stata: 'Stata',
};

/** How a file was read, in one line. */
export function layoutOf(description: Description): string {
  const { rows, columns, format, version, delimiter, decimal, sheet, headerLine } = description;
  const { sheets = [] } = description;
  const facts = [
    counted(rows, 'row'),
    counted(columns.length, 'column'),
    [formats[format], version].filter(Boolean).join(' '),
    description.compression,
    description.encoding,
    delimiter && `delimiter ${JSON.stringify(delimiter)}`,
    decimal && `decimal mark "${decimal}"`,
    sheet && `sheet "${sheet}"${sheets.length > 1 ? ` of ${listed(sheets)}` : ''}`,
    headerLine && `header on line ${headerLine}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

/** A column's range, its first labels or its fault. */
export function contentsOf(column: ColumnDescription): string {
  const { range = [], levels, levelCount = 0, valueLabels, fault } = column;
  const some = (all: string[]): string =>
    all.slice(0, 5).join(', ') + (all.length > 5 ? ', …' : '');
  if (fault) return fault.message;
  if (levels) return `${counted(levelCount, 'label')}: ${some(levels)}`;
  const ends = range.map((end) =>
    typeof end === 'number' && !Number.isInteger(end) ? Number(end.toPrecision(5)) : end,
  );
  const labels = valueLabels?.map(({ value, label }) => `${value} = ${label}`);
  return ends.join(' to ') + (labels ? ` (${some(labels)})` : '');
}
