import { type Attributes, element, type Markup, visible } from '../markup';
import { colour } from './palette';

export const FONT_SIZE = 12;
export const LINE = 15;

/** A little over Helvetica's widths, in ems: there is no browser here to measure with. */
function ems(character: string): number {
  if (/[ijlft.,:;'!|()[\] ]/.test(character)) return 0.31;
  if (/[mwMW@%…]/.test(character) || character >= '\u2e80') return 1;
  return /\p{Lu}/u.test(character) ? 0.74 : 0.58;
}

export const widthOf = (text: string): number =>
  FONT_SIZE * [...text].reduce((width, character) => width + ems(character), 0);

/** How many of the characters fit in a width: at least one. */
function fitting(characters: readonly string[], width: number): number {
  let used = 0;
  const over = characters.findIndex((character) => (used += widthOf(character)) > width + 0.01);
  return over < 0 ? characters.length : Math.max(1, over);
}

/** Text in lines of a width. If it needs too many it loses its middle: names differ at their ends. */
export function wrapped(text: string, width: number, most = 3): string[] {
  const rest = [...visible(text).replace(/\s+/g, ' ')];
  const lines: string[] = [];
  for (let count; (count = fitting(rest, width)) < rest.length;) {
    if (lines.length === most - 1) {
      const kept = fitting([...rest].reverse(), width - widthOf('…'));
      return [...lines, `…${rest.slice(-kept).join('')}`];
    }
    const gap = rest
      .slice(0, count)
      .map((character) => ' ,_'.includes(character))
      .lastIndexOf(true);
    lines.push(rest.splice(0, gap > count / 2 ? gap + 1 : count).join(''));
  }
  return [...lines, rest.join('')];
}

/** Lines of text whose block is centred on `y`. */
export const label = (
  lines: string | readonly string[],
  x: number,
  y: number,
  attributes: Attributes = {},
): Markup[] =>
  [lines]
    .flat()
    .map((line, i, { length }) =>
      element(
        'text',
        { x, y: y + 4 + LINE * (i - (length - 1) / 2), fill: colour.ink, ...attributes },
        line.trim(),
      ),
    );

export const centred = { 'text-anchor': 'middle' };
export const flushRight = { 'text-anchor': 'end' };
export const quiet = { fill: colour.muted };
