import { counted, type CountTable, type LearnerSpec } from '@riesz/core';
import type { SavedResult } from '@riesz/inference';
import { printable } from '../terminal';
import { aligned, pValue, rounded } from './columns';

const MOST_COUNT_ROWS = 30;

const nameOf = (spec: LearnerSpec): string => (typeof spec === 'string' ? spec : spec.name);

function heading({ model, n, clusters, settings }: SavedResult): string {
  const { learner, method, folds, repeats, seed } = settings;
  const learners = [...new Set([learner.regression, learner.riesz].map(nameOf))].join(' and ');
  const size = `n = ${n.toLocaleString('en')}${clusters === undefined ? '' : ` in ${counted(clusters, 'cluster')}`}`;
  const splits = `${counted(folds, 'fold')}${repeats > 1 ? ` × ${repeats} repeats` : ''}`;
  return printable(`${model}: ${size}; ${method}, ${learners}, ${splits}, seed ${seed}`);
}

function estimates({ estimates: rows, level }: SavedResult): string {
  const body = rows.map(({ name, estimate, se, lower, upper, p }) => [
    name,
    ...[estimate, se, lower, upper].map((value) => rounded(value, se)),
    pValue(p),
  ]);
  const percent = `${Number((100 * level).toPrecision(10))}%`;
  return aligned([
    ['', 'estimate', 'std. error', `${percent} lower`, `${percent} upper`, 'p'],
    ...body,
  ]);
}

function tests(result: SavedResult): string[] {
  const body = result.tests.map(({ name, statistic, degrees, p }) => [
    name,
    statistic.toFixed(2),
    String(degrees),
    pValue(p),
  ]);
  return body.length === 0 ? [] : [aligned([['test', 'statistic', 'df', 'p'], ...body])];
}

function counts({ title, columns, rows }: CountTable): string {
  if (rows.length > MOST_COUNT_ROWS)
    return `${printable(title)}: ${counted(rows.length, 'row')}, in --json and --report.`;
  const text = [...columns.keys()].filter((j) => rows.some((row) => typeof row[j] === 'string'));
  return `${printable(title)}\n${aligned([columns, ...rows.map((row) => row.map(String))], text)}`;
}

/** A result for people to read. */
export const summaryOf = (result: SavedResult): string =>
  `${[heading(result), estimates(result), ...tests(result), ...result.tables.map(counts)].join('\n\n')}\n`;
