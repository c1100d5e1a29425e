import { allRows, createRandom } from '@riesz/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Batches } from '../../src/net/batches';

test("an epoch visits every point once, and never parts a unit's points", () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(15), { minLength: 1, maxLength: 60, size: 'max' }),
      fc.integer({ min: 1, max: 20 }),
      (labels, size) => {
        const units = Int32Array.from(labels).sort();
        const seen: number[][] = [];
        new Batches(units, allRows(units.length), size).epoch(createRandom(size), (batch) =>
          seen.push([...batch]),
        );
        expect(Int32Array.from(seen.flat()).sort()).toEqual(allRows(units.length));
        expect(seen.flatMap((batch) => [...new Set(batch.map((j) => units[j]))])).toHaveLength(
          new Set(labels).size,
        );
      },
    ),
    { seed: 1 },
  );
});
