import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cells } from '../../src/cells/cells';
import { pushPlainNumber } from '../../src/cells/plain';

function parse(text: string): number | undefined {
  const cells = new Cells({ spend: () => undefined });
  const bytes = Buffer.from(text);
  return pushPlainNumber(cells, bytes, 0, bytes.length) ? cells.values[0] : undefined;
}

it('gives the bits that Number gives, for any digits and exponent', () => {
  const digits = (most: number) =>
    fc.string({
      unit: fc.constantFrom(...'0123456789'),
      minLength: 1,
      maxLength: most,
      size: 'max',
    });
  const numeral = fc
    .tuple(
      fc.constantFrom('', '-'),
      fc.nat(99_999),
      digits(20),
      fc.option(fc.integer({ min: -30, max: 30 })),
    )
    .map(
      ([sign, whole, fraction, power]) =>
        `${sign}${whole}.${fraction}${power === null ? '' : `e${power}`}`,
    );
  fc.assert(
    fc.property(numeral, (text) => parse(text) === Number(text)),
    { seed: 1, numRuns: 10_000 },
  );
});

it('rounds numerals at and beside the midpoint of two doubles as Number does', () => {
  for (let step = 0n; step < 500n; step++) {
    for (const fraction of ['5', '499', '501']) {
      const text = `${2n ** 52n + step * 7_777_777_777n}.${fraction}`;
      expect(parse(text)).toBe(Number(text));
    }
  }
});

it.each([
  '007',
  '12E3',
  '9007199254740993',
  '-',
  '.',
  '1.',
  '1.2.3',
  '1.5e',
  '1.5e+',
  '1.5x',
  '0x10',
])('leaves %s to be read as text', (text) => expect(parse(text)).toBeUndefined());
