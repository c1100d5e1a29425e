import type { Measured } from '../cache';
import { publicSets } from '../contests/sets';
import { blocks, bullets, code, fixed, NONE, table, troublesOf, whole, withError } from './format';

const average = (values: readonly number[]): number | undefined =>
  values.length > 0 ? values.reduce((sum, value) => sum + value, 0) / values.length : undefined;

/** One estimate's error in each of a cell's first runs, and that error in standard errors. */
const errors = (
  { runs }: Measured,
  name: string,
  count = Infinity,
): { miss: number; z: number }[] =>
  runs
    .flatMap((run) => ('estimates' in run && run.run <= count ? run.estimates : []))
    .filter((drawn) => drawn.name === name)
    .map(({ estimate, truth = NaN, se = NaN }) => ({
      miss: estimate - truth,
      z: (estimate - truth) / se,
    }));

/** A cell's RMSE over another's, on the runs that both have. */
function relativeError(own: Measured, other: Measured | undefined, name: string): string {
  if (!other || other === own) return '';
  const count = Math.min(own.summary.runs, other.summary.runs);
  const [above, below] = [own, other].map((each) =>
    average(errors(each, name, count).map(({ miss }) => miss ** 2)),
  );
  return above === undefined || below === undefined ? NONE : fixed(Math.sqrt(above / below), 2);
}

const findMethod = (
  cells: readonly Measured[],
  { cell: { design, n } }: Measured,
  method: string,
): Measured | undefined =>
  cells.find(({ cell }) => cell.design === design && cell.n === n && cell.method === method);

export function worldsSection(cells: readonly Measured[]): string {
  const rows = cells.flatMap((each) =>
    each.summary.estimates.map(({ name, rmse, coverage, length }) => [
      code(each.cell.design),
      whole(each.cell.n),
      code(name),
      code(each.cell.method),
      whole(each.summary.runs),
      fixed(average(errors(each, name).map(({ z }) => z)), 2),
      fixed(rmse.value),
      relativeError(each, findMethod(cells, each, 'oracle'), name),
      withError(coverage),
      fixed(length?.value, 2),
    ]),
  );
  const titles = ['Family', 'n', 'Estimate', 'Method', 'Worlds', 'Bias / SE', 'RMSE'];
  return blocks(
    '## Random worlds',
    `Each run draws [a new world](./simulate.md#random-worlds), under seed 2, which is kept for this page.
The targets for \`auto\` are coverage of at least 0.93, a mean bias under 0.3 standard errors, and an RMSE
within 1.25 times the oracle's on the same data. \`grf\` is a causal forest, and \`dbarts\` is BART with
an estimated propensity as an input, each at its package's defaults.`,
    table([...titles, "RMSE / oracle's", 'Coverage', 'Length'], rows),
    bullets(troublesOf(cells)),
  );
}

export function setsSection(cells: readonly Measured[]): string {
  const rows = cells.map((each) => {
    const { cell, summary } = each;
    const found = summary.estimates.at(0);
    return [
      code(cell.design),
      code(cell.method) + (cell.variant ? `, ${cell.variant}` : ''),
      whole(summary.runs),
      fixed(average(errors(each, 'effect').map(({ miss }) => Math.abs(miss))), 4),
      fixed(found?.rmse.value, 4),
      relativeError(each, findMethod(cells, each, 'auto'), 'effect'),
      fixed(found?.coverage?.value, 2),
      fixed(found?.length?.value),
    ];
  });
  const titles = ['Set', 'Method', 'Replicates', 'Mean absolute error', 'RMSE'];
  return blocks(
    '## Public benchmarks',
    bullets(publicSets.map(({ name, description }) => `${code(name)}: ${description}.`)),
    `Each replicate has its own seed. The peers ran on the first replicates only, so compare by the
ratio, which is over the replicates that both methods have.`,
    table([...titles, "RMSE / `auto`'s", 'Coverage', 'Length'], rows),
    bullets(troublesOf(cells)),
  );
}
