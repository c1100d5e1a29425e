import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../workers/test/bundle';
import { riesz } from '../parallel/command';

const folder = scratchFolder();
const path = (name: string): string => join(folder, name);
const quick = ['--learner', 'ols', '--threads', '1'];

function writeRows(name: string, count: number): string {
  const random = createRandom(count);
  const rows = Array.from({ length: count }, (_, row) => {
    const [d, x, zone] = [row % 2, row % 9 ? random.normal() : -99, `0${random.below(3)}`];
    const s = d * (zone === '01' ? 3 : 1) + random.normal();
    return [`00${row}`, d, x, zone, s, s + random.normal()].join();
  });
  writeFileSync(path(name), ['id,d,x,zone,s,y', ...rows].join('\n'));
  return path(name);
}

const [old, fresh] = [writeRows('old.csv', 300), writeRows('new.csv', 80)];
const reading = ['--categorical', 'zone', '--missing', 'indicator', '--read', 'missingValues=-99'];
const keys = ['--outcome', 'y', '--covariates', 'x,zone', ...reading, ...quick];

test("a saved model gives the fit's own predictions, and reads new rows as its study did", async () => {
  const outputs = ['--predict', fresh, '--predictions', path('own.csv')];
  const saving = ['--heterogeneity', '--save-model', path('effects.json')];
  const fit = await riesz('effect', old, '--treatment', 'd', ...keys, ...outputs, ...saving);
  expect(fit.out).toMatch(/Who is in each group[^]*zone=01/);
  const { out } = await riesz('predict', path('effects.json'), fresh);
  expect(out).toBe(readFileSync(path('own.csv'), 'utf8'));
  const kept = await riesz('predict', path('effects.json'), fresh, '--keep', 'id');
  expect(kept.out).toMatch(/^row,id,effect\n1,000,/);
});

test('a study file finds its index beside it, and its result keeps the path', async () => {
  await riesz('surrogate', old, '--surrogates', 's', ...keys, '--save-model', path('index.json'));
  const study = { model: 'surrogate', data: 'new.csv', index: 'index.json', treatment: 'd' };
  writeFileSync(path('study.json'), JSON.stringify({ ...study, missing: 'indicator' }));
  const result = JSON.parse((await riesz('run', path('study.json'), '--json', ...quick)).out);
  expect(result.study.index).toBe('index.json');
  expect(result.missing.filled).toEqual([{ column: 'x', count: 9 }]);
  expect(Math.abs(result.estimates[0].estimate - 5 / 3)).toBeLessThan(3 * result.estimates[0].se);
  expect((await riesz('predict', path('index.json'), fresh)).out).toMatch(/^row,index\n/);
});

test('a study with no model to save is refused before any fitting', async () => {
  const run = await riesz(
    'effect',
    old,
    '--treatment',
    'd',
    ...keys,
    '--save-model',
    path('m.json'),
  );
  expect(run).toMatchObject({ out: '', error: expect.stringContaining('Add --heterogeneity') });
});
