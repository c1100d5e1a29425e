import { readdirSync, readFileSync } from 'node:fs';
import { parseStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { conformKeys, respell, rulesFor } from '../../src/client/keys';

test('keys in snake case become those of a study, at any depth, and names stay as written', () => {
  const given = {
    fit_among: 'all',
    read: { missing_values: -9 },
    policies: { never_treated: 0 },
    seed: null,
  };
  expect(conformKeys(rulesFor('sequence'), given)).toEqual({
    fitAmong: 'all',
    read: { missingValues: [-9] },
    policies: { never_treated: 0 },
  });
});

test('one item stands for a list of it, and an empty list for an empty object', () => {
  const given = { regressions: { f: { of: 'y', given: 'x' } }, moments: { of: 'y' }, derived: [] };
  expect(conformKeys(rulesFor('custom'), given)).toEqual({
    regressions: { f: { of: 'y', given: ['x'] } },
    moments: [{ of: 'y' }],
    derived: {},
  });
});

test("R's named vector is an object where a key takes one, and otherwise its values", () => {
  const named = (entries: Record<string, unknown>) => ({
    $names: Object.keys(entries),
    $values: Object.values(entries),
  });
  const given = {
    outcome: named({ main: 'y' }),
    covariates: named({ first: 'x', second: 'z' }),
    cluster: named({ unit: 'id' }),
    level: named({ '90%': 0.9 }),
    derived: named({ twice: '2 * effect' }),
    sensitivity: { benchmarks: named({ a: 'x' }) },
    learner: { name: 'forest', trees: named({ trees: 50 }) },
  };
  expect(conformKeys(rulesFor('effect'), given)).toEqual({
    outcome: 'y',
    covariates: ['x', 'z'],
    cluster: 'id',
    level: 0.9,
    derived: { twice: '2 * effect' },
    sensitivity: { benchmarks: ['x'] },
    learner: { name: 'forest', trees: 50 },
  });
});

test("R's one-sided formulas name columns, and are never taken for a policy's periods", () => {
  const named = (...$columns: string[]) => ({ $columns });
  const given = { outcome: named('y'), covariates: named('x'), categorical: named('a', 'b') };
  expect(conformKeys(rulesFor('effect'), given)).toEqual({
    outcome: 'y',
    covariates: ['x'],
    categorical: ['a', 'b'],
  });
  const policies = { sum: named('a', 'b') };
  expect(() => conformKeys(rulesFor('sequence'), { policies })).toThrow('give text: "a + b"');
});

test("a specification's keys are conformed as the study's are, and null removes one", () => {
  const specifications = {
    as_is: [],
    short: { covariates: 'x', time_varying: null },
    linear: { $names: ['learner'], $values: ['ols'] },
  };
  expect(conformKeys(rulesFor('did'), { specifications, cluster: null })).toEqual({
    specifications: {
      as_is: {},
      short: { covariates: ['x'], timeVarying: null },
      linear: { learner: 'ols' },
    },
  });
});

test('a valid study is left as it is', () => {
  const folder = new URL('../../../../examples/studies/', import.meta.url);
  for (const name of readdirSync(folder)) {
    const study = parseStudy(readFileSync(new URL(name, folder)));
    expect(conformKeys(rulesFor(study.model), { ...study }), name).toEqual(study);
  }
});

test('a message names a key as the argument, unless the user wrote that word', () => {
  const message = 'List "laggedOutcome" under timeVarying.';
  expect(respell(message, rulesFor('did'), '["laggedOutcome"]')).toBe(
    'List "laggedOutcome" under time_varying.',
  );
});
