import { expect, it } from 'vitest';
import { contents, expectRefusal, read, readColumn, warningsOf, withColumn } from '../support/read';

it.each<[string[], number[]]>([
  [
    ['1,234.5', '12', '1,000'],
    [1234.5, 12, 1000],
  ],
  [
    ['1.234,5', '0,25', '1.000'],
    [1234.5, 0.25, 1000],
  ],
  [
    ['1,234,567', '1,001'],
    [1_234_567, 1001],
  ],
  [
    ['1 234,5', '1\u00a0000', '2\u202f000'],
    [1234.5, 1000, 2000],
  ],
  [
    ["1'234.5", '12,34,567'],
    [1234.5, 1_234_567],
  ],
  [
    ['$1,234.50', '-$3', '$-4', '($5.00)', '$(6)', '7'],
    [1234.5, -3, -4, -5, -6, 7],
  ],
  [
    ['12,50 €', '3 €'],
    [12.5, 3],
  ],
  [
    ['12.5%', '7 %', '0', '-1.1%'],
    [0.125, 0.07, 0, -0.011],
  ],
  [
    ['−3.5', '+4', '5-', '(6)', '１２'],
    [-3.5, 4, -5, -6, 12],
  ],
  [
    ['1e+05', '2.5E-3', '.5', '3.'],
    [1e5, 0.0025, 0.5, 3],
  ],
  [
    ['2004', 'Inf', '-inf'],
    [2004, Infinity, -Infinity],
  ],
  [
    ['TRUE', 'false', 'True', '0'],
    [1, 0, 1, 0],
  ],
  [
    ['yes', 'No', 'YES'],
    [1, 0, 1],
  ],
  [
    ['01', '02', '12'],
    [1, 2, 12],
  ],
])('reads %j as %j', async (cells, values) => {
  expect(await readColumn(cells)).toEqual(values);
});

it.each([
  '',
  ' ',
  'NA',
  'N/A',
  'n/a',
  'NaN',
  'nan',
  'null',
  'NULL',
  '#N/A',
  '.',
  '.a',
  '<NA>',
  '\\N',
])('reads %j as missing, among numbers and among labels', async (word) => {
  expect(await readColumn(['1.5', word])).toEqual([1.5, null]);
  expect(await readColumn(['north', word])).toEqual(['north', null]);
});

it("reads the user's own words and codes as missing", async () => {
  const cells = ['3', '-99', '-99.0', 'Refused', 'NA'];
  expect(await readColumn(cells, { missingValues: [-99, 'refused'] })).toEqual([
    3,
    null,
    null,
    null,
    null,
  ]);
});

it.each([
  [['1', '0', 'x', '1'], /3 numbers but also "x" \(line 4\)/],
  [['1.5', '#DIV/0!'], /"#DIV\/0!" \(line 3\)/],
  [['none', 'none', 'none', '1.5', '2.5'], /"none" \(line 2\)/],
  [['2', 'yes', '3'], /"yes" \(line 3\)/],
  [['2', '2004-03-15', '3'], /"2004-03-15" \(line 3\)/],
  [['10²', '3', '4'], /"10²"/],
])('refuses the stray word in %j', (cells, message) =>
  expectRefusal(readColumn(cells), 'mixed-column', message),
);

it('fails only the column at fault, and lists the fault', async () => {
  const { frame, description } = await read('a,b\n1,2\n3,?\n5,6\n');
  expect([...frame.column('a').values]).toEqual([1, 3, 5]);
  expect(description.columns[1]).toMatchObject({
    type: 'unreadable',
    fault: { code: 'mixed-column' },
  });
});

it('refuses 1,234 and 1.234 where nothing tells what the mark is, until told', async () => {
  await expectRefusal(
    readColumn(['1,234', '7'], {}, '\t'),
    'ambiguous-number',
    /"1,234" \(line 2\)/,
  );
  await expectRefusal(readColumn(['1.234', '7'], {}, ';'), 'ambiguous-number', /decimal/);
  expect(await readColumn(['1.234', '7'], { decimal: '.' }, ';')).toEqual([1.234, 7]);
  expect(await readColumn(['1.234', '7'], { decimal: ',' }, ';')).toEqual([1234, 7]);
  expect(await readColumn(['1.234', '7'])).toEqual([1.234, 7]);
});

it('learns the decimal mark from other columns, kept or not', async () => {
  const text = 'a;b;c\n1.234;2,345;0,5\n';
  expect(contents(await read(text))).toEqual({ a: [1234], b: [2.345], c: [0.5] });
  const table = await read(text, { columns: ['a'] });
  expect([table.frame.column('a').values[0], warningsOf(table)]).toEqual([
    1234,
    ['guessed-thousands'],
  ]);
});

it('says that percentages became shares', async () => {
  expect((await read(withColumn(['12%']))).warnings[0].message).toMatch(/"12%" \(line 2\) is 0.12/);
});

it('refuses numbers that are not on one scale', async () => {
  await expectRefusal(readColumn(['1.5', '2,5']), 'ambiguous-number', /mixes decimal marks/);
  await expectRefusal(readColumn(['1.5'], { decimal: ',' }), 'ambiguous-number', /"1.5"/);
  await expectRefusal(readColumn(['$1', '€2']), 'mixed-units');
  await expectRefusal(readColumn(['12%', '0.3']), 'mixed-units');
  await expectRefusal(readColumn(['71.25 kg', '80 kg', '65.5 kg']), 'number-with-unit', /"kg"/);
});
