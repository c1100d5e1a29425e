import { designNamed } from '@riesz/simulate';
import type { Measured } from '../cache';
import { findMethod } from '../figures';
import { designsOf, type Entry, rowsOf } from './entry';
import { blocks, bullets, code, fixed, table, whole, withError } from './format';

export function stressRows({ cell, summary }: Measured): Entry['rows'] {
  const found = summary.estimates.at(0);
  const row = [
    code(cell.design),
    code(cell.method),
    whole(summary.runs),
    withError(found?.bias),
    fixed(found?.rmse.value),
    withError(found?.coverage),
    fixed(found?.length?.value, 2),
    fixed(found?.calibration?.value, 2),
  ];
  return { main: [row] };
}

export const stressSection = (entries: readonly Entry[]): string =>
  blocks(
    'Designs of our own, at n = 1,000:',
    bullets(designsOf(entries).map((name) => `${code(name)}: ${designNamed(name).description}.`)),
    table(
      ['Design', 'Method', 'Runs', 'Bias', 'RMSE', 'Coverage', 'Length', 'SE / spread'],
      rowsOf(entries),
    ),
  );

/** A row for each estimate of a design under default settings, beside its naive rival's bias. */
export function defaultRows(own: Measured, all: readonly Measured[]): Entry['rows'] {
  const { cell, summary } = own;
  if (cell.options.baseline) return {};
  const main = Object.entries(designNamed(cell.design).truth).map(([name, truth], index) => {
    const [found, rival] = [own, findMethod(all, own, 'naive')].map((each) =>
      each?.summary.estimates.find((estimate) => estimate.name === name),
    );
    return [
      ...(index === 0 ? [code(cell.design), whole(summary.runs)] : ['', '']),
      code(name),
      fixed(truth),
      rival ? fixed(rival.bias.value) : '',
      withError(found?.bias),
      fixed(found?.rmse.value),
      fixed(found?.coverage?.value),
      fixed(found?.calibration?.value, 2),
    ];
  });
  return { main };
}

function defaultsTable(entries: readonly Entry[]): string {
  const place = ['Design', 'Runs', 'Estimate', 'Truth', 'Naive bias'];
  return table([...place, 'Bias', 'RMSE', 'Coverage', 'SE / spread'], rowsOf(entries));
}

export const modelsSection = (entries: readonly Entry[]): string =>
  blocks(
    `Default settings at n = 2,000. The naive estimate ignores the difficulty that the model is for.
"SE / spread" is the mean standard error over the estimates' standard deviation, and is 1 when it is right.`,
    defaultsTable(entries),
  );

export const appendixSection = (entries: readonly Entry[]): string =>
  blocks(
    'Default settings at n = 2,000, with the same columns as for [each model](#each-model).',
    defaultsTable(entries),
  );
