import { RieszError } from '@riesz/core';
import type { SavedResult } from '@riesz/inference';
import { csvLine } from './csv';
import { estimateTable, intervalsOf } from './estimates';
import { latexOf } from './latex';
import { markdownOf } from './markdown';

export type TableFormat = 'markdown' | 'latex' | 'csv';

function csvOf({ estimates, simultaneous }: SavedResult): string {
  const own = ['name', 'estimate', 'se', 'lower', 'upper', 'p'] as const;
  const joint = simultaneous ? (['lower', 'upper', 'p'] as const) : [];
  const intervals = intervalsOf(simultaneous);
  const rows = estimates.map((estimate) => [
    ...own.map((key) => estimate[key]),
    ...joint.map((key) => intervals.get(estimate.name)?.[key]),
  ]);
  return [[...own, ...joint.map((key) => `simultaneous_${key}`)], ...rows].map(csvLine).join('');
}

/** The estimates as a table: rounded for Markdown and LaTeX, and with every digit in CSV. */
export function formatTable(result: SavedResult, format: TableFormat): string {
  if (format === 'csv') return csvOf(result);
  const table = estimateTable(result.estimates, result.level);
  if (format === 'markdown') return markdownOf(table);
  if (format === 'latex') return latexOf(table);
  throw new RieszError(
    'invalid-option',
    `A table's format must be "markdown", "latex" or "csv", not ${JSON.stringify(format)}.`,
  );
}
