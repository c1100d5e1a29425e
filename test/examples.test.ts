import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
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

test('`npm start` prints intervals beside the true values', async () => {
  const { stdout } = await promisify(execFile)('node', ['examples/start.mjs'], { cwd: root });
  const rows = [...stdout.matchAll(/^\w+ +(\S+) +\[(\S+), (\S+)\] +(\S+)$/gm)];
  expect(rows).toHaveLength(3);
  for (const [estimate, lower, upper, truth] of rows.map((row) => row.slice(1).map(Number)))
    expect(Math.abs(estimate - truth)).toBeLessThan(upper - lower);
});
