import { fromSingle } from '@riesz/core/columns';
import { Decoder } from '../../bytes/encoding';
import type { ByteReader } from '../../bytes/reader';
import type { Cells } from '../../cells/cells';
import { pushValue } from '../../cells/values';
import type { Draft } from '../../columns/draft';
import type { Layout } from '../../description';
import { damaged } from '../../faults';
import { Cursor, unsigned } from './cursor';
import { convertDates } from './dates';
import { type Header, readHeader, type Variable } from './header';
import { readLongStrings, readValueLabels, stringKey } from './trailer';

interface Kept extends Variable {
  cells: Cells;
  /** Its place within a row, in bytes. */
  offset: number;
}

/** How to read a variable's number at a place in a block. A long string yields its key. */
function numberReader(
  type: Variable['type'],
  block: Uint8Array,
  version: number,
  little: boolean,
): (at: number) => number {
  const view = new DataView(block.buffer, block.byteOffset, block.length);
  // The top of each type's range means missing: one code at first, and .a to .z from format 113.
  const codes = version >= 113 ? 27 : 1;
  const below = (limit: number, value: number): number => (value < limit ? value : NaN);
  if (type === 'byte') return (at) => below(2 ** 7 - codes, view.getInt8(at));
  if (type === 'int') return (at) => below(2 ** 15 - codes, view.getInt16(at, little));
  if (type === 'long') return (at) => below(2 ** 31 - codes, view.getInt32(at, little));
  if (type === 'float') return (at) => fromSingle(below(2 ** 127, view.getFloat32(at, little)));
  if (type === 'double') return (at) => below(2 ** 1023, view.getFloat64(at, little));
  const split = version === 117 ? 4 : version - 116;
  return (at) =>
    stringKey(unsigned(block, at, split, little), unsigned(block, at + split, 8 - split, little));
}

async function readRows(cursor: Cursor, header: Header, draft: Draft): Promise<Kept[]> {
  const kept: Kept[] = [];
  let rowBytes = 0;
  for (const variable of header.variables) {
    const cells = draft.add(variable.name);
    if (cells) kept.push({ ...variable, cells, offset: rowBytes });
    rowBytes += variable.width;
  }
  for (const { cells } of kept) cells.isTyped = true;
  cursor.part = 'rows';
  while (rowBytes > 0 && draft.rows < header.rows) {
    const count = Math.min(Math.ceil(2 ** 20 / rowBytes), header.rows - draft.rows);
    const block = await cursor.bytes(count * rowBytes);
    draft.addRows(count);
    for (const { type, width, cells, offset } of kept) {
      const read = numberReader(type, block, header.version, cursor.little);
      for (let at = offset; at < block.length; at += rowBytes) {
        if (type === 'str') cells.pushText(cursor.text(block, at, at + width));
        else cells.pushNumber(read(at));
      }
    }
  }
  return kept;
}

/** Replaces the keys in columns of long strings by the strings, which follow the rows. */
async function resolveLongStrings(
  cursor: Cursor,
  version: number,
  columns: Cells[],
): Promise<void> {
  const keys = columns.map((cells) => cells.values.slice(0, cells.length));
  const wanted = new Set<number>();
  for (const column of keys) {
    for (const key of column) {
      // Each key stands for a text, so it counts towards their limit before the set can overflow.
      if (!wanted.has(key)) columns[0].budget.spend('');
      wanted.add(key);
    }
  }
  const strings = await readLongStrings(cursor, version, wanted);
  columns.forEach((cells, position) => {
    cells.length = 0;
    for (const key of keys[position]) {
      if (!strings.has(key)) throw damaged('Stata', 'a long string is missing');
      pushValue(cells, strings.get(key));
    }
  });
}

export async function readStata(stream: ByteReader, draft: Draft): Promise<Layout> {
  const decoder = new Decoder(draft.settings.encoding);
  const cursor = new Cursor(stream, decoder);
  const header = await readHeader(cursor, draft.settings.limits);
  const { version } = header;
  const kept = await readRows(cursor, header, draft);
  if (version >= 117) {
    const long = kept.filter(({ type }) => type === 'strL').map(({ cells }) => cells);
    await resolveLongStrings(cursor, version, long);
  }
  const numeric = kept.filter(({ type }) => type !== 'str' && type !== 'strL');
  const names = new Set(numeric.map(({ labelName }) => labelName));
  const tables = await readValueLabels(cursor, version, names, draft);
  for (const { cells, format, labelName } of numeric) {
    if (!convertDates(cells, format)) cells.valueLabels = tables.get(labelName);
  }
  // Older formats have no closing tag, so a cut between two tables shows only in this way.
  const unlabelled = numeric.find(({ labelName }) => labelName !== '' && !tables.has(labelName));
  if (unlabelled && version < 117) {
    draft.warnings.push({
      code: 'absent-value-labels',
      message: `Column "${unlabelled.name}" refers to value labels that the file lacks, so it was read as numbers. If it should have labels, the file is cut short.`,
    });
  }
  draft.warnings.push(...decoder.warnings);
  return { format: 'stata', version, encoding: decoder.encoding };
}
