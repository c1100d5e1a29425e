import {
  CompressionType,
  dateDay,
  decimal,
  getCompressionCodec,
  int64,
  tableFromArrays,
  tableToIPC,
} from '@uwdata/flechette';
import { expect, it } from 'vitest';
import { decodeLz4Frame } from '../../src/formats/arrow/lz4';
import { Flatbuffer } from '../../src/stored/flatbuffer';
import { contents, expectRefusal, read } from '../support/read';

const table = tableFromArrays(
  {
    id: [2n ** 60n + 1n, 2n],
    price: [0.3, null],
    day: [new Date('2004-03-15'), null],
    arm: ['b', 'a'],
  },
  { types: { id: int64(), price: decimal(10, 2), day: dateDay() } },
);

it.each(['file', 'stream'] as const)(
  'reads an Arrow %s, and notices when it is cut short',
  async (format) => {
    const bytes = tableToIPC(table, { format })!;
    expect(contents(await read(bytes))).toEqual({
      id: ['1152921504606846977', '2'],
      price: [0.3, null],
      day: ['2004-03-15', null],
      arm: ['b', 'a'],
    });
    await expectRefusal(read(bytes.subarray(0, -8)), 'truncated-file');
    expect(getCompressionCodec(CompressionType.LZ4_FRAME)).toBeNull();
  },
);

it.each(['file', 'stream'] as const)('refuses a big-endian %s', async (format) => {
  const bytes = tableToIPC(tableFromArrays({ y: [1.5] }), { format })!;
  const file = new Flatbuffer(bytes);
  const schema = file.schema();
  // The writer leaves out the byte order. The count of fields serves for it, since big-endian is 1.
  const slot = schema - file.view.getInt32(schema, true) + 4;
  file.view.setUint16(slot, file.follow(file.field(schema, 1)) - schema, true);
  await expectRefusal(read(bytes), 'unsupported-format', /big-endian/);
});

it('decodes LZ4 matches that overlap themselves and reach into the block before', () => {
  const [a, b, c] = Buffer.from('abc');
  const stored = [2, 0, 0, 0x80, a, b];
  // No literals, then 4 + 15 + 1 bytes from 2 back; then one literal.
  const packed = [6, 0, 0, 0, 0x0f, 2, 0, 1, 0x10, c];
  const frame = Uint8Array.of(
    4,
    0x22,
    0x4d,
    0x18,
    0x40,
    0x40,
    0xc0,
    ...stored,
    ...packed,
    0,
    0,
    0,
    0,
  );
  expect(Buffer.from(decodeLz4Frame(frame, 23)).toString()).toBe(`${'ab'.repeat(11)}c`);
  expect(() => decodeLz4Frame(frame, 24)).toThrow(/wrong length/);
});
