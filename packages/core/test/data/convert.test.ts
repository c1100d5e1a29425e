import { createRandom, formula, toFrame } from '@riesz/core';
import { formulaValues } from '@riesz/core/model';
import { expect, test } from 'vitest';

const columns = { x: [1.5, null, 3], g: ['b', 'a', null], on: [true, false, true] };
const arrow = {
  numRows: 3,
  schema: { fields: Object.keys(columns).map((name) => ({ name })) },
  getChild: (name) => columns[name],
};
const rows = [
  { x: 1.5, g: 'b', on: true },
  { g: 'a', on: false },
  { x: 3, g: '', on: true },
];

test.each([
  ['columns', columns],
  ['rows', rows],
  ['an Arrow table', arrow],
])('%s give the same frame', (_, data) => {
  const frame = toFrame(data);
  expect(frame.names.map((name) => frame.column(name))).toEqual([
    { values: Float64Array.of(1.5, NaN, 3) },
    { values: Float64Array.of(1, 0, NaN), levels: ['a', 'b'] },
    { values: Float64Array.of(1, 0, 1) },
  ]);
});

test('ids past 2^53 stay distinct', () => {
  expect(toFrame({ id: [2n ** 60n, 2n ** 60n + 1n] }).column('id').levels).toHaveLength(2);
});

test('a stray word among numbers is an error with its row', () => {
  expect(() => toFrame({ x: [1, 2, 'n/a'] }).column('x')).toThrow(/"n\/a" \(row 3\)/);
});

test("a subset keeps its categories and points into the user's table", () => {
  const subset = toFrame(columns).take(Int32Array.of(2, 0)).take(Int32Array.of(1));
  expect([subset.column('g').levels, subset.describeRow(0)]).toEqual([['a', 'b'], 'row 1']);
});

test('single precision gives back any decimal of six digits, and moves no number to another', () => {
  const random = createRandom(1);
  const drawn = Array.from({ length: 5000 }, (_, i) => random.normal() * 10 ** (4 - (i % 30)));
  const typed = drawn.map((value) => Number(value.toPrecision(6)));
  const column = (x: number[]) => toFrame({ x: Float32Array.from(x) }).column('x');
  expect([...column(typed).values]).toEqual(typed);
  expect(Float32Array.from(column(drawn).values)).toEqual(Float32Array.from(drawn));
});

test('dates that are given as text can be compared and subtracted', () => {
  const frame = toFrame({ from: ['2020-01-31', '2020-02-28'], to: ['2020-02-01', '2020-03-01'] });
  const values = (text: string): number[] => [...formulaValues(formula(text), frame, 'a test')];
  expect(values('to - from')).toEqual([1, 2]);
  expect(values("'2020-02-10T12:00Z' < from")).toEqual([0, 1]);
});
