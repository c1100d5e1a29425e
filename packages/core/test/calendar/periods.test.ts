import { toFrame } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { type Periods, periodsIn, placeInPeriods, timesIn } from '@riesz/core/model';
import { expect, test } from 'vitest';

type Written = (string | number | Date)[];
const read = (t: Written): Periods => periodsIn(toFrame({ t }), 't');
const steps = (periods: Periods): number[] =>
  periods.times.map((time) => periods.position(time) - periods.position(periods.times[0]));
const dates = (text: string): Date[] => text.split(' ').map((own) => new Date(own));
const words = (text: string): string[] => text.split(' ');

test.each<[string, Written, string | undefined, number[]]>([
  ['waves', [1, 2, 5], undefined, [0, 1, 4]],
  ['years', [1998, 2000, 2002], 'years', [0, 2, 4]],
  ['yyyymm', [202011, 202012, 202101, 202103], 'months', [0, 1, 2, 4]],
  ['yyyymm as text', words('202012 202101'), 'months', [0, 1]],
  ['yyyyq', [20203, 20204, 20211], 'quarters', [0, 1, 2]],
  ['yyyyqq', [202003, 202004, 202101], 'quarters', [0, 1, 2]],
  ['yyyyww', [202052, 202053, 202101, 202152, 202201], 'weeks', [0, 1, 2, 53, 54]],
  ['yyyymmdd', [20201130, 20201231, 20210129], 'months', [0, 1, 2]],
  ['counts that only look like quarters', [20201, 20211, 20221], undefined, [0, 10, 20]],
  ["Excel's months", [43_831, 43_862, 43_891, 43_952], 'months', [0, 1, 2, 4]],
  ["the ends of Excel's quarters", [43_921, 44_012, 44_104], 'quarters', [0, 1, 2]],
  ["the middles of Excel's months", [43_845, 43_876, 43_905], 'months', [0, 1, 2]],
  ["R's months", [18_262, 18_293, 18_322], 'months', [0, 1, 2]],
  ["Stata's years", [21_915, 22_281, 22_646], 'years', [0, 1, 2]],
  ['counts that are 30 apart', [43_831, 43_861, 43_891], undefined, [0, 30, 60]],
  ['last business days', words('2020-12-31 2021-01-29 2021-02-26'), 'months', [0, 1, 2]],
  ['any day of each month', words('2021-01-31 2021-02-01 2021-03-17'), 'months', [0, 1, 2]],
  ['the ends of quarters', words('2022-09-30 2022-12-30 2023-03-31'), 'quarters', [0, 1, 2]],
  ['half-years', words('2020-01-01 2020-07-01 2021-01-01'), 'quarters', [0, 2, 4]],
  ['any day of each year', words('2019-03-02 2020-05-20 2021-02-11'), 'years', [0, 1, 2]],
  ['weeks with a holiday', words('2022-04-08 2022-04-14 2022-04-22'), 'days', [0, 7, 14]],
  ["Stata's weeks", words('2020-12-16 2020-12-23 2021-01-01'), 'days', [0, 7, 14]],
  ['four weeks', words('2021-01-04 2021-02-01 2021-03-01 2021-03-29'), 'days', [0, 28, 56, 84]],
  ['text with zones', words('2020-10-01T00:00+02:00 2020-11-01T00:00+01:00'), 'months', [0, 1]],
  [
    'months that began at midnight in London',
    dates('2021-02-01T00:00Z 2021-03-01T00:00Z 2021-04-01T00:00+01:00'),
    'months',
    [0, 1, 2],
  ],
  [
    'days across a change of the clocks',
    dates('2021-03-27T00:00+01:00 2021-03-28T00:00+01:00 2021-03-29T00:00+02:00'),
    'days',
    [0, 1, 2],
  ],
  ['hours', dates('2021-03-27T00:00Z 2021-03-27T06:00Z'), 'days', [0, 0.25]],
])('%s are counted in whole steps', (_, written, unit, wanted) => {
  const periods = read(written);
  expect([periods.unit, steps(periods)]).toEqual([unit, wanted]);
});

test('units that are seen on days of their own share the months', () => {
  const t = words('2020-12-03 2021-01-30 2021-02-11 2020-12-20 2021-01-05 2021-02-27');
  const { column } = periodsIn(toFrame({ id: [1, 1, 1, 2, 2, 2], t }), 't', 'id');
  const months = [...column.values].map((time) => valueLabel(column, time));
  expect(months).toEqual(words('2020-12 2021-01 2021-02 2020-12 2021-01 2021-02'));
});

function place(written: Written, time: Written[number]): string {
  const periods = read(written);
  const [placed] = placeInPeriods(timesIn(toFrame({ g: [time] }), 'g'), periods, 'g');
  return valueLabel(periods.column, placed);
}

test.each<[Written, Written[number], string]>([
  [words('2020-11-01 2020-12-01 2021-01-01'), '2020-12-04', '2020-12-01'],
  [words('2020-11-30 2020-12-31 2021-01-29'), '2021-01-31', '2021-01-29'],
  [words('2020-11-30 2020-12-31 2021-01-29'), '2020-12', '2020-12-31'],
  [words('2020-11 2020-12'), '2020-12-04', '2020-12'],
  [words('2020Q3 2020Q4'), '2020-11', '2020Q4'],
  [[202011, 202012], '2020-12-04', '202012'],
  [[202011, 202012], 20201204, '202012'],
  [[2019, 2020], '2020-12-04', '2020'],
  [[202052, 202053, 202101], '2021-01-03', '202053'],
  [words('2019-07-01 2020-07-01 2021-07-01'), '2021-03-15', '2020-07-01'],
  [words('2019-06-30 2020-06-30 2021-06-30'), '2020-09-15', '2021-06-30'],
  [words('2020-02-15 2020-05-15 2020-08-15'), '2020-06-30', '2020-05-15'],
  [words('2022-04-04 2022-04-11 2022-04-18'), '2022-04-13', '2022-04-11'],
  [words('2022-04-08 2022-04-15 2022-04-22'), '2022-04-13', '2022-04-15'],
  [words('1992-02-01 1992-11-01'), '1992-04-01', '1992-04-01'],
  [dates('2020-11-01T00:00+09:00 2020-12-01T00:00+09:00'), '2020-12-04', '2020-11-30T15:00:00'],
  [[1, 2, 4], 3, '3'],
])('among %j, %s falls in %s', (written, time, wanted) => {
  expect(place(written, time)).toBe(wanted);
});

test('a time that spans several periods is refused', () => {
  expect(() => place(words('2020-11 2020-12'), '2020Q4')).toThrow(/which of the periods/);
});
