import { strToU8, zipSync } from 'fflate';

export type SheetCell = string | number | boolean | null | { serial: number } | { error: string };

function cellXml(cell: SheetCell, column: number, row: number): string {
  const start = `<c r="${String.fromCharCode(65 + column)}${row + 1}"`;
  if (cell === null) return '';
  if (typeof cell === 'number') return `${start}><v>${cell}</v></c>`;
  if (typeof cell === 'boolean') return `${start} t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === 'string') {
    return `${start} t="inlineStr"><is><t>${cell.replace(/[<&>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</t></is></c>`;
  }
  return 'error' in cell
    ? `${start} t="e"><v>${cell.error}</v></c>`
    : `${start} s="1"><v>${cell.serial}</v></c>`;
}

export interface Extras {
  hidden?: string[];
  charts?: string[];
  merges?: string[];
  /** The format of each `serial`: one of Excel's own by its number, or a code. */
  format?: number | string;
}

/** Writes a workbook. A sheet is rows of cells, or the XML of its rows. */
export function writeExcel(
  sheets: Record<string, SheetCell[][] | string>,
  { hidden = [], charts = [], merges = [], format = 14 }: Extras = {},
): Uint8Array {
  const names = Object.keys(sheets);
  const schema = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (xml: (name: string, id: number) => string): string =>
    names.map((name, at) => xml(name, at + 1)).join('');
  const parts: Record<string, string> = {
    'xl/workbook.xml': `<workbook xmlns:r="${schema}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}"${hidden.includes(name) ? ' state="hidden"' : ''} r:id="rId${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((name, id) => `<Relationship Id="rId${id}" Type="${schema}/${charts.includes(name) ? 'chart' : 'work'}sheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="${typeof format === 'number' ? format : 164}"/></cellXfs></styleSheet>`,
  };
  Object.values(sheets).forEach((rows, at) => {
    const rowXml = (cells: SheetCell[], row: number): string =>
      `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, column, row)).join('')}</row>`;
    const xml = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
    parts[`xl/worksheets/sheet${at + 1}.xml`] =
      `<worksheet><sheetData>${xml}</sheetData><mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells></worksheet>`;
  });
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
