import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { isStale, measured } from '../../src/accuracy/cache';
import { flagsOf } from '../../src/accuracy/flags';
import { toEntry } from '../../src/accuracy/page/entries';
import { tables } from '../../src/accuracy/page/tables';
import { renewRecord } from '../../src/accuracy/record';
import { advance } from '../../src/accuracy/schedule';

const cache = mkdtempSync(join(tmpdir(), 'riesz-accuracy-'));
afterAll(() => rmSync(cache, { recursive: true }));

const watcher = {
  advanced: () => {},
  refused: (_: unknown, error: unknown) => expect.fail(String(error)),
};

test('the chosen cells get the runs that were asked for, and renew their own rows alone', async () => {
  const record = join(cache, 'record.jsonl');
  async function renew(...args: string[]): Promise<string> {
    const { chosen } = flagsOf(['--design', 'linear', '--method', 'oracle', ...args]);
    await advance(cache, chosen, watcher);
    const all = await Promise.all(chosen.map((cell) => measured(cache, cell)));
    const fresh = all.map((each) => toEntry(each, all));
    return tables(renewRecord(record, fresh));
  }
  await renew('--runs', '2');
  const text = await renew('--runs', '4', '--n', '1000');
  const rows = [...text.matchAll(/`linear` +\| ([\d,]+) +\| `oracle` +\| (\d+) /g)];
  expect(rows.map(([, n, runs]) => `${n}: ${runs}`)).toEqual(['500: 2', '1,000: 4', '2,000: 2']);
});

test('a trial with other settings has its rival and a cache of its own, and stays off the page', () => {
  const args = ['--design', 'world-did', '--method', 'auto', '--study', '{"learner":"ols"}'];
  const { chosen, rivals, cache: folder } = flagsOf([...args, '--seed', '1']);
  expect([...chosen, ...rivals].map(({ options }) => options)).toEqual([
    { seed: 1, study: { learner: 'ols' } },
    { seed: 1, baseline: 'oracle' },
  ]);
  expect(folder).not.toBe(flagsOf([]).cache);
  expect(() => flagsOf([...args, '--render'])).toThrow('--render takes neither');
});

test('a cached cell is stale once its first run comes out otherwise', async () => {
  const [cell] = flagsOf(['--design', 'overlap', '--method', 'naive', '--runs', '2']).chosen;
  await advance(cache, [cell], watcher);
  expect(await isStale(cache, cell)).toBe(false);
  const path = join(cache, 'stress', 'overlap.1000.naive.jsonl');
  writeFileSync(path, readFileSync(path, 'utf8').replace('"estimate":', '"estimate":1'));
  expect(await isStale(cache, cell)).toBe(true);
});

test('a misspelt selection is refused, not taken for an empty one', () => {
  expect(() => flagsOf(['--method', 'lasso,forrest'])).toThrow('"forrest"');
});
