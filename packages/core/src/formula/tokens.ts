import { RieszError } from '../errors';

export interface Token {
  /** A `name` is bare; a `quoted` name was in backticks, so it is never a keyword or a function. */
  kind: 'number' | 'label' | 'name' | 'quoted' | 'symbol' | 'end';
  text: string;
  at: number;
}

const bareName = /[\p{L}_][\p{L}\p{M}\p{N}_.]*/uy;
const keywords = new Set(['and', 'or', 'not']);

const patterns: [Token['kind'], RegExp][] = [
  ['number', /(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/iy],
  ['name', bareName],
  ['label', /'(?:[^']|'')*'|"(?:[^"]|"")*"/y],
  ['quoted', /`(?:[^`]|``)+`/y],
  ['symbol', /[=!<>]=|\*\*|[-+*/^(),=<>]/y],
];

const hints = new Map([
  ['&', 'Write "and".'],
  ['|', 'Write "or".'],
  ['!', 'Write "not".'],
  ["'", 'Close the label with a second quote.'],
  ['"', 'Close the label with a second quote.'],
  ['`', 'Close the name with a second backtick.'],
]);

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** Whether a name can be written without backticks. */
export const isBareName = (name: string): boolean =>
  matchAt(bareName, name, 0) === name && !keywords.has(name) && name !== 'true' && name !== 'false';

export function syntaxError(text: string, at: number, fault: string): RieszError {
  const start = Math.max(0, at - 60);
  const excerpt = `${start > 0 ? '…' : ''}${text.slice(start, at + 60)}${text.length > at + 60 ? '…' : ''}`;
  return new RieszError(
    'formula-syntax',
    `Cannot read the formula "${excerpt}" at character ${at + 1}: ${fault}`,
  );
}

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  scan: for (let at = 0; at < text.length;) {
    if (/\s/.test(text[at])) {
      at++;
      continue;
    }
    for (const [kind, pattern] of patterns) {
      const match = matchAt(pattern, text, at);
      if (match === undefined) continue;
      const inQuotes = kind === 'label' || kind === 'quoted';
      tokens.push({
        kind: kind === 'name' && keywords.has(match) ? 'symbol' : kind,
        text: inQuotes
          ? match.slice(1, -1).replaceAll(match[0] + match[0], match[0])
          : match.replace('**', '^'),
        at,
      });
      at += match.length;
      continue scan;
    }
    const hint = hints.get(text[at]) ?? 'Put a column name that holds it in backticks.';
    throw syntaxError(text, at, `${JSON.stringify(text[at])} is not expected. ${hint}`);
  }
  return [...tokens, { kind: 'end', text: '', at: text.length }];
}
