import { toFrame } from '@riesz/core';
import { effect } from '@riesz/effect';
import { estimate } from '@riesz/inference';
import { ridge } from '@riesz/learners';
import { expect, test } from 'vitest';
import { runStudy } from '../src';

const rows = Array.from({ length: 300 }, (_, i) => {
  const [x, d] = [Math.sin(i), Number(Math.sin(i) + 2 * Math.cos(i * i) > 0)];
  return { x, d, y: x + 2 * d + Math.cos(i ** 3) };
});
const columns = Object.fromEntries(
  ['x', 'd', 'y'].map((name) => [name, rows.map((row) => row[name])]),
);
const arrow = {
  numRows: rows.length,
  schema: { fields: Object.keys(columns).map((name) => ({ name })) },
  getChild: (name) => columns[name],
};
const keys = { outcome: 'y', treatment: 'd', covariates: ['x'] };
const study = { model: 'effect', ...keys, learner: 'ridge' };

test.for(Object.entries({ rows, columns, arrow, frame: toFrame(rows) }))(
  'a study on %s gives the result of the typed constructor',
  async ([, data]) => {
    const typed = await estimate(effect(keys), rows, { learner: ridge() });
    expect((await runStudy(study, data)).estimates).toEqual(typed.estimates);
  },
);

test('a saved result holds the study that repeats it', async () => {
  const saved = JSON.parse(JSON.stringify(await runStudy({ ...study, seed: 7 }, rows)));
  expect(saved).toMatchObject({ version: 1, n: 300, warnings: [] });
  expect((await runStudy(saved.study, rows)).estimates).toEqual(saved.estimates);
});

test('each role takes its own learner', async () => {
  const learner = { regression: 'ols', riesz: { name: 'lasso' } };
  const { settings } = await runStudy({ ...study, learner }, rows);
  expect(settings.learner).toMatchObject({ regression: { name: 'ols' }, riesz: { name: 'lasso' } });
});

test('a misspelt learner gets the nearest name', () =>
  expect(runStudy({ ...study, learner: 'laso' }, rows)).rejects.toThrow(/"lasso"/));
