import { gzipSync } from 'node:zlib';
import { RieszError } from '@riesz/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTable } from '../src/index';
import { bytesOf, contents, expectRefusal, read } from './support/read';

const text = 'a,b\n1,2\n3,4\n';

async function* endless(start: string, repeated: string): AsyncGenerator<Uint8Array> {
  yield bytesOf(start);
  for (const chunk = bytesOf(repeated.repeat(2 ** 16)); ;) yield chunk;
}

it('reads a Blob, a web stream and an ArrayBuffer alike, whatever the name says', async () => {
  const blob = new Blob([text]);
  for (const source of [blob, blob.stream(), await blob.arrayBuffer()]) {
    expect(contents(await readTable(source, { name: 'data.xls' }))).toEqual({
      a: [1, 3],
      b: [2, 4],
    });
  }
});

it('checks its arguments at the door', async () => {
  await expectRefusal(readTable('data.csv' as never), 'invalid-data', /readTableFile/);
  await expectRefusal(read(text, { delimeter: ';' } as never), 'unknown-key', /"delimiter"/);
  await expectRefusal(read(text, { encoding: 'klingon' }), 'invalid-option');
  await expectRefusal(read(text, { limits: { bytes: -1 } }), 'invalid-option');
});

it.each([
  ['.rds', gzipSync(Buffer.from('X\n\0\0\0\x03\0\x04')), /write\.csv/],
  ['.RData', gzipSync('RDX3\nX\n'), /write\.csv/],
  ['.sav', '$FL2@(#) IBM SPSS', /SPSS/],
  ['.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /save it as \.xlsx/],
  ['a web page', '\n<!DOCTYPE html><title>Sign in</title>', /raw file/],
  ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\n', /git lfs pull/],
  [
    'unknown bytes',
    Uint8Array.from({ length: 256 }, (_, at) => 254 - at),
    /Export the table as CSV/,
  ],
])('says what to do with %s', (_, content, fix) =>
  expectRefusal(read(content), 'unsupported-format', fix),
);

it('stops at each limit without waiting for the end of the input', async () => {
  await expectRefusal(
    readTable(endless(text, '5,6\n'), { limits: { bytes: 1e6 } }),
    'file-too-large',
    /limits\.bytes/,
  );
  await expectRefusal(
    readTable(endless(text, '5,6\n'), { limits: { cells: 1000 } }),
    'file-too-large',
    /1,000 cells/,
  );
  await expectRefusal(
    readTable(endless(`${text}5,"`, 'quoted')),
    'file-too-large',
    /line 4.*16 MiB/,
  );
  await expectRefusal(read(text, { limits: { columns: 1 } }), 'file-too-large', /limits\.columns/);
});

it('refuses a compressed file that expands past a limit', async () => {
  const member = gzipSync(`${' '.repeat(2 ** 20)}\n`);
  const bomb = Buffer.concat([gzipSync(text), ...new Array<Buffer>(20_000).fill(member)]);
  await expectRefusal(read(bomb), 'file-too-large', /limits\.expansion/);
  await expectRefusal(
    read(bomb.subarray(0, 50_000), { limits: { bytes: 1e6 } }),
    'file-too-large',
    /limits\.bytes/,
  );
});

it('notices gzip that is cut short or fails its checksum', async () => {
  const bytes = gzipSync(text);
  await expectRefusal(read(bytes.subarray(0, -3)), 'truncated-file');
  await expectRefusal(read(bytes.fill(0, bytes.length - 8, bytes.length - 4)), 'damaged-file');
});

it.each([bytesOf(text), gzipSync(text).subarray(0, 20)])(
  'reports a stream that breaks off',
  async (start) => {
    async function* broken(): AsyncGenerator<Uint8Array> {
      yield start;
      throw new Error('broken pipe');
    }
    await expectRefusal(readTable(broken()), 'read-failed', /broken pipe/);
  },
);

it('stops with the reason of its signal, even while the source is stalled', async () => {
  const [controller, reason] = [new AbortController(), new Error('enough')];
  const stalled = new ReadableStream<Uint8Array>(
    { pull: () => controller.abort(reason) },
    { highWaterMark: 0 },
  );
  await expect(readTable(stalled, { signal: controller.signal })).rejects.toBe(reason);
});

it('answers any jumble of text with a table or a RieszError', async () => {
  const pieces = fc.constantFrom(
    ...',,;\t\n\n\r"" 01.-e%a[]{}:#',
    'NA',
    'Total',
    '1/2/2004',
    'sep=',
    '{"a":',
  );
  const property = fc.asyncProperty(
    fc.string({ unit: pieces, maxLength: 30, size: 'max' }),
    async (jumble) => {
      try {
        const { frame } = await read(jumble);
        return frame.names.every((name) => frame.column(name).values.length === frame.length);
      } catch (error) {
        return error instanceof RieszError && error.code !== 'invalid-data';
      }
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 2000 });
});
