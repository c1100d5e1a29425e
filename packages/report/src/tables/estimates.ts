import type { Band, Estimate, Test } from '@riesz/inference';
import { levelOf } from '../numbers';
import { cell, compact, type Table } from './table';

export const intervalsOf = (band?: Band): Map<string, Band['intervals'][number]> =>
  new Map(band?.intervals.map((interval) => [interval.name, interval]));

export function estimateTable(estimates: readonly Estimate[], level: number, band?: Band): Table {
  const [joint, share] = [intervalsOf(band), levelOf({ level })];
  const own = ['Name', 'Estimate', 'Std. error', `${share} lower`, `${share} upper`, 'p'];
  return compact({
    columns: [...own, 'Band lower', 'Band upper', 'Adjusted p'],
    rows: estimates.map(({ name, estimate, se, lower, upper, p }) => [
      name,
      ...[estimate, se, lower, upper].map(cell.beside(se)),
      cell.p(p),
      ...[joint.get(name)?.lower, joint.get(name)?.upper].map(cell.beside(se)),
      cell.p(joint.get(name)?.p),
    ]),
  });
}

/** The same, with the error and the degrees of freedom that each interval uses. */
export function adjustedTable(estimates: readonly Estimate[], level: number, band?: Band): Table {
  const { columns, rows } = estimateTable(estimates, level, band);
  return compact({
    columns: [...columns, 'Adj. error', 'df'],
    rows: estimates.map(({ se, adjustedSe, degrees }, j) => [
      ...rows[j],
      cell.beside(adjustedSe ?? se)(adjustedSe),
      cell.brief(degrees),
    ]),
  });
}

export const testTable = (tests: readonly Test[]): Table =>
  compact({
    columns: ['Test', 'Null hypothesis', 'Statistic', 'df', 'p', 'F', 'Denominator df'],
    rows: tests.map(({ name, hypothesis, statistic, degrees, p, f, denominator }) => [
      name,
      hypothesis,
      cell.fixed(statistic),
      cell.count(degrees),
      cell.p(p),
      cell.fixed(f),
      cell.brief(denominator),
    ]),
  });
