import { columnNumber, findElements } from './layout';

/** Excel's own formats that have a clock and no date, such as h:mm and [h]:mm:ss. */
const builtIn = new Set(['18', '19', '20', '21', '32', '33', '45', '46', '47']);

/** Whether a number format shows a span of time or a time of day, and no date. */
function showsTime(code: string): boolean {
  const bare = code.replace(/&quot;.*?&quot;|"[^"]*"|[\\_*].|&\w+;/g, '');
  if (/\[(h+|m+|s+)\]/i.test(bare)) return true;
  const fields = bare.replace(/\[.*?\]|am\/pm|general/gi, '');
  return /[hs]/i.test(fields) && !/y|mmm|d.*[/.-]m|m[/.-].*d/i.test(fields);
}

/** The positions of the cell styles that show such a time. */
export function findTimeStyles(styles: string): Set<string> {
  const own = new Map(
    findElements(styles, 'numFmt').map(({ numFmtId, formatCode = '' }) => [
      numFmtId,
      showsTime(formatCode),
    ]),
  );
  const cellStyles = /<(?:\w+:)?cellXfs[\s>].*cellXfs>/s.exec(styles)?.[0] ?? '';
  return new Set(
    findElements(cellStyles, 'xf').flatMap(({ numFmtId = '' }, position) =>
      (own.get(numFmtId) ?? builtIn.has(numFmtId)) ? String(position) : [],
    ),
  );
}

/** A number this large is a date, from 1927 on, of which the cell shows only the time. */
const MOST_DAYS = 10_000;

/**
 * The library would make dates in 1899 of such cells. This takes their style away, so that it gives
 * their numbers, which are days, and notes their columns, counted from 0.
 */
export function unstyleTimes(
  xml: string,
  styles: ReadonlySet<string>,
  columns: Set<number>,
): string {
  const numberCell =
    /(<(?:\w+:)?c\s[^<>]*>)(?=(?:\s*<(?:\w+:)?f\b[^<]*(?:<\/(?:\w+:)?f>)?)?\s*<(?:\w+:)?v>([^<]*))/g;
  return xml.replace(numberCell, (_, tag: string, value: string) => {
    const [style = '', position = ''] = /\ss=["'](\d+)["']/.exec(tag) ?? [];
    if (!styles.has(position) || /\st=["'][^n]/.test(tag) || !(Number(value) < MOST_DAYS))
      return tag;
    columns.add(columnNumber(/\sr=["']([A-Z]+)/.exec(tag)?.[1] ?? '') - 1);
    return tag.replace(style, '');
  });
}
