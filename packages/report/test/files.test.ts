import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { checkWritable, writeWhole } from '../src/node';

let folder: string;
let path: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'riesz-'));
  path = join(folder, 'out');
  writeFileSync(path, 'old', { mode: 0o600 });
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a write that fails halfway leaves the old file, and nothing else', async () => {
  function* pieces(): Iterable<string> {
    yield 'half';
    throw Object.assign(new Error('full'), { code: 'ENOSPC', syscall: 'write' });
  }
  await expect(writeWhole(path, pieces())).rejects.toThrow(/the disk is full/);
  expect(readFileSync(path, 'utf8')).toBe('old');
  expect(readdirSync(folder)).toEqual(['out']);
});

test.skipIf(process.platform === 'win32')(
  'a link is followed, and a private file stays private',
  async () => {
    symlinkSync(path, join(folder, 'link'));
    await writeWhole(join(folder, 'link'), ['n', 'ew']);
    expect(readFileSync(path, 'utf8')).toBe('new');
    expect(statSync(path).mode & 0o777).toBe(0o600);
  },
);

test.each([
  ['missing/out', /its folder does not exist/],
  ['.', /it is a folder/],
  ['new/', /it is a folder/],
])('the path %s is refused by the check as by the write', async (name, reason) => {
  for (const attempt of [checkWritable, (own: string) => writeWhole(own, 'new')]) {
    const refusal = { code: 'write-failed', message: expect.stringMatching(reason) };
    await expect(attempt(join(folder, name))).rejects.toMatchObject(refusal);
  }
  expect(readdirSync(folder)).toEqual(['out']);
});
