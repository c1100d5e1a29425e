import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import type { Table } from '../../src';
import { writeExcel } from '../support/excel';
import { contents, expectRefusal, read, warningsOf } from '../support/read';

it('reads numbers, text, truth values and dates from a table under a title', async () => {
  const table = await read(
    writeExcel({
      Data: [
        [null, 'Trial of 2004'],
        [],
        [null, 'y', 'arm', 'ok', 'start'],
        [null, 1.5, ' a & b', true, { serial: 38_061 }],
        [],
        [null, '2.5', 'c', false, { serial: 0 }],
        [null, { error: '#N/A' }, null, true, '2004-03-16'],
        [null, 'Total', 4],
        [null, 'Source: made up'],
      ],
    }),
  );
  expect(contents(table)).toEqual({
    y: [1.5, 2.5, null],
    arm: ['a & b', 'c', null],
    ok: [1, 0, 1],
    start: ['2004-03-15', null, '2004-03-16'],
  });
  expect(table.description).toMatchObject({ format: 'xlsx', sheet: 'Data', headerLine: 3 });
});

const formatted = (format: number | string, ...serials: number[]): Promise<Table> =>
  read(writeExcel({ Data: [['x'], ...serials.map((serial) => [{ serial }])] }, { format }));

it.each([20, 46, '[hh]:mm:ss', '[m]', 'mm:ss.0', 'h:mm AM/PM', 'd &quot;days&quot; hh:mm'])(
  'reads a time in the format %s as a number of days',
  async (format) => {
    const table = await formatted(format, 0, 0.25, 75.5, -0.125);
    expect([contents(table).x, warningsOf(table)]).toEqual([
      [0, 0.25, 75.5, -0.125],
      ['durations'],
    ]);
  },
);

it.each([22, 'dd/mm/yyyy hh:mm', 'h:mm'])(
  'reads a date in the format %s as one',
  async (format) => {
    expect(contents(await formatted(format, 38_061.5)).x).toEqual(['2004-03-15T12:00:00']);
  },
);

it("reports a formula's error by the sheet's row", async () => {
  const { frame } = await read(writeExcel({ Data: [['y'], [1], [], [{ error: '#DIV/0!' }], [2]] }));
  expect(() => frame.column('y')).toThrow(/"#DIV\/0!" \(row 4\)/);
});

const workbook = writeExcel({
  Notes: [['Read me']],
  First: [
    ['a', 'b'],
    [1, 2],
  ],
  Second: [
    ['a', 'c'],
    [3, 4],
  ],
});

it('passes over notes to the first table, and mentions the others', async () => {
  const table = await read(workbook);
  expect(table.description).toMatchObject({ sheet: 'First', sheets: ['Notes', 'First', 'Second'] });
  expect(warningsOf(table)).toEqual(['several-sheets']);
});

it.each(['Second', 'second ', 3, '3'])('reads the sheet %j', async (sheet) => {
  const table = await read(workbook, { sheet });
  expect([contents(table), table.warnings]).toEqual([{ a: [3], c: [4] }, []]);
});

it('refuses an unknown sheet, a cut workbook, other archives and a boundless sheet', async () => {
  await expectRefusal(read(workbook, { sheet: 'Secnd' }), 'unknown-sheet', /Did you mean "Second"/);
  await expectRefusal(read(workbook.subarray(0, 500)), 'truncated-file');
  await expectRefusal(
    read(zipSync({ 'data.csv': strToU8('a\n1') })),
    'unsupported-format',
    /Unpack/,
  );
  const stray = writeExcel({ Data: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' });
  await expectRefusal(read(stray), 'file-too-large', /column XFD/);
  const padded = writeExcel({ Data: ' '.repeat(1e5) });
  await expectRefusal(read(padded, { limits: { bytes: 1e4 } }), 'file-too-large', /limits\.bytes/);
});

const tabs = {
  Chart: '',
  Old: [
    ['a', 'z'],
    [9, 9],
  ],
  Data: [
    ['a', 'b'],
    [1, 2],
  ],
};

it('passes over charts and hidden sheets, unless a hidden one is named or alone has the columns', async () => {
  const bytes = writeExcel(tabs, { charts: ['Chart'], hidden: ['Old'] });
  const table = await read(bytes, { columns: ['a', 'b'] });
  expect([contents(table), table.warnings]).toEqual([{ a: [1], b: [2] }, []]);
  expect(contents(await read(bytes, { sheet: 'Old' }))).toEqual({ a: [9], z: [9] });
  expect(warningsOf(await read(bytes, { columns: ['z'] }))).toContain('hidden-sheet');
  await expectRefusal(read(bytes, { sheet: 1 }), 'not-a-table', /"Chart" is a chart/);
});

it('gives a merged cell to each of its rows, under a tall header and a wide title', async () => {
  const rows = [
    ['Trial'],
    ['site', 'y'],
    [],
    ['north', 1],
    [null, 2],
    [null, 3],
    ['south', 4],
    [null, 5],
  ];
  const merges = ['A1:B1', 'A2:A3', 'B2:B3', 'A4:A5', 'A7:A8'];
  expect(contents(await read(writeExcel({ rows }, { merges })))).toEqual({
    site: ['north', 'north', null, 'south', 'south'],
    y: [1, 2, 3, 4, 5],
  });
});

it('keeps the rows that a filter hides, and says so', async () => {
  const row = (at: number, more = ''): string =>
    `<row r="${at}"${more}><c r="A${at}"><v>${at}</v></c></row>`;
  const header = '<row r="1"><c r="A1" t="inlineStr"><is><t>y</t></is></c></row>';
  const table = await read(writeExcel({ Data: header + row(2, ' hidden="1"') + row(3) }));
  expect([contents(table), warningsOf(table)]).toEqual([{ y: [2, 3] }, ['hidden-rows']]);
});
