import { readFileSync } from 'node:fs';
import { toFrame } from '@riesz/core';
import { valueIn, valueLabel } from '@riesz/core/columns';
import { tableFromIPC } from '@uwdata/flechette';
import { expect, it } from 'vitest';
import { pandasScale } from '../src/cells/periods';
import { cellsOf, read, readColumn, warningsOf, withColumn } from './support/read';

const fixture = (name: string): Uint8Array =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url));

it.each(['pandas.parquet', 'pandas.arrow', 'polars.parquet', 'polars.arrow'])(
  '%s keeps its local times, categories, durations and periods',
  async (name) => {
    const table = await read(fixture(name));
    const readable = table.frame.names.filter((column) => column !== 'wide');
    const cells = readable.map((column) => [column, cellsOf(table.frame.column(column))]);
    expect(Object.fromEntries(cells)).toEqual({
      y: [0.5, null, -2, 0.5],
      berlin: ['2020-01-15', '2020-03-29T01:30:00', '2020-03-29T03:30:00', null],
      region: ['10', '2', null, '2'],
      died: [0, 1, 0, 0],
      stay: [1.5, 400, null, 0],
      ...(name.startsWith('pandas') && { month: ['2020-01', '2020-03', '2020-03', null] }),
    });
    expect(warningsOf(table)).toEqual(['durations']);
  },
);

it.each(['pandas.parquet', 'pandas.arrow', 'polars.parquet', 'polars.arrow'])(
  'typed-%s has its text, its floats and its times of day taken as they are',
  async (name) => {
    const table = await read(fixture(`typed-${name}`));
    const { frame } = table;
    const cells = ['region', 'zip', 'dose', 'clock'].map((own) => cellsOf(frame.column(own)));
    expect(cells).toEqual([
      ['NA', 'EU', null, 'eu '],
      ['01', '02', '10', '10'],
      [0.1, 0.2, null, 123.456],
      [0.5, 0, null, 0.25],
    ]);
    expect(frame.column('arm').order).toEqual(['none', 'low', 'high']);
    expect(frame.column('size').order).toEqual(['10', '20', '30']);
    if (name.endsWith('parquet')) expect(frame.column('hash').levels).toHaveLength(3);
    expect(warningsOf(table)).toEqual(['durations']);
  },
);

it('an Arrow table in code gives the columns of its file', async () => {
  const bytes = new Uint8Array(fixture('typed-pandas.arrow'));
  const [inCode, { frame }] = [toFrame(tableFromIPC(bytes)), await read(bytes)];
  for (const name of ['region', 'zip', 'dose', 'clock'])
    expect(inCode.column(name)).toEqual(frame.column(name));
  expect(inCode.column('arm').order).toEqual(['unused', 'none', 'low', 'high']);
});

it.each([
  ['2020-01-31T09:30:15Z', '2020-01-31T09:30:15'],
  ['2020-01-31t09:30:15.123456789z', '2020-01-31T09:30:15.123'],
  ['2020-01-31 09:30:15,5 +0530', '2020-01-31T09:30:15.500'],
  ['2020-01-31 9:30 GMT', '2020-01-31T09:30:00'],
  ['2020-01-31T09-05', '2020-01-31T09:00:00'],
  ['20200131T093015+01', '2020-01-31T09:30:15'],
  ['2020-01-31T24:00', '2020-02-01'],
  ['2020-01-31T00:00+01:00[Europe/Berlin]', '2020-01-31'],
])('a file, a table in code and a formula all read %s as %s', async (text, meaning) => {
  const inFile = (await read(withColumn([text]))).frame.column('x');
  expect(cellsOf(inFile)).toEqual([meaning]);
  expect(toFrame({ x: [text] }).column('x')).toEqual(inFile);
  expect(valueIn('x', inFile, text)).toBe(inFile.values[0]);
});

it.each(['2020-02-30T09:00', '2020-01-31T24:30', '2020-01-31T09:61', '2020-01-31T09:00:75'])(
  'neither a file nor a table in code takes %s for a time',
  async (text) => {
    expect((await read(withColumn([text]))).frame.column('x').levels).toEqual([text]);
    expect(toFrame({ x: [text] }).column('x').levels).toEqual([text]);
  },
);

it('refuses a column of 128-bit integers only when it is used', async () => {
  const { frame } = await read(fixture('polars.arrow'));
  expect(() => frame.column('wide')).toThrow(/128-bit/);
});

it('reads stored and written times on the clocks of a chosen zone', async () => {
  const { frame } = await read(fixture('pandas.parquet'), { timeZone: '-05:30' });
  expect(cellsOf(frame.column('berlin'))[0]).toBe('2020-01-14T17:30:00');
  const written = ['2020-01-14T23:00:00Z', '2020-07-14 18:00-04:00', '2020-07-15 00:00'];
  expect(await readColumn(written, { timeZone: 'Europe/Berlin' })).toEqual([
    '2020-01-15',
    '2020-07-15',
    '2020-07-15',
  ]);
});

it.each([
  [['23:00', '22:00'], ['time-zone']],
  [['00:00', '23:00'], ['time-zone']],
  [['18:30', '18:30'], ['time-zone']],
  [['00:00', '00:00'], []],
  [['05:00', '04:00'], []],
  [['23:00', '17:12'], []],
])('UTC times at %j, which may be midnights further east, warn of %j', async (hours, codes) => {
  const cells = hours.map((hour, at) => `2020-0${1 + 6 * at}-14T${hour}:00Z`);
  expect(warningsOf(await read(withColumn(cells)))).toEqual(codes);
});

// Each count is the ordinal that pandas gives to Period("2020-02-12", frequency).
it.each([
  ['D', 18_304, '2020-02-12'],
  ['B', 13_074, '2020-02-12'],
  ['h', 439_296, '2020-02-12'],
  ['W-SUN', 2616, '2020-02-10'],
  ['W-WED', 2615, '2020-02-06'],
  ['2M', 601, '2020-02'],
  ['Q-DEC', 200, '2020Q1'],
  ['Q-MAR', 203, '2020-01-01'],
  ['Y-DEC', 50, '2020'],
  ['A-JUN', 50, '2019-07-01'],
])('the pandas period %s number %i starts at %s', (frequency, count, label) => {
  const scale = pandasScale(frequency)!;
  expect(valueLabel(scale, scale.convert(count))).toBe(label);
});
