import { expect, it } from 'vitest';
import { cellsOf, expectRefusal, read, readColumn, warningsOf, withColumn } from '../support/read';

const spellings = (label: string, texts: string): string[][] =>
  texts.split('|').map((text) => [text, label]);

it.each([
  ...spellings(
    '2004-03-15',
    '2004-03-15|2004/3/15|15/03/2004|3/15/2004|15.03.2004|15-Mar-2004|15mar2004|15 March 2004',
  ),
  ...spellings(
    '2004-03-15',
    'March 15, 2004|Mar 15th 2004|2004-03-15T00:00:00Z|2004-03-15 00:00:00+01:00|3/15/2004 12:00 AM',
  ),
  ...spellings('2004-03-15T13:30:00', '2004-03-15T13:30|3/15/2004 1:30:00 PM|15mar2004 13:30:00'),
  ...spellings('2004-03', '2004-03|2004m3|2004M03|03/2004|Mar 2004|March 2004|Mar-04'),
  ...spellings('2004Q1', '2004Q1|2004q1|2004-Q1|2004 Q1|Q1 2004|Q1-2004|1Q2004'),
])('reads %s as %s', async (text, label) => {
  expect(await readColumn([text])).toEqual([label]);
});

it.each([
  ['day', ['1969-12-31', '1970-01-01'], [-1, 0]],
  ['month', ['2003-12', '2004-01'], [24_047, 24_048]],
  ['quarter', ['2003Q4', '2004Q1'], [8015, 8016]],
])('counts each %s as one step across a new year', async (calendar, cells, values) => {
  const { frame } = await read(withColumn(cells));
  expect(frame.column('x')).toEqual({ calendar, values: Float64Array.from(values) });
});

it('reads 0 and empty among dates as no date', async () => {
  expect(await readColumn(['0', '0', '', '2004Q3', '0'])).toEqual([
    null,
    null,
    null,
    '2004Q3',
    null,
  ]);
});

it('refuses to guess between day and month, until told', async () => {
  const cells = ['01/01/2004', '01/02/2004'];
  await expectRefusal(readColumn(cells), 'ambiguous-date', /"01\/02\/2004" \(line 3\).*dateOrder/);
  expect(await readColumn(cells, { dateOrder: 'dmy' })).toEqual(['2004-01-01', '2004-02-01']);
  expect(await readColumn(cells, { dateOrder: 'mdy' })).toEqual(['2004-01-01', '2004-01-02']);
  expect(await readColumn(['04/03/15'], { dateOrder: 'ymd' })).toEqual(['2004-03-15']);
});

it('learns the order from any date in the column, or else from other columns', async () => {
  expect(await readColumn(['01/02/2004', '13/02/2004'])).toEqual(['2004-02-01', '2004-02-13']);
  const { frame } = await read('a,b\n01/02/2004,02/13/2004\n', { columns: ['a'] });
  expect(cellsOf(frame.column('a'))).toEqual(['2004-01-02']);
});

it('says which century it gave to two-digit years', async () => {
  const table = await read(withColumn(['15/03/68', '15/03/69']));
  expect(cellsOf(table.frame.column('x'))).toEqual(['2068-03-15', '1969-03-15']);
  expect(warningsOf(table)).toEqual(['two-digit-year']);
});

it('keeps school years as labels', async () => {
  expect((await read(withColumn(['2011-12', '2012-13']))).frame.column('x').levels).toEqual([
    '2011-12',
    '2012-13',
  ]);
});

it('refuses dates that contradict one another or the calendar', async () => {
  await expectRefusal(readColumn(['13/01/2004', '01/13/2004']), 'ambiguous-date', /mixes orders/);
  await expectRefusal(readColumn(['13/01/2004'], { dateOrder: 'mdy' }), 'invalid-date');
  await expectRefusal(
    readColumn(['2003-02-28', '2003-02-29']),
    'mixed-column',
    /"2003-02-29" \(line 3\)/,
  );
  await expectRefusal(readColumn(['2004Q1', '2004-03']), 'mixed-column', /kinds of date/);
  await expectRefusal(
    readColumn(['2004Q1', '2004Q2', '2004']),
    'mixed-column',
    /"2004" \(line 4\)/,
  );
});
