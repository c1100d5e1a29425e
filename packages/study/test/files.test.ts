import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { checkStudy, parseStudy, readOptionsOf, studySchema } from '../src';

const effect = { model: 'effect', outcome: 'y', treatment: 'd' };
const text = JSON.stringify(effect);
const refusal = (code, message) =>
  expect.objectContaining({ name: 'RieszError', code, message: expect.stringMatching(message) });

describe('a study file', () => {
  test.for([
    ['comments and a trailing comma', `// why\n${text.slice(0, -1)}, /* done */ }`],
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('may have %s', ([, file]) => expect(parseStudy(file)).toEqual(effect));

  test('may be in Windows-1252', () => {
    const study = { ...effect, where: "town == 'Köln'" };
    expect(parseStudy(Buffer.from(JSON.stringify(study), 'latin1'))).toEqual(study);
  });

  test('keeps a URL whole, though it holds two slashes', () => {
    const study = { ...effect, data: 'https://example.org/a.csv' };
    expect(parseStudy(JSON.stringify(study))).toEqual(study);
  });

  test.for([
    ['{\n  model: "effect" }', 'invalid-study', /line 2, column 3/],
    ['{ "model": "effect", "model": "did" }', 'invalid-study', /"model" is given twice/],
    ['[]', 'invalid-study', /one JSON object/],
    ['{ "model": "efect" }', 'unknown-model', /Did you mean "effect"/],
    ['{ "model": "effect", "version": 2 }', 'unknown-version', /Upgrade/],
    ['['.repeat(100_000), 'too-large', /too deeply nested/],
  ])('is refused with its cause (%#)', ([file, code, message]) =>
    expect(() => parseStudy(file)).toThrow(refusal(code, message)),
  );
});

test('an unknown key gets the nearest one', () => {
  expect(() => checkStudy({ ...effect, covariate: ['x'] })).toThrow(/"covariates"/);
});

test('a fault deep in a study is given by its path', () => {
  const periods = [{ treatment: 'd1' }, { treatment: 2 }];
  const study = { model: 'sequence', outcome: 'y', periods, policies: { always: [1, 1] } };
  expect(() => checkStudy(study)).toThrow(/periods\[1\]\.treatment/);
});

test('only the columns that a study mentions are read, and its ids stay text', () => {
  const { columns, categorical } = readOptionsOf({
    ...effect,
    where: '`y pre` > 0',
    cluster: 'id',
  });
  expect(columns).toEqual(expect.arrayContaining(['y', 'd', 'y pre', 'id']));
  expect(columns).not.toContain('effect');
  expect(categorical).toEqual(['id']);
});

describe('the JSON Schema', () => {
  const accepts = new Ajv({ strict: false }).compile(studySchema());
  const folder = new URL('../../../examples/studies/', import.meta.url);

  test('is the published one', () =>
    expect(`${JSON.stringify(studySchema(), null, 2)}\n`).toMatchFileSnapshot(
      '../study.schema.json',
    ));

  test.for(readdirSync(folder))('accepts %s', (name) => {
    accepts(parseStudy(readFileSync(new URL(name, folder))));
    expect(accepts.errors).toBeNull();
  });

  test.for([{ folds: 0 }, { covariate: ['x'] }, { outcome: undefined }, { missing: 'skip' }])(
    'refuses what a run would refuse: %o',
    (change) => {
      expect(accepts({ ...effect, ...change })).toBe(false);
      expect(() => checkStudy({ ...effect, ...change })).toThrow();
    },
  );
});
