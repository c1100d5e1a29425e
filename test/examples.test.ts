import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test, vi } from 'vitest';
import { packageFolders, root } from '../tooling/packages';

const pages = [
  ...['README.md', 'CONTRIBUTING.md'].map((name) => join(root, name)),
  ...packageFolders().map((folder) => join(folder, 'README.md')),
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md') && !path.startsWith('api'))
    .map((path) => join(root, 'docs', path)),
];

// A block fenced as `ts fragment` needs a user's file or server, and is not run.
const blocks = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code], index) => ({
    title: `${relative(root, page)}, block ${index + 1}`,
    code,
  })),
);

const scratch = join(root, 'test', '.cache');
mkdirSync(scratch, { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

test.for(blocks)('$title runs', async ({ title, code }) => {
  const path = join(scratch, `${title.replace(/\W+/g, '-')}.ts`);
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
