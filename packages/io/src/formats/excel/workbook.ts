import { RieszError } from '@riesz/core';
import { counted, listed } from '@riesz/core/messages';
import { ascii } from '../../bytes/reader';
import { checkExpansion, decoding, tooLarge, truncated } from '../../faults';
import type { Limits } from '../../options';
import { findTimeStyles, unstyleTimes } from './durations';
import { columnNumber, fillMerged, readLayouts, type SheetLayout } from './layout';

export interface Sheet extends SheetLayout {
  sheet: string;
  data: readonly (readonly unknown[])[];
  /** The columns that hold durations or times of day, as numbers of days. */
  durations: ReadonlySet<number>;
}

// The library holds each part as one string, and each sheet as a full rectangle of cells.
const mostPartBytes = 500_000_000;
const mostSheetCells = 100_000_000;

function refuseOtherZip(names: string[]): never {
  const isSpreadsheet = names.includes('xl/workbook.bin') || names.includes('content.xml');
  throw new RieszError(
    'unsupported-format',
    isSpreadsheet
      ? 'The file is an .xlsb or OpenDocument spreadsheet, which cannot be read. Save it as .xlsx or CSV.'
      : `The file is a zip archive of ${listed(names, 3)}, not a workbook. Unpack it first.`,
  );
}

function checkExtent(xml: string): void {
  let [rows, letters] = [0, ''];
  let lastRow = 0;
  for (const [, column, row, empty] of xml.matchAll(/ r="([A-Z]*)(\d+)"[^<>/]{0,500}(\/?)>/g)) {
    lastRow = Math.max(lastRow, Number(row));
    // Cells that are only formatted take no room.
    if (empty || !column) continue;
    rows = Math.max(rows, Number(row));
    if (column.length > letters.length || (column.length === letters.length && column > letters))
      letters = column;
  }
  const columns = columnNumber(letters);
  if (rows * columns <= mostSheetCells && lastRow <= 2 ** 22) return;
  throw tooLarge(
    `A sheet reaches row ${lastRow} and column ${letters}, past the limit of ${counted(mostSheetCells, 'cell')}. ` +
      'Delete stray cells outside the table, or export it as CSV.',
  );
}

/** The sheets of a workbook, once its sizes have been checked. */
export async function readWorkbook(bytes: Uint8Array, limits: Limits): Promise<Sheet[]> {
  if (!ascii(bytes.subarray(-66_000)).includes('PK\x05\x06')) {
    throw truncated('without the directory of a workbook');
  }
  const [{ unzipSync, zipSync }, { default: readXlsx }] = await Promise.all([
    import('fflate'),
    import('read-excel-file/universal'),
  ]);
  return decoding('xlsx', async () => {
    const names: string[] = [];
    let unpacked = 0;
    const parts = unzipSync(bytes, {
      filter({ name, originalSize }) {
        names.push(name);
        if (!/^xl\/(?!pivot|calcChain|drawings|charts|externalLinks).*\.(xml|rels)$/.test(name))
          return false;
        checkExpansion(limits, bytes.length, (unpacked += originalSize));
        if (unpacked <= mostPartBytes) return true;
        throw tooLarge(
          `The workbook unpacks to more than ${counted(mostPartBytes, 'byte')}, which is the limit. Export the sheet as CSV.`,
        );
      },
    });
    if (!names.includes('xl/workbook.xml')) refuseOtherZip(names);
    const timeStyles = findTimeStyles(new TextDecoder().decode(parts['xl/styles.xml']));
    const durations = new Map<string, Set<number>>();
    for (const name of Object.keys(parts).filter((part) => part.startsWith('xl/worksheets/'))) {
      const [xml, columns] = [new TextDecoder().decode(parts[name]), new Set<number>()];
      checkExtent(xml);
      // The library reads #DIV/0! as empty. As text, it is reported like any stray word.
      let mended = xml.replace(/ t="e"(?=[^<>]*>)/g, ' t="str"');
      if (timeStyles.size > 0) mended = unstyleTimes(mended, timeStyles, columns);
      if (mended !== xml) parts[name] = new TextEncoder().encode(mended);
      durations.set(name, columns);
    }
    const layouts = readLayouts(parts);
    const sheets = await readXlsx(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }, tab) => {
      const layout = layouts[tab];
      const rows = layout.isWorksheet ? data : [];
      fillMerged(rows, layout);
      return { ...layout, sheet, data: rows, durations: durations.get(layout.path) ?? new Set() };
    });
  });
}
