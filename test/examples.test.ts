import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { root } from '../tooling/packages';
import { examples } from './pages';

const scratch = join(root, 'test', '.cache');
mkdirSync(scratch, { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

test.for(examples)('$title runs', async ({ file, code }) => {
  const path = join(scratch, `${file}.ts`);
  writeFileSync(path, code);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await import(path);
    expect(
      log.mock.calls.flat().filter((value) => value === undefined || Number.isNaN(value)),
    ).toEqual([]);
  } finally {
    log.mockRestore();
  }
});
