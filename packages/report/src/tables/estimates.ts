import { criticalValue } from '@riesz/core/probability';
import type { Band, Estimate, Test } from '@riesz/inference';
import { levelOf } from '../numbers';
import { cell, compact, type Table } from './table';

export const intervalsOf = (band?: Band): Map<string, Band['intervals'][number]> =>
  new Map(band?.intervals.map((interval) => [interval.name, interval]));

/** The value that an estimate is tested against. A level has none, unless it names one. */
export function findNull({ scale, null: tested }: Estimate): number | undefined {
  if (scale === 'level' || scale === 'probability') return tested;
  return tested ?? Number(scale === 'ratio');
}

export const testedP = (estimate: Estimate, p = estimate.p): number | undefined =>
  findNull(estimate) === undefined ? undefined : p;

const precision = ({ se, adjustedSe = se }: Estimate): number => Math.max(se, adjustedSe / 10);

export function estimateTable(estimates: readonly Estimate[], level: number): Table {
  const share = levelOf({ level });
  const hasNulls = estimates.some((own) => own.null !== undefined);
  return compact({
    columns: ['Name', 'Estimate', 'Std. error', `${share} lower`, `${share} upper`, 'Null', 'p'],
    rows: estimates.map((own) => {
      const tested = hasNulls ? findNull(own) : undefined;
      return [
        own.name,
        ...[own.estimate, own.se, own.lower, own.upper].map(cell.beside(precision(own))),
        tested === undefined ? undefined : cell.beside(precision(own))(tested),
        cell.p(testedP(own)),
      ];
    }),
  });
}

/** The same, and if any interval is visibly longer than the normal one, the error and degrees of freedom that say why. */
export function adjustedTable(estimates: readonly Estimate[], level: number): Table {
  const { columns, rows } = estimateTable(estimates, level);
  const isCorrected = ({ critical, adjustedSe }: Estimate): boolean =>
    adjustedSe !== undefined &&
    adjustedSe > 0 &&
    (critical ?? Infinity) > 1.05 * criticalValue(level);
  if (!estimates.some(isCorrected)) return { columns, rows };
  return {
    columns: [...columns, 'Adj. error', 'df'],
    rows: estimates.map((own, j) => [
      ...rows[j],
      cell.beside(precision(own))(own.adjustedSe),
      cell.fixed(1)(own.degrees),
    ]),
  };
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

export const testTable = (tests: readonly Test[]): Table =>
  compact({
    columns: ['Test', 'Null hypothesis', 'Statistic', 'df', 'p', 'F', 'Denominator df'],
    rows: tests.map(({ name, hypothesis, statistic, degrees, p, f, denominator }) => [
      name,
      hypothesis,
      cell.fixed(2)(statistic),
      cell.count(degrees),
      cell.p(p),
      cell.fixed(2)(f),
      cell.fixed(1)(denominator),
    ]),
  });
