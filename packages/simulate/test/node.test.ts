import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { simulate, type SimulateOptions, storedSimulation } from '@riesz/simulate';
import { fileStore } from '@riesz/simulate/node';
import { afterAll, expect, test } from 'vitest';
import { normalMean } from './normal-mean';

const folder = mkdtempSync(join(tmpdir(), 'riesz-store-'));
afterAll(() => rmSync(folder, { recursive: true }));

const cell = { design: normalMean, n: 20, runs: 6 };

/** The summary, and how many runs came from the file. */
async function resume(path: string, changes: Partial<SimulateOptions> = {}) {
  const done: number[] = [];
  const summary = await simulate({
    ...cell,
    ...changes,
    store: fileStore(path),
    onProgress: (progress) => done.push(progress.done),
  });
  return { summary, reused: done[0] };
}

test('a resumed simulation equals an unbroken one', async () => {
  const path = join(folder, 'new', 'runs.jsonl');
  await resume(path, { runs: 4 });
  expect((await storedSimulation({ ...cell, store: fileStore(path) })).runs).toBe(4);
  expect(await resume(path)).toEqual({ summary: await simulate(cell), reused: 4 });
  expect((await resume(path, { runs: 2 })).summary).toEqual(await simulate({ ...cell, runs: 2 }));
});

test.each([1, 5, 12, 40, -2])(
  'a last line cut at character %i costs that run alone',
  async (cut) => {
    const path = join(folder, `torn${cut}.jsonl`);
    await resume(path, { runs: 3 });
    const lines = readFileSync(path, 'utf8').split('\n');
    writeFileSync(path, `${lines[0]}\n${lines[1]}\n${lines[2].slice(0, cut)}`);
    expect(await resume(path)).toEqual({ summary: await simulate(cell), reused: 2 });
    expect((await resume(path)).reused).toBe(6);
  },
);

test('runs are reused only under the same settings, in whatever order they are written', async () => {
  const path = join(folder, 'shared.jsonl');
  await resume(path, { study: { level: 0.9, repeats: 1 } });
  expect((await resume(path, { study: { repeats: 1, level: 0.9 } })).reused).toBe(6);
  for (const change of [{}, { n: 21 }, { seed: 2 }, { baseline: 'known' }]) {
    expect((await resume(path, change)).reused).toBe(0);
  }
});

test('a file of something else is refused, and so is a folder', () => {
  const path = join(folder, 'data.csv');
  writeFileSync(path, 'x,y\n1,2');
  expect(() => fileStore(path)).toThrow(expect.objectContaining({ code: 'invalid-store' }));
  expect(() => fileStore(folder)).toThrow(expect.objectContaining({ code: 'store-failed' }));
});
