import { RieszError } from '@riesz/core';
import { ascii } from '../../bytes/reader';
import { checkLimit, damaged } from '../../faults';
import type { Limits } from '../../options';
import { type Cursor, unsigned } from './cursor';

const numericTypes = ['byte', 'int', 'long', 'float', 'double'] as const;
const numericWidths = [1, 2, 4, 4, 8];

interface Storage {
  type: (typeof numericTypes)[number] | 'str' | 'strL';
  width: number;
}

export interface Variable extends Storage {
  name: string;
  /** Its display format, which is all that marks a date. */
  format: string;
  /** The name of its table of value labels. */
  labelName: string;
}

export interface Header {
  version: number;
  rows: number;
  variables: Variable[];
}

export const nameWidth = (version: number): number => (version >= 118 ? 129 : 33);

function storageOf(code: number, version: number): Storage {
  const rank =
    version >= 117
      ? 65_530 - code
      : version > 110
        ? code - 251
        : 'bilfd'.indexOf(String.fromCharCode(code));
  if (rank >= 0 && rank < 5) return { type: numericTypes[rank], width: numericWidths[rank] };
  if (code === 32_768) return { type: 'strL', width: 8 };
  const width = version > 110 ? code : code - 127;
  if (width >= 1 && width <= 2045) return { type: 'str', width };
  throw damaged('Stata', `a variable has the unknown type ${code}`);
}

function checkVersion(version: number, known: number[]): void {
  if (known.includes(version)) return;
  throw new RieszError(
    'unsupported-format',
    `The file has Stata format ${version}; formats 110 to 119 can be read. ` +
      'In Stata, run "saveold data, version(14)" or "export delimited data.csv".',
  );
}

/** The lists that describe the variables, which follow one another alike in every format. */
async function readVariables(cursor: Cursor, version: number, count: number): Promise<Variable[]> {
  const section = async <T>(tag: string, read: () => Promise<T>): Promise<T> => {
    if (version >= 117) await cursor.expect(`<${tag}>`);
    const content = await read();
    if (version >= 117) await cursor.expect(`</${tag}>`);
    return content;
  };
  cursor.part = 'list of variables';
  const typeWidth = version >= 117 ? 2 : 1;
  const formatWidth = version >= 118 ? 57 : version >= 114 ? 49 : 12;
  const types = await section('variable_types', () => cursor.bytes(count * typeWidth));
  const names = await section('varnames', () => cursor.texts(count, nameWidth(version)));
  await section('sortlist', () => cursor.bytes((count + 1) * (version === 119 ? 4 : 2)));
  const formats = await section('formats', () => cursor.texts(count, formatWidth));
  const labels = await section('value_label_names', () => cursor.texts(count, nameWidth(version)));
  await section('variable_labels', () => cursor.bytes(count * (version >= 118 ? 321 : 81)));
  return names.map((name, at) => ({
    ...storageOf(unsigned(types, at * typeWidth, typeWidth, cursor.little), version),
    name,
    format: formats[at],
    labelName: labels[at],
  }));
}

/** Formats 110 to 115, of Stata 7 to 12. */
async function readPlainHeader(cursor: Cursor, limits: Limits): Promise<Header> {
  const [version, order] = await cursor.bytes(4);
  checkVersion(version, [110, 111, 112, 113, 114, 115]);
  cursor.little = order !== 1;
  const count = await cursor.integer(2);
  checkLimit(limits, 'columns', count);
  const rows = await cursor.integer(4);
  // The data set's label, and the time it was saved.
  await cursor.bytes(81 + 18);
  const variables = await readVariables(cursor, version, count);
  for (let kind = 1; kind !== 0;) {
    kind = await cursor.integer(1);
    await cursor.bytes(await cursor.integer(4));
  }
  return { version, rows, variables };
}

/** Formats 117 to 119, whose parts stand between tags. */
async function readTaggedHeader(cursor: Cursor, limits: Limits): Promise<Header> {
  await cursor.expect('<header><release>');
  const version = Number(ascii(await cursor.bytes(3)));
  checkVersion(version, [117, 118, 119]);
  await cursor.expect('</release><byteorder>');
  cursor.little = !(await cursor.accept('MSF'));
  if (cursor.little) await cursor.expect('LSF');
  await cursor.expect('</byteorder><K>');
  const count = await cursor.integer(version === 119 ? 4 : 2);
  checkLimit(limits, 'columns', count);
  await cursor.expect('</K><N>');
  const rows = await cursor.integer(version === 117 ? 4 : 8);
  await cursor.expect('</N><label>');
  await cursor.bytes(await cursor.integer(version === 117 ? 1 : 2));
  await cursor.expect('</label><timestamp>');
  await cursor.bytes(await cursor.integer(1));
  await cursor.expect('</timestamp></header><map>');
  await cursor.bytes(14 * 8);
  await cursor.expect('</map>');
  const variables = await readVariables(cursor, version, count);
  await cursor.expect('<characteristics>');
  while (await cursor.accept('<ch>')) {
    await cursor.bytes(await cursor.integer(4));
    await cursor.expect('</ch>');
  }
  await cursor.expect('</characteristics><data>');
  return { version, rows, variables };
}

/** Reads up to the first row of data. */
export async function readHeader(cursor: Cursor, limits: Limits): Promise<Header> {
  const tagged = await cursor.accept('<stata_dta>');
  return tagged ? readTaggedHeader(cursor, limits) : readPlainHeader(cursor, limits);
}
