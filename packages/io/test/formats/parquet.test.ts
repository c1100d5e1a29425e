import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, it } from 'vitest';
import { readTable } from '../../src/index';
import { cellsOf, contents, expectRefusal, read } from '../support/read';

const write = (options: Parameters<typeof parquetWriteBuffer>[0]): Uint8Array =>
  new Uint8Array(parquetWriteBuffer(options));

const columnData = [
  { name: 'id', data: [2n ** 60n, 2n ** 60n + 1n, 3n] },
  { name: 'count', data: [1n, null, 3n] },
  { name: 'ok', data: [true, false, null] },
  { name: 'at', data: [new Date('2004-03-15'), null, new Date('1950-01-01')] },
];
const expected = {
  id: ['1152921504606846976', '1152921504606846977', '3'],
  count: [1, null, 3],
  ok: [1, 0, null],
  at: ['2004-03-15', null, '1950-01-01'],
};

it('reads big integers, truth values and dates across row groups, from bytes or a Blob', async () => {
  const bytes = write({ columnData, rowGroupSize: 2 });
  expect(contents(await read(bytes))).toEqual(expected);
  expect(contents(await readTable(new Blob([bytes])))).toEqual(expected);
});

it('reads pages under a codec that is loaded on demand', async () => {
  const compressors = { GZIP: (page: Uint8Array) => gzipSync(page) };
  expect(contents(await read(write({ columnData, codec: 'GZIP', compressors })))).toEqual(expected);
});

it('keeps ids apart that a warehouse stored as decimals', async () => {
  const bytes = write({
    columnData: [{ name: 'id', data: [2n ** 60n + 1n, -5n] }],
    schema: [
      { name: 'root', num_children: 1 },
      {
        name: 'id',
        type: 'FIXED_LEN_BYTE_ARRAY',
        type_length: 16,
        converted_type: 'DECIMAL',
        scale: 0,
        precision: 38,
        repetition_type: 'REQUIRED',
      },
    ],
  });
  expect(cellsOf((await read(bytes)).frame.column('id'))).toEqual(['1152921504606846977', '-5']);
});

it('refuses a file that is cut short, damaged or has too many cells', async () => {
  const bytes = write({ columnData });
  await expectRefusal(read(bytes.subarray(0, -20)), 'truncated-file');
  await expectRefusal(read(bytes.slice().fill(255, -60, -8)), 'damaged-file');
  await expectRefusal(read(bytes, { limits: { cells: 11 } }), 'file-too-large');
  expect((await read(bytes, { limits: { cells: 11 }, columns: ['ok'] })).frame.length).toBe(3);
});

it('reads long columns with gaps as they were written, through dictionaries and Snappy', async () => {
  const column = <Value>(value: (row: number) => Value): (Value | null)[] =>
    Array.from({ length: 3000 }, (_, row) => (row % 7 === 3 ? null : value(row)));
  const columns = {
    measured: column((row) => Math.sin(row)),
    few: column((row) => (row % 5) / 2),
    text: column((row) => `${'label '.repeat(row % 30)}no. x${row}`),
  };
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  expect(contents(await read(write({ columnData, rowGroupSize: 1100, pageSize: 2000 })))).toEqual(
    columns,
  );
});

it('keeps the last nanosecond of a day in that day, before 1970 too', async () => {
  const logical_type = { type: 'TIMESTAMP', isAdjustedToUTC: false, unit: 'NANOS' } as const;
  const bytes = write({
    columnData: [{ name: 'at', data: [-1n, 18_262n * 86_400n * 10n ** 9n - 1n] }],
    schema: [
      { name: 'root', num_children: 1 },
      { name: 'at', type: 'INT64', logical_type, repetition_type: 'REQUIRED' },
    ],
  });
  expect(contents(await read(bytes)).at).toEqual([
    '1969-12-31T23:59:59.999',
    '2019-12-31T23:59:59.999',
  ]);
});

it('fails on an interval or a damaged page only where that column is used', async () => {
  const bytes = write({
    columnData: [
      { name: 'broken', data: [1] },
      { name: 'stay', data: [new Uint8Array(12)] },
      { name: 'y', data: [2] },
    ],
    schema: [
      { name: 'root', num_children: 3 },
      { name: 'broken', type: 'DOUBLE', repetition_type: 'REQUIRED' },
      {
        name: 'stay',
        type: 'FIXED_LEN_BYTE_ARRAY',
        type_length: 12,
        converted_type: 'INTERVAL',
        repetition_type: 'REQUIRED',
      },
      { name: 'y', type: 'DOUBLE', repetition_type: 'REQUIRED' },
    ],
  });
  const { frame, description } = await read(bytes.fill(255, 5, 12));
  expect(description.columns.map(({ fault }) => fault?.code)).toEqual([
    'damaged-file',
    'unreadable-column',
    undefined,
  ]);
  expect(cellsOf(frame.column('y'))).toEqual([2]);
});
