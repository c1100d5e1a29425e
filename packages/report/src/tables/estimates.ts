import { unknownEstimate } from '@riesz/core/engine';
import type { Band, Estimate, SavedResult, Test } from '@riesz/inference';
import { noteSets } from '../account/first-stage';
import { levelOf } from '../numbers';
import { type Cell, cell, compact, settle, type Table } from './table';

export const intervalsOf = (band?: Band): Map<string, Band['intervals'][number]> =>
  new Map(band?.intervals.map((interval) => [interval.name, interval]));

/** The value that an estimate is tested against. A level has none, unless it names one. */
export function findNull({
  scale,
  null: tested,
}: Pick<Estimate, 'scale' | 'null'>): number | undefined {
  if (scale === 'level' || scale === 'probability') return tested;
  return tested ?? Number(scale === 'ratio');
}

export const testedP = (estimate: Estimate, p = estimate.p): number | undefined =>
  findNull(estimate) === undefined ? undefined : p;

const precision = ({ se, adjustedSe = se }: Estimate): number => Math.max(se, adjustedSe / 10);

/** Figures with the decimals of one estimate, for a table whose rows are in different units. */
export function figuresOf(own: Estimate, values: readonly (number | undefined)[]): Cell[] {
  const rows = values.map((value) => [cell.beside(precision(own))(value)]);
  return settle({ columns: [own.name], rows }).rows.flat();
}

export function findEstimate({ estimates }: SavedResult, name: string): Estimate {
  const found = estimates.find((own) => own.name === name);
  if (found) return found;
  throw unknownEstimate(
    name,
    estimates.map((own) => own.name),
  );
}

export function explain(
  estimates: readonly Estimate[],
  law = 'a t distribution with df',
): string[] {
  const notes: [(own: Estimate) => boolean, string][] = [
    [
      (own) => own.adjustedSe !== undefined && !own.inverted,
      `Errors are adjusted for small samples. Intervals and p use them, and ${law}.`,
    ],
    [
      (own) => own.inverted === true && !own.andersonRubin,
      'The interval and p of a quantile or its effect invert a band of the distribution, and use no error.',
    ],
    [
      (own) => own.scale === 'ratio',
      'Ratios have their intervals and p from the log scale, and a null of 1 unless one is shown.',
    ],
    [
      (own) => own.andersonRubin !== undefined,
      'Where instruments may be weak, the interval and p are from the Anderson-Rubin test, not the error.',
    ],
    [(own) => own.alternative === 'greater', 'The p of the calibration slope is one-sided.'],
  ];
  return notes.flatMap(([applies, note]) => (estimates.some(applies) ? note : []));
}

/** Each estimate with the error and the degrees of freedom behind its interval and p-value. */
export function estimateTable(estimates: readonly Estimate[], level: number): Table {
  const ends = ['lower', 'upper'].map((end) => `${levelOf({ level })} ${end}`);
  const hasNulls = estimates.some((own) => own.null !== undefined);
  return compact({
    columns: ['Name', 'Estimate', 'Std. error', ...ends, 'Null', 'p', 'df'],
    rows: estimates.map((own) => {
      const { name, estimate, se, adjustedSe = se, lower, upper, degrees } = own;
      const tested = hasNulls ? findNull(own) : undefined;
      return [
        name,
        ...[estimate, adjustedSe, lower, upper, tested].map(cell.beside(precision(own))),
        cell.p(testedP(own)),
        cell.fixed(1)(degrees),
      ];
    }),
    notes: [...explain(estimates), ...noteSets(estimates)],
  });
}

export function bandTable(estimates: readonly Estimate[], band: Band): Table {
  const intervals = intervalsOf(band);
  return compact({
    columns: ['Name', 'Band lower', 'Band upper', 'Adjusted p'],
    rows: estimates.flatMap((own) => {
      const wide = intervals.get(own.name);
      if (!wide) return [];
      const ends = [wide.lower, wide.upper].map(cell.beside(precision(own)));
      return [[own.name, ...ends, cell.p(testedP(own, wide.p))]];
    }),
  });
}

/** Each test with the statistic behind its p-value: F where it has one, and otherwise chi-squared. */
export const testTable = (tests: readonly Test[]): Table =>
  compact({
    columns: ['Test', 'Null hypothesis', 'Chi-squared', 'F', 'df', 'Denominator df', 'p'],
    rows: tests.map(({ name, hypothesis, statistic, degrees, p, f, denominator }) => [
      name,
      hypothesis,
      cell.fixed(2)(denominator === undefined ? statistic : undefined),
      cell.fixed(2)(f),
      cell.count(degrees),
      cell.fixed(1)(denominator),
      cell.p(p),
    ]),
  });
