import { RieszError } from '@riesz/core';
import { counted, listed, suggestion } from '@riesz/core/messages';
import type { ByteReader } from '../../bytes/reader';
import { pushValue } from '../../cells/values';
import { tidy } from '../../cells/words';
import type { Draft } from '../../columns/draft';
import { foldName } from '../../columns/names';
import type { Layout } from '../../description';
import { Grid, isNote } from '../../grid/grid';
import { findHeader, type SampleRow, sampleRows } from '../../grid/header';
import { readWorkbook, type Sheet } from './workbook';

/** A zero in a cell formatted as a date, in the 1900 and the 1904 calendar. */
const zeroDates = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

function textOf(cell: unknown): string {
  if (!(cell instanceof Date)) return tidy(String(cell ?? ''));
  return Number.isNaN(cell.getTime()) ? '' : cell.toISOString().replace('T00:00:00.000Z', '');
}

const isFilled = (cell: unknown): boolean => cell !== null && cell !== undefined;

function sampleOf({ data }: Pick<Sheet, 'data'>, firstLine = 1): SampleRow[] {
  const sample: SampleRow[] = [];
  for (let line = firstLine; line <= data.length && sample.length < sampleRows; line++) {
    const cells = data[line - 1].map(textOf);
    if (cells.some(Boolean)) sample.push({ line, cells });
  }
  return sample;
}

function namedSheet(sheets: Sheet[], wanted: string | number): Sheet {
  const names = sheets.map(({ sheet }) => sheet);
  const text = String(wanted);
  const found =
    (typeof wanted === 'number' ? sheets[wanted - 1] : undefined) ??
    sheets.find(({ sheet }) => sheet === text) ??
    sheets.find(({ sheet }) => foldName(sheet) === foldName(text)) ??
    (/^\d+$/.test(text) ? sheets[Number(text) - 1] : undefined);
  if (found?.isWorksheet) return found;
  if (found) {
    const others = sheets.filter(({ isWorksheet }) => isWorksheet).map(({ sheet }) => sheet);
    throw new RieszError(
      'not-a-table',
      `The sheet "${found.sheet}" is a chart, and has no cells. The sheets with cells are ${listed(others, 20)}.`,
    );
  }
  throw new RieszError(
    'unknown-sheet',
    `The workbook has no sheet ${JSON.stringify(wanted)}.${typeof wanted === 'string' ? suggestion(text, names) : ''} Its sheets are ${listed(names, 20)}.`,
  );
}

/**
 * The first sheet with a table. One that names no column that was asked for is taken for notes, and
 * a hidden one is the last resort.
 */
function likelySheet(sheets: Sheet[], draft: Draft): Sheet | undefined {
  const wanted = new Set(draft.settings.columns?.map(foldName));
  const visibleFirst = sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden));
  const filled = visibleFirst.flatMap((sheet) => {
    const rows = sampleOf(sheet).map(({ cells }) => cells.filter(Boolean));
    const isTable = rows.some((cells) => cells.length > 1);
    const isWanted = rows.some((cells) => cells.some((cell) => wanted.has(foldName(cell))));
    return rows.length > 0 ? [{ sheet, isTable, isWanted }] : [];
  });
  const tables = filled.filter(({ isTable }) => isTable);
  const chosen = tables.find(({ isWanted }) => isWanted) ?? tables.at(0) ?? filled.at(0);
  const rivals = tables.filter((table) => table !== chosen && !table.sheet.hidden);
  const others = rivals.map(({ sheet }) => sheet.sheet);
  if (chosen?.sheet.hidden) {
    draft.warnings.push({
      code: 'hidden-sheet',
      message: `Read the hidden sheet "${chosen.sheet.sheet}", since no visible one has the table. Set the read option sheet to choose.`,
    });
  }
  if (chosen && others.length > 0) {
    draft.warnings.push({
      code: 'several-sheets',
      message:
        `Read the sheet "${chosen.sheet.sheet}", though the workbook also has a table on ` +
        `${listed(others)}. Set the read option sheet to choose.`,
    });
  }
  return chosen?.sheet;
}

export async function readExcel(bytes: ByteReader, draft: Draft): Promise<Layout> {
  const { settings } = draft;
  const sheets = await readWorkbook(await bytes.whole('A workbook'), settings.limits);
  const chosen =
    settings.sheet === undefined ? likelySheet(sheets, draft) : namedSheet(sheets, settings.sheet);
  const { sheet, data } = chosen ?? { sheet: '', data: [] };
  const sample = sampleOf({ data }, settings.headerLine);
  const position = findHeader(sample, settings.headerLine);
  const header = sample[position];
  const grid = new Grid(draft, header.cells, sample.slice(position + 1), 'row');
  grid.columns.forEach((cells, kept) => {
    if (chosen?.durations.has(grid.positions[kept])) cells.declared = 'duration';
  });
  const hidden: number[] = [];
  for (let line = header.line + 1; line <= data.length; line++) {
    const row = data[line - 1];
    const [first, second] = row.slice(0, grid.width).filter(isFilled);
    if (first === undefined) continue;
    if (second === undefined && draft.headers.length > 1 && isNote(textOf(first))) {
      grid.skipNote(line);
      continue;
    }
    grid.addRow(line);
    if (chosen?.hiddenRows.has(line)) hidden.push(line);
    if (typeof first === 'string') grid.noteLabel(first);
    grid.columns.forEach((cells, kept) => {
      const cell = row[grid.positions[kept]];
      pushValue(cells, cell instanceof Date && zeroDates.includes(cell.getTime()) ? 0 : cell);
    });
  }
  grid.close();
  if (hidden.length > 0) {
    draft.warnings.push({
      code: 'hidden-rows',
      message: `Kept ${counted(hidden.length, 'row')} that the sheet hides or filters out (first: row ${hidden[0]}). To leave rows out, use "where".`,
    });
  }
  return {
    format: 'xlsx',
    sheet,
    sheets: sheets.map((each) => each.sheet),
    headerLine: header.line,
  };
}
