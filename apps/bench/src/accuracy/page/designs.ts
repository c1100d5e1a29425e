import { designNamed } from '@riesz/simulate';
import type { Measured } from '../cache';
import {
  blocks,
  bullets,
  code,
  fixed,
  formatTroubles,
  rejectionsOf,
  table,
  whole,
  withError,
} from './format';

export function stressSection(cells: readonly Measured[]): string {
  const rows = cells.map(({ cell, summary }, index) => {
    const found = summary.estimates.at(0);
    return [
      cells[index - 1]?.cell.design === cell.design ? '' : code(cell.design),
      code(cell.method),
      whole(summary.runs),
      withError(found?.bias),
      fixed(found?.rmse.value),
      withError(found?.coverage),
      fixed(found?.length?.value, 2),
      fixed(found?.calibration?.value, 2),
    ];
  });
  const names = [...new Set(cells.map(({ cell }) => cell.design))];
  return blocks(
    'Designs of our own, at n = 1,000 with five folds:',
    bullets(names.map((name) => `${code(name)}: ${designNamed(name).description}.`)),
    table(['Design', 'Method', 'Runs', 'Bias', 'RMSE', 'Coverage', 'Length', 'SE / spread'], rows),
    formatTroubles(cells),
  );
}

/** A row for each estimate of each design under default settings, beside its naive rival's bias. */
function defaultsTable(cells: readonly Measured[]): string {
  const studies = cells.filter(({ cell }) => !cell.options.baseline);
  const rows = studies.flatMap(({ cell, summary }) => {
    const naive = cells.find(
      (other) => other.cell.design === cell.design && other.cell.options.baseline,
    );
    return Object.entries(designNamed(cell.design).truth).map(([name, truth], index) => {
      const [found, rival] = [summary, naive?.summary].map((each) =>
        each?.estimates.find((estimate) => estimate.name === name),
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
  });
  return blocks(
    table(
      [
        'Design',
        'Runs',
        'Estimate',
        'Truth',
        'Naive bias',
        'Bias',
        'RMSE',
        'Coverage',
        'SE / spread',
      ],
      rows,
    ),
    bullets(studies.flatMap(rejectionsOf)),
    formatTroubles(cells),
  );
}

export const modelsSection = (cells: readonly Measured[]): string =>
  blocks(
    `Default settings at n = 2,000. The naive estimate ignores the difficulty that the model is for.
"SE / spread" is the mean standard error over the estimates' standard deviation, and is 1 when it is right.`,
    defaultsTable(cells),
  );

export const appendixSection = (cells: readonly Measured[]): string =>
  blocks(
    'Default settings at n = 2,000, with the same columns as for [each model](#each-model).',
    defaultsTable(cells),
  );
