import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { main } from '@riesz/cli';
import { narrate } from '@riesz/report';
import { expect, test } from 'vitest';
import { dataSources } from '../src/data/sources';
import { assignCopies, inputsIn } from '../src/data/copies';
import { truthOf } from '../src/data/truth';
import { fillPage } from '../src/saved/pages';
import { readResult } from '../src/saved/results';
import { pagesFolder } from '../src/site/pages';
import { pages, recipesOn, studyNamed, studyNames } from './support/recipes';

test("every study file is some page's recipe, and every recipe has its file", () => {
  expect([...new Set(pages.flatMap(recipesOn))].sort()).toEqual([...studyNames].sort());
});

test('every recipe on real data says where the data comes from', () => {
  const files = studyNames.map((name) => studyNamed(name).data);
  expect(files.filter((data) => !data.startsWith('design:') && !dataSources.has(data))).toEqual([]);
});

const renew = 'npm run recipes renews it';

test('each page shows its studies and their saved results as they now are', () => {
  for (const page of pages) {
    const text = readFileSync(join(pagesFolder, `${page}.md`), 'utf8');
    expect(fillPage(text), `${page}: ${renew}`).toBe(text);
  }
});

test('the command carries every study, and each saved result is of that study', async () => {
  for (const name of studyNames) {
    let printed = '';
    await main(['example', name], {
      out: (text) => (printed += text),
      error() {},
      interactive: false,
    });
    expect(JSON.parse(printed), renew).toEqual(studyNamed(name));
    expect(readResult(name).study, renew).toMatchObject(studyNamed(name));
  }
});

test("every built-in model's answer is in its own words, and names its outcome", () => {
  for (const name of studyNames.filter((own) => studyNamed(own).model !== 'custom')) {
    const { answer, assumptions, methods } = narrate(readResult(name));
    expect(answer[0], name).toMatch(/^(?!The estimate of).* is \S+ \(95% CI \S+ to \S+\)\.$/);
    expect(answer[0], name).toContain(studyNamed(name).outcome ?? '');
    expect(assumptions.length, name).toBeGreaterThan(1);
    expect(methods, name).not.toMatch(/undefined|\[object/);
  }
});

test('the truth outlives a change of method, but not a change of question', () => {
  const study = studyNamed('effect');
  expect(truthOf({ ...study, learner: 'ols', covariates: [] })).toHaveProperty('effect');
  for (const change of [
    { target: 'treated' },
    { where: 'x_1 > 0' },
    { outcome: 'x_3' },
    { weights: 'w' },
    { data: 'a.csv' },
  ])
    expect(truthOf({ ...study, ...change })).toEqual({});
});

test('dropped files go by their names, and none is guessed to be one of two samples', () => {
  const [a, b] = ['a.csv', 'b.csv'].map((name) => new File([], name));
  const placed = (data: unknown, ...files: File[]) => {
    const { copies } = assignCopies(inputsIn(JSON.stringify({ experimental: 'x', data })), files);
    return Object.entries(copies).map(([key, file]) => `${key} ${file.name}`);
  };
  expect(placed('design:effect', a)).toEqual(['data a.csv']);
  expect(placed('c.csv', a, b)).toEqual([]);
  expect(placed({ experimental: 'in/b.csv', observational: 'a.csv' }, a, b)).toEqual([
    'observational a.csv',
    'experimental b.csv',
  ]);
  expect(placed({ experimental: 'b.csv', observational: 'c.csv' }, a)).toEqual([]);
  expect(placed({ experimental: 'x/a.csv', observational: 'y/a.csv' }, a)).toEqual([]);
});
