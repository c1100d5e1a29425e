import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readTable } from '../../src/index';
import { type Content, contents, expectRefusal, inChunks, read, warningsOf } from '../support/read';

const clean = 'id,town,y\n1,Zoë,1.5\n2,Köln,-2\n3,Zoë,\n';
const expected = { id: [1, 2, 3], town: ['Zoë', 'Köln', 'Zoë'], y: [1.5, -2, null] };
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

describe('a file reads like the clean one', () => {
  it.each<[string, Content]>([
    ['a byte-order mark', `\ufeff${clean}`],
    ['two byte-order marks', `\ufeff\ufeff${clean}`],
    ['UTF-16', utf16(`\ufeff${clean}`)],
    ['big-endian UTF-16', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16 without a mark', utf16(clean)],
    ['Windows-1252', Buffer.from(clean, 'latin1')],
    ['decomposed accents', clean.normalize('NFD')],
    ['gzip', gzipSync(clean)],
    ['gzip in two members', Buffer.concat([gzipSync(clean.slice(0, 9)), gzipSync(clean.slice(9))])],
    ['CR LF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['CR CR LF', clean.replaceAll('\n', '\r\r\n')],
    ['mixed line ends', clean.replace('\n', '\r\n')],
    ['no last line end', clean.trimEnd()],
    ['a closing Ctrl-Z', `${clean}\x1a`],
    ['semicolons', clean.replaceAll(',', ';')],
    ['semicolons and decimal commas', clean.replaceAll(',', ';').replace('.', ',')],
    ['tabs', clean.replaceAll(',', '\t')],
    ['bars', clean.replaceAll(',', '|')],
    ['spaces', 'id town y\n1 "Zoë" 1.5\n2 "Köln" -2\n3 "Zoë" NA\n'],
    ['spaces around commas', clean.replaceAll(',', ' , ')],
    ['quotes everywhere', clean.replace(/[^,\n]+/g, '"$&"')],
    ["Excel's sep= line", `sep=:\r\n${clean.replaceAll(',', ':')}`],
    ['a title', `Towns, 2004\n\n${clean}`],
    ['a title padded to the width of the table', `Towns,,\n,,\n${clean}`],
    ['export details', `Exported,2024-01-02\nRows,3\n\n${clean}`],
    ['comments above', `# id, town and outcome, by wave\n${clean}`],
    ['group names above the header', `Who,,What\n${clean}`],
    ['empty rows', `\n${clean.replace('\n2', '\n\n  \n,,\n2')},,\n\n`],
    ['trailing empty columns', clean.replaceAll('\n', ',,\n')],
    ['a trailing comma on data rows only', clean.replace(/(?<!y)\n/g, ',\n')],
    ['a trailing comma on the header only', clean.replace('\n', ',\n')],
    ['a row of totals', `${clean}Total,,-0.5\n`],
    ['a remark below', `${clean}\nSource: census, 2004\n`],
  ])('with %s, whole or byte by byte', async (_, content) => {
    expect(contents(await read(content))).toEqual(expected);
    expect(contents(await readTable(inChunks(content, 1)))).toEqual(expected);
  });

  it.each([
    ['write.csv', '"","d","y"\n"1",0,2.5\n"2",1,3\n'],
    ['write.table', '"d"\t"y"\n"1"\t0\t2.5\n"2"\t1\t3\n'],
  ])("with the row names of R's %s", async (_, text) => {
    expect(contents(await read(text))).toEqual({ 'column 1': [1, 2], d: [0, 1], y: [2.5, 3] });
  });
});

it('describes how the file was read', async () => {
  const { description } = await read(
    gzipSync(utf16('\ufeffTitle\nA;b;t\n1,5;x;2004Q2\n;y;2004Q1\n')),
  );
  expect(description).toEqual({
    format: 'csv',
    compression: 'gzip',
    encoding: 'utf-16le',
    delimiter: ';',
    decimal: ',',
    headerLine: 2,
    rows: 2,
    columns: [
      { name: 'A', type: 'number', missing: 1, range: [1.5, 1.5] },
      { name: 'b', type: 'category', missing: 0, levels: ['x', 'y'], levelCount: 2 },
      { name: 't', type: 'quarter', missing: 0, range: ['2004Q1', '2004Q2'] },
    ],
  });
});

it('keeps delimiters, quotes and line breaks inside quoted cells', async () => {
  const table = await read('a,b\n"x, ""y""",1\n"two\nlines",2\n"Big" Al,3\n5\'3" tall,4\n');
  expect(contents(table).a).toEqual(['x, "y"', 'two\nlines', '"Big" Al', '5\'3" tall']);
});

it('counts lines as an editor does, through titles, empty rows and quoted breaks', async () => {
  const { frame } = await read('Title\r\nnote,y\r\n"a\r\nb",1\r\n\r\nc,2\r\nd,oops\r\n');
  expect(() => frame.column('y')).toThrow(/"oops" \(line 7\)/);
});

it('is not misled by commas in the names and numbers of a semicolon file', async () => {
  const table = await read('pay, net;pay, gross\n1,5;2,5\n3,25;4,5\n');
  expect(contents(table)).toEqual({ 'pay, net': [1.5, 3.25], 'pay, gross': [2.5, 4.5] });
});

it('reads one column of phrases as one column', async () => {
  expect(contents(await read('home town\nNew York\nLos Angeles\n'))).toEqual({
    'home town': ['New York', 'Los Angeles'],
  });
});

it('reads rows far beyond the sample, with a first accent at the end', async () => {
  const text = `i,s\n${Array.from({ length: 20_000 }, (_, i) => `${i},a\n`).join('')}7,\x80\xe9\n`;
  const table = await readTable(inChunks(Buffer.from(text, 'latin1'), 4099));
  expect(table.frame.length).toBe(20_001);
  expect(table.frame.column('s').levels).toEqual(['a', '€é']);
  expect(warningsOf(table)).toEqual(['guessed-encoding']);
});

it.each(['£12', '12 \x80', 'Tromsø', '20 °C', 'café'])(
  "reads %s in a table of numbers from Excel's CSV for Windows",
  async (cell) => {
    const bytes = Buffer.from(`y;s\r\n${`1,5;a ${cell}\r\n`.repeat(99)}`, 'latin1');
    expect((await read(bytes)).frame.column('s').levels).toEqual([
      `a ${cell.replace('\x80', '€')}`,
    ]);
  },
);

it('reads a first UTF-8 accent wherever a chunk cuts it, and refuses a later byte of another encoding', async () => {
  for (const padding of [0, 1, 2]) {
    const text = `s${' '.repeat(padding)}\n${'a\n'.repeat(2 ** 15 - 2)}é\n`;
    const table = await readTable(inChunks(text, 2 ** 16));
    expect([table.frame.column('s').levels, table.warnings]).toEqual([['a', 'é'], []]);
  }
  const mixed = [Buffer.from(`s\n${'é\n'.repeat(999)}`), Buffer.from('é\n', 'latin1')];
  await expectRefusal(read(Buffer.concat(mixed)), 'wrong-encoding');
});

it('reads other encodings when told, and refuses bytes that contradict it', async () => {
  const bytes = Buffer.from('a,b\n\xc4\xe0,1\n', 'latin1');
  expect(contents(await read(bytes, { encoding: 'windows-1251' })).a).toEqual(['Да']);
  await expectRefusal(read(bytes, { encoding: 'utf-8' }), 'wrong-encoding');
});

it('takes the header from the line it is told', async () => {
  const table = await read('"odd,title\r\nA,B\r\na,b\r\n1,2\r\n', { headerLine: 3 });
  expect(contents(table)).toEqual({ a: [1], b: [2] });
  await expectRefusal(read(clean, { headerLine: 9 }), 'no-header');
});

it('says which rows it left out, and keeps totals that may be observations', async () => {
  expect(warningsOf(await read(`${clean}Total,,1\nNote: made up\n`))).toEqual([
    'skipped-notes',
    'skipped-total',
  ]);
  const table = await read('sex,n\nf,1\nTotal,1\nm,2\nTotal,2\n');
  expect([table.frame.length, warningsOf(table)]).toEqual([4, ['kept-totals']]);
});

it.each<[string, Content, string, RegExp]>([
  ['nothing', '', 'empty-file', /empty/],
  ['blank lines', ' \n\n', 'empty-file', /empty/],
  ['only a header', 'a,b\n', 'empty-file', /no rows/],
  ['no header', '1,2\n3,4\n', 'no-header', /Line 1/],
  ['an unquoted thousands comma', 'a,b\n1,2\n1,234,5\n3,4\n', 'ragged-row', /Line 3 has 3 cells/],
  ['a shifted row that ends empty', 'a,b\n1,2\n1,234,\n3,4\n', 'ragged-row', /Line 3/],
  ['a short row', 'a,b,c\n1,2,3\n4,5\n6,7,8\n', 'ragged-row', /Line 3 has 2 cells/],
  ['a last row cut short', 'a,b,c\n1,2,3\n4,5', 'truncated-file', /line 3/],
  ['an open quote', 'a,b\n1,x\n2,"y\n3,z\n', 'unclosed-quote', /line 3/],
  ['an open quote in the header', '"a,b\n1,2\n', 'unclosed-quote', /line 1/],
  ['a quote that swallows rows', 'a,b\n1,"x\n2,"y"\n', 'unclosed-quote', /line 2/],
  [
    'half a UTF-16 character',
    utf16(`\ufeff${clean}`).subarray(0, -1),
    'truncated-file',
    /character/,
  ],
])('refuses a file with %s', (_, content, code, message) =>
  expectRefusal(read(content), code, message),
);
