import type { Measured } from './cache';
import { type Cell, titleOf } from './cells';
import { fixed, table, whole, withError } from './page/format';
import { listChecks } from './targets';

/** Each target of the chosen cells beside its figure, for the terminal. */
export function formatVerdicts(all: readonly Measured[], selects: (cell: Cell) => boolean): string {
  const rows = all
    .filter(({ cell }) => selects(cell))
    .flatMap((each) =>
      listChecks(each, all).map(({ name, quantity, measure, limit, verdict }) => [
        titleOf(each.cell),
        whole(each.summary.runs),
        name,
        quantity,
        withError(measure, 4),
        fixed(limit, 4),
        verdict,
      ]),
    );
  if (rows.length === 0) return 'No cell with a target has any runs.';
  const count = (verdict: string): number => rows.filter((row) => row.at(-1) === verdict).length;
  return `${table(['Cell', 'Runs', 'Estimate', 'Quantity', 'Figure', 'Limit', 'Verdict'], rows)}

${count('met')} met, ${count('close')} close (within two Monte Carlo errors), ${count('missed')} missed.`;
}
