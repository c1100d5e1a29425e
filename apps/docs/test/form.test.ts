import { designs } from '@riesz/simulate';
import { models } from '@riesz/study';
import { expect, test } from 'vitest';
import { type Entry, itemFor } from '../src/workbench/form/entries';
import { type Form, formFor, studyOf, switchModel } from '../src/workbench/form/form';
import { summaryOf } from '../src/workbench/form/summary';
import { modelPages } from '../src/workbench/form/wording';
import { pages, studyNamed, studyNames } from './support/recipes';

const effect = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['x'] };
const sequence = {
  model: 'sequence',
  outcome: 'y',
  periods: [{ treatment: 'd1' }, { treatment: 'd2' }],
  policies: { late: ['0', '1'] },
};

const entryOf = <Kind>(form: Form, key: string) =>
  [...form.roles, ...form.settings].find((field) => field.key === key)!.entry as Entry & {
    kind: Kind;
  };

/** Where a key takes a column or a list of them, the form gives a list. */
const withLists = (study: object) =>
  JSON.parse(JSON.stringify(study), (key, value) => {
    if (key === 'benchmarks') return value.map((one: unknown) => [one].flat());
    if (key === 'periods') {
      const listed = (period: { treatment: string }) => ({
        ...period,
        treatment: [period.treatment],
      });
      return Array.isArray(value) ? value.map(listed) : listed(value);
    }
    return key === 'state' || key === 'cluster' ? [value].flat() : value;
  });

test('every example and every design passes through the form unchanged', () => {
  const rare = [
    { ...effect, treated: 'yes', control: 0, cluster: ['a', 'b'], bounds: [0, 1], level: 0.9 },
    { ...effect, learner: { name: 'forest', trees: 50 }, sensitivity: false, seed: 0 },
    { ...effect, treated: '007', sensitivity: { null: 0, benchmarks: [['a'], ['b', 'c']] } },
    {
      ...effect,
      read: { sheet: '2024', delimiter: '\t', missingValues: [-9, 'n,a'], limits: { cells: 9 } },
    },
    { ...sequence, policies: { more: ['0', { odds: 2 }] }, terms: { dose: { more: 1 } } },
    { model: 'attrition', outcome: 'y', waves: [['a'], { columns: ['b'], observed: 'seen' }] },
  ];
  for (const study of [
    ...studyNames.map(studyNamed),
    ...designs.map(({ study }) => study),
    ...rare,
  ]) {
    expect(studyOf(formFor(study), 'a.csv')).toEqual({ ...withLists(study), data: 'a.csv' });
  }
});

test('another model keeps the shared answers and drops the rest', () => {
  const form = formFor({ ...effect, target: 'treated', folds: 2 } as typeof effect);
  switchModel(form, 'slope');
  expect(studyOf(form, 'a.csv')).toEqual({ ...effect, model: 'slope', folds: 2, data: 'a.csv' });
});

test('a model that is taken up again has all its answers', () => {
  const study = { ...effect, treated: 0, target: 'treated' };
  const form = formFor(study);
  for (const model of [...models.keys(), 'effect']) switchModel(form, model);
  expect(studyOf(form, 'a.csv')).toEqual({ ...study, data: 'a.csv' });
});

test('a switch with settings is on though none is given, at any depth', () => {
  const form = formFor({
    ...effect,
    heterogeneity: { rule: {} },
    sensitivity: {},
  } as typeof effect);
  expect(studyOf(form, 'a.csv')).toMatchObject({
    heterogeneity: { rule: true },
    sensitivity: true,
  });
  expect(summaryOf(entryOf(form, 'heterogeneity'))).toBe('rule On');
});

test('a blank formula keeps its place, so that later periods do not shift', () => {
  const form = formFor({ ...sequence, policies: { late: ['', '1'] } } as typeof sequence);
  expect(studyOf(form, 'a.csv')).toMatchObject({ policies: { late: [null, '1'] } });
});

test('a policy without a name, or with the name of another, is refused', () => {
  const form = formFor(sequence);
  const { items, each } = entryOf<'list' | 'record'>(form, 'policies');
  items.push(itemFor(each, '', '1'));
  expect(() => studyOf(form, 'a.csv')).toThrow('has no name');
  items[1].name = 'late';
  expect(() => studyOf(form, 'a.csv')).toThrow('"late" is given twice');
});

test('every model has a title and a page', () => {
  for (const name of models.keys()) expect(pages).toContain(`models/${modelPages.get(name)?.page}`);
});
