import { existsSync, readFileSync } from 'node:fs';
import { rules } from '@riesz/core';
import { expect, test } from 'vitest';
import { modelFunctions } from '../src/functions';
import { generatedFiles } from '../src/generated';
import { pythonModule } from '../src/python';
import { rHelp } from '../src/r';

const built = (path: string) => new URL(`../${path}`, import.meta.url);

// `npm test` builds the clients first. After changing a rule, run `npm run clients`.
test.skipIf(!process.env.CI && !existsSync(built('r/R/models.R')))(
  'the built clients are those of the rules',
  () => {
    for (const [path, text] of generatedFiles())
      expect(readFileSync(built(path), 'utf8'), path).toBe(text);
  },
);

test('no key clashes with another in snake case, or with the arguments of the clients', () => {
  for (const { args } of modelFunctions()) {
    const names = ['data', 'progress', ...args.map(({ name }) => name)];
    expect([...new Set(names)]).toEqual(names);
  }
});

test('a reserved word and awkward help still give valid source', () => {
  const help = '95% of {x}, \\n and """';
  const own = {
    name: 'next',
    model: 'next',
    about: 'A model',
    args: [{ name: 'in', required: true, help, schema: rules.columns.schema }],
  };
  expect(pythonModule([own], '1.0.0')).toContain('in_: Iterable[str],');
  expect(pythonModule([own], '1.0.0')).toContain('95% of {x}, \\\\n and "\\""');
  expect(rHelp(own)).toContain('`in`,');
  expect(rHelp(own)).toContain('95\\% of \\{x\\}, \\\\n and """');
});
