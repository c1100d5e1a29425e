import { col, constant, formula, RieszError, toFrame, when } from '@riesz/core';
import { toText } from '@riesz/core/engine';
import { formulaValues } from '@riesz/core/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smoothFormula } from './arbitrary';

const frame = toFrame({
  a: [2, 3],
  'bdi.2m': [1, null],
  'y pre': [5, 6],
  log: [10, 100],
  site: ["o'hare", 'b'],
  été: [1, 0],
  other: ['b', 'b'],
});
const values = (source) => [...formulaValues(source, frame)];

test.each([
  ['1 + a^2', [5, 10]],
  ['-a^2', [-4, -9]],
  ['2^a^2', [16, 512]],
  ['2^-1 * a', [1, 1.5]],
  ['12 / a / 2 - 1 - 1', [1, 0]],
  ['not a > 2 and été', [1, 0]],
  ['a == 3 or a == 2 and false', [0, 1]],
  ['`y pre` + log / 10', [6, 16]],
  ['max(a, 2.5, 1e-1)', [2.5, 3]],
  ["site == 'o''hare'", [1, 0]],
  ['site == other', [0, 1]],
  ["été == 'yes'", [1, 0]],
  ['if(isMissing(bdi.2m), -1, bdi.2m)', [1, -1]],
  ['bdi.2m > 0', [1, NaN]],
  ['bdi.2m > 0 and a == 2', [1, 0]],
  ['bdi.2m > 0 or a == 3', [1, 1]],
])('%s has its usual meaning', (text, expected) => {
  expect(values(text)).toEqual(expected);
});

test('builders and text give the same formula', () => {
  const built = when(
    col('site').eq('b').and(col('a').gt(1).not()),
    col('y pre').log(),
    constant(2).pow(col('a')).negate(),
  );
  expect(built.expr).toEqual(formula("if(site == 'b' and not a > 1, log(`y pre`), -2^a)").expr);
});

test('a printed formula parses back to itself', () => {
  fc.assert(
    fc.property(smoothFormula, (text) => {
      const { expr } = formula(text);
      expect(formula(toText(expr)).expr).toEqual(expr);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test.each(
  [
    ['a = 1', 'formula-syntax', /"==" to compare/],
    ['a && b', 'formula-syntax', /Write "and"/],
    ['y pre', 'formula-syntax', /backticks/],
    ['1 < a < 3', 'formula-syntax', /do not chain/],
    ['ln(a)', 'formula-syntax', /not a built-in function/],
    ['(a + 1', 'formula-syntax', /"\)" should follow/],
    ['exp(1, 2)', 'formula-syntax', /1 argument, not 2/],
    ['site + 1', 'formula-type', /compare it/],
    ["site == 'c'", 'unknown-level', /no level "c"/],
    ['bdi.2n', 'unknown-column', /Did you mean "bdi.2m"/],
    ['('.repeat(50_000), 'too-large', /nested/],
    [Array(5000).fill('a').join('+'), 'too-large', /nested/],
    ['a'.repeat(200_000), 'too-large', /characters/],
  ].map(([text, code, message]) => ({ label: String(text).slice(0, 20), text, code, message })),
)('$label is refused with its cause', ({ text, code, message }) => {
  expect(() => values(text)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test('no text makes the parser throw anything but a RieszError', () => {
  const pieces = [
    ...'()+-*/^,=<>!\'"`. \n\0\\',
    'a',
    'site',
    'f',
    'if',
    'slope',
    'min',
    'not',
    'and',
    '1',
    '1e999',
    '__proto__',
    'constructor',
    '𝑥',
    '\ud800',
  ];
  const soup = fc
    .array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' })
    .map((parts) => parts.join(''));
  const damaged = fc
    .tuple(smoothFormula, fc.nat(60), fc.constantFrom('', ...pieces))
    .map(([text, at, piece]) => text.slice(0, at) + piece + text.slice(at + 1));
  fc.assert(
    fc.property(fc.oneof(soup, damaged, fc.string({ unit: 'binary' })), (text) => {
      try {
        return values(text).length === 2;
      } catch (error) {
        return error instanceof RieszError;
      }
    }),
    { seed: 3, numRuns: 20_000 },
  );
});
