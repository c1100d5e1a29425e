import { expect, test } from 'vitest';
import { createRandom } from '../../src';
import { findCopies, findRepeats } from '../../src/columns';

const random = createRandom(1);
const column = (n: number, value: (row: number) => number) =>
  Float64Array.from({ length: n }, (_, row) => value(row));

test('each copy of a row with continuous values goes with the first', () => {
  const [x, y] = [0, 1].map(() => column(100, random.normal));
  const d = column(100, () => random.below(2));
  const taken = [...Array(100).keys(), 7, 7, 42];
  const [a, b, c] = [x, d, y].map((own) => column(taken.length, (row) => own[taken[row]]));
  expect([...(findCopies([a, b], [c]) ?? [])]).toEqual(taken);
  expect(findCopies([x, d], [y])).toBeUndefined();
});

test('rows that discrete columns make equal are no copies, however redundant the columns are', () => {
  const age = column(5000, () => 20 + random.below(40));
  const powers = [1, 2, 3, 4].map((power) => age.map((own) => own ** power));
  const y = column(5000, () => random.below(2));
  expect(findCopies(powers, [y])).toBeUndefined();
  const flags = [0, 1, 2, 3, 4].map(() => column(5000, () => random.below(2)));
  expect(findCopies(flags, [flags[0]])).toBeUndefined();
});

test('a row that is far more frequent than the rest is a mass, though it repeats', () => {
  const columns = Array.from({ length: 30 }, () =>
    column(200, (row) => (row < 100 ? random.normal() : 0)),
  );
  const [y, ...x] = columns;
  expect(findRepeats(x, [y])?.[199]).toBe(100);
  expect(findCopies(x, [y])).toBeUndefined();
  const [many, ...inputs] = columns.map((own) => column(2000, (row) => own[row % 100]));
  expect(findCopies(inputs, [many])).toEqual(Int32Array.from(many, (_, row) => row % 100));
});
