import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rising } from '../src/data/order';

test('the radix sort orders any numbers as a stable comparison does', () => {
  const number = fc.oneof(
    fc.double({ noNaN: true }),
    fc.integer({ min: -2, max: 2 }),
    fc.constant(-0),
    fc.integer({ min: 0, max: 9 }).map((k) => 1e12 + k),
  );
  const agrees = fc.property(fc.array(number), (values) => {
    const expected = [...values.keys()].sort(
      (a, b) => +(values[a] > values[b]) - +(values[a] < values[b]),
    );
    expect([...rising(Float64Array.from(values))]).toEqual(expected);
  });
  fc.assert(agrees, { seed: 1 });
});
