import { RieszError } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import { truncated } from '../../faults';

// Strings are matched too, so that what stands inside them is passed over.
const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity|-?\d[\d.eE+-]*/g;

/** Quotes what `JSON.parse` would round or refuse: long ids, and Python's NaN and Infinity. */
function protect(text: string): string {
  if (!/[:,[]\s*-?(\d{16}|NaN|Infinity)/.test(text)) return text;
  return text.replace(tokens, (token) =>
    /^-?([1-9]\d{15,}|NaN|Infinity)$/.test(token) ? `"${token}"` : token,
  );
}

function isCutShort(text: string): boolean {
  let depth = 0;
  for (const [bracket] of text.replace(tokens, '').matchAll(/[[\]{}]/g)) {
    depth += '[{'.includes(bracket) ? 1 : -1;
  }
  return depth > 0;
}

/** Parses a whole document, or the given line of JSON Lines. */
export function parseJson(text: string, line?: number, isLast = true): unknown {
  try {
    return JSON.parse(protect(text));
  } catch (error) {
    if (isLast && isCutShort(text)) throw truncated('before its brackets close', error);
    const offset = /position (\d+)/.exec(errorMessage(error))?.[1];
    const at = line ?? (offset && protect(text).slice(0, Number(offset)).split('\n').length);
    throw new RieszError(
      'invalid-json',
      `The file is not valid JSON${at ? ` on line ${at}` : ''}: ${errorMessage(error).replace(/\s+/g, ' ')}. Correct it, or export it again.`,
      { cause: error },
    );
  }
}
