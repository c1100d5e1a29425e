import { readFileSync } from 'node:fs';
import { loadModel, estimate } from '@riesz/inference';
import { surrogate } from '@riesz/surrogate';
import { expect, test } from 'vitest';

// Every later release must open this file, which has each kind of input and step. Do not edit it.
const text = readFileSync(new URL('model-1.json', import.meta.url), 'utf8');
const model = loadModel(text);
const row = { assets: [1], site: ['east'], age: [20] };

test('a model of version 1 predicts what its steps say', () => {
  const effects = model.predict({
    assets: [1, Math.E, 1, 1000],
    site: ['east', 'west', 'west', 'east'],
    age: [10, 50, null, 20],
  });
  const cubic = (x: number): number => 4 * x ** 3 - 3 * x;
  const wanted = [
    0.5 + 3 * cubic(-1) + 0.25 - 1,
    0.5 + 2 + 3 * cubic(0.75) + 0.25 * 9 - Math.E,
    0.5 + 3 * cubic(0.5) + 0.25 - 1 + 7,
    -20,
  ];
  wanted.forEach((effect, k) => expect(effects[k]).toBeCloseTo(effect, 12));
  expect(model.predict({ ...row, site: [3] })).toEqual(model.predict({ ...row, site: ['west'] }));
  expect(JSON.parse(JSON.stringify(model))).toEqual(JSON.parse(text));
});

test('an index of version 1 carries its error into an experiment', async () => {
  const trial = { d: [0, 0, 0, 0, 1, 1, 1, 1], s: [0, 0, 2, 2, 2, 2, 4, 4] };
  const result = await estimate(surrogate({ index: model, treatment: 'd' }), trial, {
    learner: 'ols',
  });
  expect(result.get('effect').estimate).toBeCloseTo(4, 10);
  expect(result.get('effect').se).toBeCloseTo(Math.sqrt(4 / 4 + 4 / 4 + (2 * 0.3) ** 2), 10);
});

test.each([
  [{ site: ['east'] }, /lack "age" and "assets"/],
  [{ ...row, site: ['north'] }, /"north" in "site".*knows "east" and "west"/],
  [{ ...row, site: [null] }, /"site" is missing on 1 new row/],
  [{ ...row, age: ['old'] }, /"age" held numbers/],
  [{ ...row, assets: [0] }, /"wealth" has no value at row 1/],
])('the new rows %j are refused', (rows, message) => {
  expect(() => model.predict(rows)).toThrow(message);
});

test.each([
  ['"version": 1', '"version": 2', /Upgrade Riesz/],
  ['"format": "riesz-model"', '"estimates": []', /it is a result/],
  ['"kind": "exp"', '"kind": "eval"', /"effects.steps\[6\].kind" must be one of/],
  ['"of": 6', '"of": 7', /"effects.steps\[3\]" is not a function of the values before it/],
  ['[20, 40, 60]', '[20, 60, 40]', /"effects.steps\[2\]"/],
  ['[7, 3]', '[7, 11]', /a value that no step gives/],
  ['[0.5], ', '[null], ', /"effects.products\[0\]" must be a coefficient/],
  ['log(assets)', 'log(', /"effects.columns" must be formulas/],
  ['[[0.3]]', '[]', /a row for each term/],
])('with %s changed to %s it is refused', (from, to, message) => {
  expect(() => loadModel(text.replace(from, to))).toThrow(message);
});
