import type { Measured } from '../cache';
import { isPeer } from '../cells';
import { publicSets } from '../contests/sets';
import { absoluteError, findMethod, relativeError, standardisedBias } from '../figures';
import {
  blocks,
  bullets,
  code,
  fixed,
  formatTroubles,
  methodLabel,
  table,
  whole,
  withError,
} from './format';

export function worldsSection(cells: readonly Measured[]): string {
  const rows = cells
    .filter(({ cell }) => !cell.options.baseline)
    .flatMap((each) =>
      each.summary.estimates.map(({ name, rmse, coverage, length }) => {
        const ratio = relativeError(each, findMethod(cells, each, 'oracle'), name);
        return [
          code(each.cell.design) + (each.summary.estimates.length > 1 ? `, ${code(name)}` : ''),
          whole(each.cell.n),
          whole(each.summary.runs),
          withError(coverage),
          fixed(standardisedBias(each, name).value, 2),
          fixed(rmse.value),
          ratio ? fixed(ratio.value, 2) : '',
          fixed(length?.value, 2),
        ];
      }),
    );
  const titles = ['Family', 'n', 'Worlds', 'Coverage', 'Bias / SE', 'RMSE'];
  return blocks(
    `Each run draws [a new world](./simulate.md#random-worlds), with its own covariates, surfaces and treatment
rules, from seeds that are kept for this page. The settings are the defaults. The oracle is given the true
regressions and propensities, on the same data.`,
    table([...titles, "RMSE / oracle's", 'Length'], rows),
    formatTroubles(cells),
  );
}

export function setsSection(cells: readonly Measured[]): string {
  const own = cells.filter(({ cell }) => !isPeer(cell));
  const rows = own.flatMap((each) =>
    each.summary.estimates.map(({ name, rmse, coverage, length }) => [
      code(each.cell.design),
      methodLabel(each.cell),
      whole(each.summary.runs),
      fixed(absoluteError(each, name).value, 4),
      fixed(rmse.value, 4),
      fixed(coverage?.value, 2),
      fixed(length?.value),
    ]),
  );
  const shown = publicSets.filter(({ name }) => own.some(({ cell }) => cell.design === name));
  const titles = ['Set', 'Learner', 'Replicates', 'Mean absolute error', 'RMSE'];
  return blocks(
    `These sets have real covariates and simulated outcomes, and were made by others. Each replicate has its
own seed. A row marked "sample" has \`population: "sample"\`.`,
    table([...titles, 'Coverage', 'Length'], rows),
    bullets(shown.map(({ name, description }) => `${code(name)}: ${description}.`)),
    formatTroubles(own),
  );
}

/** A method's RMSE and covering intervals in its first runs. */
function scoreFirst({ runs }: Measured, count: number): string[] {
  const drawn = runs
    .flatMap((run) => ('failure' in run || run.run > count ? [] : run.estimates))
    .filter(({ name }) => name === 'effect');
  const squares = drawn.reduce(
    (sum, { estimate, truth = NaN }) => sum + (estimate - truth) ** 2,
    0,
  );
  const covered = drawn.filter(
    ({ interval, truth = NaN }) => interval && interval[0] <= truth && truth <= interval[1],
  );
  return [fixed(Math.sqrt(squares / drawn.length), 4), `${covered.length} of ${count}`];
}

export function peersSection(cells: readonly Measured[]): string {
  const rows = cells
    .filter(({ cell }) => cell.method === 'auto' && !cell.variant)
    .flatMap((own) => {
      const peers = cells.filter(
        (each) => isPeer(each.cell) && findMethod(cells, each, 'auto') === own,
      );
      if (peers.length === 0) return [];
      const count = Math.min(...[own, ...peers].map(({ summary }) => summary.runs));
      return [own, ...peers].map((each) => [
        ...(each === own ? [code(own.cell.design), whole(own.cell.n), whole(count)] : ['', '', '']),
        code(each.cell.method),
        ...scoreFirst(each, count),
      ]);
    });
  if (rows.length === 0) return '';
  const most = Math.max(...rows.map((row) => Number(row[2])));
  return blocks(
    `\`grf\` is a causal forest, and \`dbarts\` is BART with an estimated propensity as an input, each at its R
package's defaults. **They ran on few data sets, at most ${most} in a comparison,** because they are slow. That
can show a large gap, but cannot rank close methods or measure coverage. Here \`auto\` is scored
on those same data sets alone.`,
    table(['Data', 'n', 'Data sets', 'Method', 'RMSE', 'Intervals that cover'], rows),
  );
}
