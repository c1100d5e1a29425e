import { expect, it } from 'vitest';
import { contents, read, readColumn, warningsOf, withColumn } from '../support/read';

it('merges labels that differ by case or spaces into the most frequent, with a warning', async () => {
  const table = await read(withColumn(['new york', 'New York', ' New York ', 'NEW  YORK', 'Ohio']));
  expect(table.frame.column('x').levels).toEqual(['New York', 'Ohio']);
  expect(table.warnings).toEqual([
    { code: 'merged-labels', message: expect.stringContaining('"new york" as "New York"') },
  ]);
});

it('never merges ids, and says where they look alike', async () => {
  const options = { categorical: ['x'], ids: ['x'] };
  const table = await read(withColumn(['aB3', 'Ab3', 'aB3.']), options);
  expect([contents(table).x, warningsOf(table)]).toEqual([['aB3', 'Ab3', 'aB3.'], ['similar-ids']]);
  expect(await readColumn(['1', '1.0', '2.0'], options)).toEqual(['1', '1.0', '2.0']);
  expect(await readColumn(['1.0', '2.0'], options)).toEqual(['1', '2']);
});

it('takes a verbatim column as written', async () => {
  const cells = ['aB', 'Ab', 'NA', '1.0', '1'];
  expect(await readColumn([...cells, ''], { verbatim: ['x'] })).toEqual([...cells, null]);
});

it('warns when NA stands among codes like it', async () => {
  expect(warningsOf(await read(withColumn(['ZA', 'NA', 'BW'])))).toEqual(['na-label']);
  expect(warningsOf(await read(withColumn(['north', 'NA', 'south'])))).toEqual([]);
});

it.each([
  [['007', '7', '07']],
  [['12A', '13', '14']],
  [['1.1', '1.10', '12E3', '12000']],
  [['9007199254740992', '9007199254740993']],
])('keeps the ids %j apart in a categorical column', async (cells) => {
  expect(await readColumn(cells, { categorical: ['x'] })).toEqual(cells);
});

it.each([
  [['007', '7']],
  [['9007199254740992', '9007199254740993', '1']],
  [['0', '1-5', '6+', '1-5']],
])('sees by itself that %j are labels', async (cells) =>
  expect(await readColumn(cells)).toEqual(cells),
);

it('orders numbered categories by value, and takes 2.0 for 2', async () => {
  const { frame } = await read(withColumn(['10', '2.0', 'NA', '2', '-1']), { categorical: ['X'] });
  expect(frame.column('X')).toEqual({
    levels: ['-1', '2', '10'],
    values: Float64Array.of(2, 1, NaN, 1, 0),
  });
});

it('warns of ids that a spreadsheet has rounded', async () => {
  expect(warningsOf(await read(withColumn(['1.23457E+17']), { categorical: ['x'] }))).toEqual([
    'rounded-ids',
  ]);
});

it('reads words that name properties of objects like any others', async () => {
  expect(contents(await read('a,b\n__proto__,1\nconstructor,2\n')).a).toEqual([
    '__proto__',
    'constructor',
  ]);
});
