import { custom } from '@riesz/core';
import { estimate, loadResult } from '@riesz/inference';
import { csvParse } from 'd3-dsv';
import { expect, test } from 'vitest';
import { formatTable, narrate, reportHtml } from '../src';
import { outline } from '../src/text';
import { saved, varied } from './results';

const contrast = (...given: string[]) =>
  custom({
    regressions: { f: { of: 'y', given: ['d', ...given] } },
    means: { effect: { of: 'f(d = 1) - f(d = 0)' } },
  });

const y = [5.1, 3.9, 6.3, 4.4, ...Array.from({ length: 60 }, (_, i) => 3 + Math.sin(i))];
const d = y.map((_, i) => Number(i < 4));

function varianceOfMean(values: number[]): number {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const squares = values.reduce((total, value) => total + (value - mean) ** 2, 0);
  return squares / (values.length * (values.length - 1));
}

test("with four treated units, every output has Welch's error and says that it is adjusted", async () => {
  const result = await estimate(contrast(), { y, d }, { learner: 'ols', folds: 1 });
  const welch = Math.sqrt(varianceOfMean(y.slice(0, 4)) + varianceOfMean(y.slice(4)));
  const { se, degrees = NaN } = result.get('effect');
  expect(se).toBeLessThan(0.9 * welch);
  const [{ table, notes }] = outline(result);
  const summary = [
    ...table.rows[0].map((own) => (typeof own === 'object' ? own.figure : own)),
    notes,
  ];
  const [markdown, latex] = [formatTable(result, 'markdown'), formatTable(result, 'latex')];
  for (const text of [summary.join(' '), markdown, latex, reportHtml(result)]) {
    expect(text).toMatch(new RegExp(`${welch.toFixed(3)}.*\\b${degrees.toFixed(1)}\\b`));
    expect(text).not.toContain(se.toFixed(3));
    expect(text).toContain('Errors are adjusted');
  }
  const [row] = csvParse(formatTable(result, 'csv'));
  expect([Number(row.se), Number(row.df)]).toEqual([se, degrees]);
  expect(Number(row.adjusted_se)).toBeCloseTo(welch, 9);
  expect(result.vcov()[0][0]).toBeCloseTo(welch ** 2, 9);
});

test('the calibration test has one p-value, in its sentence, its row and the saved result', async () => {
  const result = await varied();
  const { calibration, conclusion } = result.heterogeneity!;
  const options = { part: 'heterogeneity', rows: ['calibration'] } as const;
  expect(calibration.slope?.p).toBe(calibration.p);
  expect(conclusion).toContain(calibration.p.toFixed(3));
  const table = formatTable(result, 'markdown', options);
  expect(table).toContain(`| ${calibration.p.toFixed(3)} |`);
  expect(table).toContain('one-sided');
});

test('a difference of two groups and the test of their equality have one p-value', async () => {
  const g = y.map((_, i) => i % 2);
  const data = { y, d: y.map((_, i) => Number(i < 14)), g };
  const result = await estimate(contrast(), data, { learner: 'ols', folds: 1, by: 'g' });
  expect(result.groups?.tests[0].p).toBeCloseTo(result.groups!.differences[0].p, 9);
  const [{ f = NaN, statistic }] = result.groups!.tests;
  const table = formatTable(result, 'markdown', { part: 'tests' });
  expect(table).toContain(f.toFixed(2));
  expect(table).not.toContain(statistic.toFixed(2));
});

test.each([
  ['drop', 3, /leaving out 3 because "x" is missing.*complete-case/],
  ['indicator', 3, /Missing values of x \(3 missing\).*missing-indicator method/],
  ['drop', 0, /No observation was left out for missing values/],
  ['error', 0, /No observation was left out for missing values/],
] as const)(
  'the methods say what "%s" did about %i missing values',
  async (missing, gaps, said) => {
    const x = y.map((_, i) => (i >= y.length - gaps ? null : Math.cos(3 * i)));
    const data = { y, x, d: y.map((_, i) => i % 2) };
    const result = await estimate(contrast('x'), data, { learner: 'ols', folds: 1, missing });
    expect(narrate(result).methods).toMatch(said);
  },
);

test('an inverted interval keeps its own test wherever it is shown', () => {
  const skewed = { name: 'q', estimate: 2, se: 1, lower: 1.5, upper: 5.5, p: 0.002 };
  const estimates = [{ ...skewed, adjustedSe: 1, degrees: 50, inverted: true }];
  const result = loadResult(saved(['q'], { estimates, covariance: [[1]] }));
  expect(result.test(['q']).p).toBeCloseTo(0.002, 9);
  const [{ lower, upper, p }] = result.band(['q']).intervals;
  expect([lower, upper, p]).toEqual([1.5, 5.5, 0.002].map((own) => expect.closeTo(own, 6)));
  expect(formatTable(result, 'markdown')).toContain('use no error');
  expect(formatTable(result, 'markdown') + narrate(result).methods).not.toMatch(
    /t distribution|Student/,
  );
  expect(csvParse(formatTable(result, 'csv'))[0].inverted).toBe('true');
});
