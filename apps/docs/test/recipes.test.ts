import { expect, test } from 'vitest';
import { dataSources } from '../src/data/sources';
import { truthOf } from '../src/data/truth';
import { pages, recipesOn, studyNamed, studyNames } from './support/recipes';

test("every study file is some page's recipe, and every recipe has its file", () => {
  expect([...new Set(pages.flatMap(recipesOn))].sort()).toEqual([...studyNames].sort());
});

test('every recipe on real data says where the data comes from', () => {
  const files = studyNames.map((name) => studyNamed(name).data);
  expect(files.filter((data) => !data.startsWith('design:') && !dataSources.has(data))).toEqual([]);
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
