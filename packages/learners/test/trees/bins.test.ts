import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binColumn } from '../../src/trees/bins';
import { column } from '../linear/problems';

test('a value falls in the bin that counts the edges below it, in or out of the observed range', () => {
  const value = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -1e9, max: 1e9 }));
  const property = fc.property(
    fc.array(value, { maxLength: 400, size: 'max' }),
    fc.integer({ min: 2, max: 256 }),
    (list, most) => {
      const bins = binColumn({ values: Float64Array.from(list) }, most, new Map());
      const below = (x: number) => bins.edges.filter((edge) => edge < x).length;
      expect(bins.count).toBeLessThanOrEqual(most);
      expect([...bins.codes]).toEqual(list.map(below));
      expect([bins.findBin(-1e10), bins.findBin(1e10)]).toEqual([0, bins.count - 1]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('the common values of a skewed count each have a bin', () => {
  const values = column(4000, (i) => (i % 10 === 0 ? i : i % 5));
  const { findBin } = binColumn({ values }, 32, new Map());
  expect(new Set([0, 1, 2, 3, 4, 10].map(findBin)).size).toBe(6);
});

test('an indicator too rare to be sampled still has two bins', () => {
  const values = column(200_000, (i) => Number(i === 77_777));
  expect(binColumn({ values }, 64, new Map()).count).toBe(2);
});

test('fits that share a cache share the bins of a column', () => {
  const [values, cache] = [column(100, Math.sin), new Map()];
  expect(binColumn({ values }, 32, cache)).toBe(binColumn({ values }, 32, cache));
  expect(binColumn({ values }, 8, cache).count).toBe(8);
});
