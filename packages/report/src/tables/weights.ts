import { nameInVariant, type Result } from '@riesz/inference';
import { csvLine, field } from './csv';

const ROWS_IN_A_PIECE = 10_000;

/** The main estimates, or if they solve moments, the moments: each of those has weights of its own. */
function weightedNames({ estimates, estimand: { graph }, variants }: Result): string[] {
  if (variants)
    return variants.flatMap((own) =>
      weightedNames(own.result).map((name) => nameInVariant(own, name)),
    );
  const solved = graph.some(({ kind }) => kind === 'moment');
  return (
    solved
      ? graph.filter(({ kind }) => kind !== 'regression')
      : estimates.filter(({ supplementary }) => !supplementary)
  ).map(({ name }) => name);
}

/**
 * Per-row balancing weights as CSV, in pieces, since the whole may be too long for one string.
 * `row` counts the rows of the user's table from 1.
 */
export function* weightsCsv(
  result: Result,
  names: readonly string[] = weightedNames(result),
): Iterable<string> {
  yield csvLine(['estimate', 'regression', 'row', 'weight']);
  for (const name of names) {
    for (const { regression, rows, values } of result.weights(name)) {
      const start = `${field(name)},${field(regression)}`;
      for (let first = 0; first < rows.length; first += ROWS_IN_A_PIECE) {
        const piece = rows.subarray(first, first + ROWS_IN_A_PIECE);
        yield Array.from(piece, (row, i) => `${start},${row + 1},${values[first + i]}\n`).join('');
      }
    }
  }
}
