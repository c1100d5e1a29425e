import { expect, test } from 'vitest';
import { riesz } from './parallel/command';

const data = 'design:effect?n=100';
const flags = ['--outcome', 'y', '--treatment', 'd', '--learner', 'ols', '--folds', '1', '--json'];

test.each([
  [['--sensitivity', data], true],
  [['--sensitivity', data, '--treated', '1'], true],
  [['--sensitivity', 'false', data], false],
  [['--sensitivity', 'outcome=0.1', data], { outcome: 0.1 }],
])('%j leaves the data to the command', async (args, sensitivity) => {
  const { out } = await riesz('effect', ...flags, ...args);
  expect(JSON.parse(out).study).toMatchObject({ data, sensitivity });
});

test('a file that does not exist is reported as a file, even after an optional value', async () => {
  const { error } = await riesz('effect', ...flags, '--sensitivity', 'absent.csv');
  expect(error).toMatch(/There is no file ".*absent\.csv"/);
});

test.each([
  [['--sensitivity', '0.1'], '--sensitivity alone, or --sensitivity outcome=NUMBER'],
  [['--sensitivity', 'outcome=0.1,representer=0.2'], 'repeat the flag for each key'],
  [['--sensitivity', 'outcom=0.1'], 'Did you mean "outcome"'],
  [
    ['--covariates', 'x_1', 'x_2'],
    '"x_2" after --covariates is one word too many. Write --covariates COLUMN,COLUMN',
  ],
  [['--columns', 'log(y)'], "--columns 'NAME=FORMULA'"],
  [['--derived', '["a"]'], "--derived 'NAME=FORMULA'"],
  [['--bounds', '0-1'], '--bounds NUMBER,NUMBER'],
  [['--explain=yes'], 'Write --explain alone'],
])('%j shows the right form', async (args, form) => {
  const { code, error } = await riesz('effect', data, ...flags, ...args);
  expect([code, error]).toEqual([2, expect.stringContaining(form)]);
});
