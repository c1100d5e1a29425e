import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { isStale, measured } from '../../src/accuracy/cache';
import { cells } from '../../src/accuracy/cells';
import { flagsOf } from '../../src/accuracy/flags';
import { page } from '../../src/accuracy/page/page';
import { advance } from '../../src/accuracy/schedule';

const cache = mkdtempSync(join(tmpdir(), 'riesz-accuracy-'));
afterAll(() => rmSync(cache, { recursive: true }));

const watcher = {
  round: async () => {},
  refused: (_: unknown, error: unknown) => expect.fail(String(error)),
};

test('a partial page has the same share of each chosen cell, and gives its counts', async () => {
  const chosen = cells.filter(flagsOf(['--design', 'linear', '--method', 'oracle']).selects);
  await advance(cache, chosen, 0.02, watcher);
  const all = await Promise.all(chosen.map((cell) => measured(cache, cell)));
  expect(all.map(({ summary }) => summary.runs)).toEqual([4, 4, 4]);
  expect(page(all, cache).text).toMatch(/`linear` +\| 2,000 \| `\w+` +\| 4 /);
});

test('a cached cell is stale once its first run comes out otherwise', async () => {
  const [cell] = cells.filter(flagsOf(['--design', 'overlap', '--method', 'naive']).selects);
  await advance(cache, [cell], 0.01, watcher);
  expect(await isStale(cache, cell)).toBe(false);
  const path = join(cache, 'stress', 'overlap.1000.naive.jsonl');
  writeFileSync(path, readFileSync(path, 'utf8').replace('"estimate":', '"estimate":1'));
  expect(await isStale(cache, cell)).toBe(true);
});

test('a misspelt selection is refused, not taken for an empty one', () => {
  expect(() => flagsOf(['--method', 'lasso,forrest'])).toThrow('"forrest"');
});
