import { RieszError } from '@riesz/core';

export const isNumber = (text: string): boolean =>
  /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);

/** Double quotes keep text as it is, as in "007" or "\t". */
export function literal(text: string): unknown {
  if (isNumber(text)) return Number(text);
  if (text === 'true' || text === 'false') return text === 'true';
  return /^".*"$/.test(text) ? json(text) : text;
}

export function json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new RieszError(
      'invalid-option',
      `${text} is not JSON. Put keys and text in double quotes, as in { "name": "forest" }.`,
    );
  }
}

/** Values separated by commas. They may stand in brackets, as the manual and messages give them. */
export const literals = (text: string): unknown[] =>
  (text.replace(/^\[(.*)\]$/, '$1').match(/"(?:[^"\\]|\\.)*"|[^,\s][^,]*/g) ?? []).map((part) =>
    literal(part.trim()),
  );

/** A value as a user would type it: in quotes only if it would otherwise be misread. */
export const spelled = (value: unknown): string =>
  typeof value === 'string' && /^[^\s",[]+$/.test(value) && literal(value) === value
    ? value
    : JSON.stringify(value);
