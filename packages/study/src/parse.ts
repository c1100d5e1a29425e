import { parse, type ValueNode } from '@humanwhocodes/momoa';
import { RieszError } from '@riesz/core';
import { decodeText } from '@riesz/io';
import type { ModelKinds } from './models';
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

/** A checked study from a study file: JSON, with comments and a byte-order mark allowed. */
export function parseStudy(file: string | Uint8Array, outside?: ModelKinds): Study {
  const tooLarge = new RieszError(
    'too-large',
    'The study is too long or too deeply nested to be a study file. Check that it is not the data.',
  );
  if (file.length > MOST_CHARACTERS) throw tooLarge;
  try {
    return checkStudy(
      valueOf(treeOf(typeof file === 'string' ? file.replace(/^\uFEFF/, '') : decodeText(file))),
      outside,
    );
  } catch (error) {
    throw error instanceof RangeError ? tooLarge : error;
  }
}
