import { tidy } from '../../cells/words';
import type { Draft } from '../../columns/draft';
import { damaged } from '../../faults';
import type { Cursor } from './cursor';
import { nameWidth } from './header';

/** One number for the variable and the observation under which a long string is filed. */
export const stringKey = (variable: number, observation: number): number =>
  observation * 2 ** 18 + variable;

/** The long strings that the kept columns refer to. Binary ones have no text. */
export async function readLongStrings(
  cursor: Cursor,
  version: number,
  wanted: ReadonlySet<number>,
): Promise<Map<number, string | Uint8Array>> {
  cursor.part = 'long strings';
  const strings = new Map<number, string | Uint8Array>([[0, '']]);
  await cursor.expect('</data><strls>');
  while (await cursor.accept('GSO')) {
    const key = stringKey(await cursor.integer(4), await cursor.integer(version === 117 ? 4 : 8));
    const isText = (await cursor.integer(1)) === 130;
    const bytes = await cursor.bytes(await cursor.integer(4));
    if (wanted.has(key)) strings.set(key, isText ? cursor.text(bytes) : new Uint8Array(0));
  }
  await cursor.expect('</strls>');
  return strings;
}

// Higher codes label the extended missing values.
const greatestCode = 2_147_483_620;
const mostLabelBytes = 32_000;

function parseLabels(cursor: Cursor, table: Uint8Array, draft: Draft): Map<number, string> {
  const view = new DataView(table.buffer, table.byteOffset, table.length);
  const count = table.length < 8 ? Infinity : view.getUint32(0, cursor.little);
  const textStart = 8 + 8 * count;
  if (textStart > table.length) throw damaged('Stata', 'a table of value labels is too short');
  const labels = new Map<number, string>();
  for (let at = 0; at < count; at++) {
    const start = textStart + view.getUint32(8 + 4 * at, cursor.little);
    if (start > table.length) throw damaged('Stata', 'a value label lies outside its table');
    const code = view.getInt32(8 + 4 * (count + at), cursor.little);
    const label = tidy(cursor.text(table, start, Math.min(table.length, start + mostLabelBytes)));
    draft.spend(label);
    if (label !== '' && code <= greatestCode) labels.set(code, label);
  }
  return labels;
}

/** The tables of value labels that are wanted, by name. They end the file. */
export async function readValueLabels(
  cursor: Cursor,
  version: number,
  wanted: ReadonlySet<string>,
  draft: Draft,
): Promise<Map<string, Map<number, string>>> {
  cursor.part = 'value labels';
  const tagged = version >= 117;
  const tables = new Map<string, Map<number, string>>();
  if (tagged) await cursor.expect('<value_labels>');
  while (tagged ? await cursor.accept('<lbl>') : (await cursor.stream.peek(1)).length > 0) {
    const size = await cursor.integer(4);
    const name = cursor.text(await cursor.bytes(nameWidth(version) + 3));
    const table = await cursor.bytes(size);
    if (name !== '' && wanted.has(name)) tables.set(name, parseLabels(cursor, table, draft));
    if (tagged) await cursor.expect('</lbl>');
  }
  if (tagged) await cursor.expect('</value_labels></stata_dta>');
  return tables;
}
