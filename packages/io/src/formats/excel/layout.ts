/** What the library leaves unsaid about a sheet. */
export interface SheetLayout {
  /** Its part of the archive. */
  path: string;
  /** A chart on a tab of its own is no worksheet. */
  isWorksheet: boolean;
  hidden: boolean;
  /** The rows that are hidden or filtered out, counted from 1. */
  hiddenRows: Set<number>;
  /** The left column of each range of merged cells, counted from 0, and its rows, from 1. */
  merges: { column: number; top: number; bottom: number }[];
}

/** The attributes of every element of one name, without their prefixes. */
export function findElements(xml: string, name: string): Record<string, string | undefined>[] {
  const elements = xml.matchAll(
    new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>`, 'g'),
  );
  return Array.from(elements, ([element]) =>
    Object.fromEntries(
      Array.from(element.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g), ([, key, , text]) => [
        key,
        text,
      ]),
    ),
  );
}

/** The number of a column such as `AB`, counted from 1. */
export const columnNumber = (letters: string): number =>
  [...letters].reduce((count, letter) => 26 * count + letter.charCodeAt(0) - 64, 0);

/** The layout of each sheet, in the order of the tabs. */
export function readLayouts(parts: Readonly<Record<string, Uint8Array>>): SheetLayout[] {
  const text = (path: string): string => new TextDecoder().decode(parts[path]);
  const relations = findElements(text('xl/_rels/workbook.xml.rels'), 'Relationship');
  const tabs = findElements(text('xl/workbook.xml'), 'sheet').filter(({ name }) => name);
  return tabs.map(({ id, state = 'visible' }) => {
    const { Type = '', Target = '' } = relations.find(({ Id }) => Id === id) ?? {};
    const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
    const xml = text(path);
    const rows = / hidden=/.test(xml) ? findElements(xml, 'row') : [];
    const hiddenRows = rows.filter(({ hidden }) => hidden === '1' || hidden === 'true');
    const ranges = findElements(xml, 'mergeCell').map(({ ref = '' }) =>
      /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(ref),
    );
    return {
      path,
      isWorksheet: Type.endsWith('/worksheet'),
      hidden: state !== 'visible',
      hiddenRows: new Set(hiddenRows.map(({ r }) => Number(r))),
      merges: ranges
        .filter((range) => range !== null)
        .map(([, left, top, bottom]) => ({
          column: columnNumber(left) - 1,
          top: Number(top),
          bottom: Number(bottom),
        })),
    };
  });
}

/**
 * Gives a merged cell's value to each row that it spans, as pandas means an index. A row with no
 * cell of its own, such as the lower half of a tall header, stays empty.
 */
export function fillMerged(data: unknown[][], { merges }: SheetLayout): void {
  for (const { column, top, bottom } of merges) {
    for (const row of data.slice(top, bottom)) {
      if (row.some((cell) => cell !== null)) row[column] = data[top - 1][column] ?? null;
    }
  }
}
