import { parse, type ValueNode } from '@humanwhocodes/momoa';
import { RieszError } from '@riesz/core';
import { checkStudy, type Study } from './study';

const MOST_CHARACTERS = 10_000_000;

const faultAt = ({ line, column }: { line: number; column: number }, fault: string): RieszError =>
  new RieszError(
    'invalid-study',
    `The study cannot be read at line ${line}, column ${column}: ${fault}`,
  );

function treeOf(text: string): ValueNode {
  try {
    return parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body;
  } catch (error) {
    if (!(error instanceof Error && 'line' in error && 'column' in error)) throw error;
    throw faultAt(
      { line: Number(error.line), column: Number(error.column) },
      `${error.message.replace(/ \(\d+:\d+\)$/, '')} A study is JSON, with keys and text in double quotes; comments are allowed.`,
    );
  }
}

function valueOf(node: ValueNode): unknown {
  if (node.type === 'Array') return node.elements.map(({ value }) => valueOf(value));
  if (node.type !== 'Object') return 'value' in node ? node.value : null;
  const entries = new Map<string, unknown>();
  for (const { name, value } of node.members) {
    const key = name.type === 'String' ? name.value : name.name;
    // JSON.parse keeps only the last of two equal keys, which would lose a setting without a word.
    if (entries.has(key))
      throw faultAt(name.loc.start, `the key "${key}" is given twice. Keep one.`);
    entries.set(key, valueOf(value));
  }
  return Object.fromEntries(entries);
}

function decoded(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  try {
    return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8', {
      fatal: true,
    }).decode(bytes);
  } catch {
    // Accents stand singly in Western text. A run of such bytes is another script.
    if (!bytes.some((byte, at) => byte > 127 && bytes[at + 1] > 127))
      return new TextDecoder('windows-1252').decode(bytes);
    throw new RieszError(
      'wrong-encoding',
      'The study is not valid UTF-8. Save it in that encoding.',
    );
  }
}

/** A checked study from a study file: JSON, with comments and a byte-order mark allowed. */
export function parseStudy(file: string | Uint8Array): Study {
  const tooLarge = new RieszError(
    'too-large',
    'The study is too long or too deeply nested to be a study file. Check that it is not the data.',
  );
  if (file.length > MOST_CHARACTERS) throw tooLarge;
  try {
    return checkStudy(
      valueOf(treeOf(typeof file === 'string' ? file.replace(/^\uFEFF/, '') : decoded(file))),
    );
  } catch (error) {
    throw error instanceof RangeError ? tooLarge : error;
  }
}
