import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { failure, observational } from './engine/fixtures';
import { draw } from './plain';

const rows = observational(400).map((row) => ({ ...row, time: row.w, dose: row.m }));
const keys = { outcome: 'y', covariates: ['x', 'z'], learner: 'ols' };
const effect = { model: 'effect', ...keys, treatment: 'd' };
const run = (study: object, data: object[]) => runStudy(study as never, data);
const coded = (column: string, ids: number[], code = 999_999) =>
  rows.map((row) => (ids.includes(row.id) ? { ...row, [column]: code } : row));

test.each([
  ['x', { ...effect, covariates: ['x', 'school'] }],
  [
    'z',
    { ...effect, model: 'survival', outcome: undefined, time: 'time', event: 'y > 0', times: [1] },
  ],
  ['dose', { model: 'slope', ...keys, treatment: 'dose' }],
  ['dose', { model: 'partiallyLinear', ...keys, treatment: 'dose' }],
])('a stray cell in "%s" is named, and leaving it out is the cure (%#)', async (column, study) => {
  const [own, data] = [JSON.parse(JSON.stringify(study)), coded(column, [17])];
  await expect(run(own, data)).rejects.toMatchObject(
    failure('wild-value', new RegExp(`"${column}" is 999999 at row 18\\..*"where"`)),
  );
  expect((await run({ ...own, where: `${column} < 999999` }, data)).n).toBe(399);
});

test('a negative code on several rows is found too', async () => {
  await expect(run(effect, coded('x', [4, 90, 300], -999))).rejects.toMatchObject(
    failure('wild-value', /-999 at row 5, and as far out on 2 other rows/),
  );
});

test.each<[string, (uniform: number) => number]>([
  ["Zipf's law", (uniform) => 1 / uniform],
  ['rare large purchases', (uniform) => (uniform < 0.03 ? Math.round(1 / uniform ** 1.5) : 0)],
])('a long tail is no stray cell: %s', async (_, tail) => {
  for (let seed = 1; seed <= 15; seed++) {
    const data = draw(400, (random, i) => ({ ...rows[i], z: tail(random.uniform()) }), seed);
    expect((await run(effect, data)).n).toBe(400);
  }
});
