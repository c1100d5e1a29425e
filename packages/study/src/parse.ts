import { RieszError } from '@riesz/core';
import {
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { checkStudy, type Study } from './study';

const MOST_CHARACTERS = 10_000_000;

function faultAt(text: string, offset: number, fault: string): RieszError {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return new RieszError(
    'invalid-study',
    `The study cannot be read at line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${fault}`,
  );
}

/** JSON keeps only the last of two equal keys, which would lose a setting without a word. */
function checkKeysOnce(text: string, node: Node): void {
  const seen = new Set<unknown>();
  for (const child of node.children ?? []) {
    const key: unknown = node.type === 'object' ? child.children?.[0].value : child;
    if (seen.has(key))
      throw faultAt(text, child.offset, `the key "${String(key)}" is given twice. Keep one.`);
    seen.add(key);
    checkKeysOnce(text, child);
  }
}

function valueOf(text: string): unknown {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length > 0 || !tree) {
    const fault = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw faultAt(
      text,
      errors[0].offset,
      `${fault}. A study is JSON, with keys and text in double quotes; comments are allowed.`,
    );
  }
  checkKeysOnce(text, tree);
  return getNodeValue(tree);
}

function decoded(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  try {
    return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8', {
      fatal: true,
    }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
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
      valueOf(typeof file === 'string' ? file.replace(/^\uFEFF/, '') : decoded(file)),
    );
  } catch (error) {
    throw error instanceof RangeError ? tooLarge : error;
  }
}
