import type { Measured } from '../cache';
import { PEERS } from '../contests/peers';
import { publicSets } from '../contests/sets';
import { absoluteError, findMethod, relativeError, standardisedBias } from '../figures';
import { designsOf, type Entry, type Rows, rowsOf } from './entry';
import {
  blocks,
  bullets,
  code,
  estimateLabel,
  fixed,
  methodLabel,
  table,
  whole,
  withError,
} from './format';

export function worldRows(each: Measured, all: readonly Measured[]): Entry['rows'] {
  if (each.cell.options.baseline) return {};
  const main = each.summary.estimates.map(({ name, rmse, coverage, length }) => {
    const ratio = relativeError(each, findMethod(all, each, 'oracle'), name);
    return [
      estimateLabel(each, name),
      whole(each.cell.n),
      whole(each.summary.runs),
      withError(coverage),
      fixed(standardisedBias(each, name).value, 2),
      fixed(rmse.value),
      ratio ? fixed(ratio.value, 2) : '',
      fixed(length?.value, 2),
    ];
  });
  return { main };
}

export function worldsSection(entries: readonly Entry[]): string {
  const titles = ['Family', 'n', 'Worlds', 'Coverage', 'Bias / SE', 'RMSE'];
  return blocks(
    `Each run draws [a new world](./simulate.md#random-worlds), with its own covariates, surfaces and treatment
rules, from seeds that are kept for this page. The settings are the defaults. The oracle is given the true
regressions and propensities, on the same data.`,
    table([...titles, "RMSE / oracle's", 'Length'], rowsOf(entries)),
  );
}

export const setRows = (each: Measured): Entry['rows'] => ({
  main: each.summary.estimates.map(({ name, rmse, coverage, length }) => [
    code(each.cell.design),
    methodLabel(each.cell),
    whole(each.summary.runs),
    fixed(absoluteError(each, name).value, 4),
    fixed(rmse.value, 4),
    fixed(coverage?.value, 2),
    fixed(length?.value),
  ]),
});

export function setsSection(entries: readonly Entry[]): string {
  const shown = publicSets.filter(({ name }) => designsOf(entries).includes(name));
  const titles = ['Set', 'Learner', 'Replicates', 'Mean absolute error', 'RMSE'];
  return blocks(
    `These sets have real covariates and simulated outcomes, and were made by others. Each replicate has its
own seed. A row marked "sample" has \`population: "sample"\`.`,
    table([...titles, 'Coverage', 'Length'], rowsOf(entries)),
    bullets(shown.map(({ name, description }) => `${code(name)}: ${description}.`)),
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

export function peerRows(own: Measured, all: readonly Measured[]): Rows {
  const peers = PEERS.flatMap((peer) => findMethod(all, own, peer) ?? []);
  if (own.cell.variant || peers.length === 0) return [];
  const count = Math.min(...[own, ...peers].map(({ summary }) => summary.runs));
  return [own, ...peers].map((each) => [
    ...(each === own ? [code(own.cell.design), whole(own.cell.n), whole(count)] : ['', '', '']),
    code(each.cell.method),
    ...scoreFirst(each, count),
  ]);
}

export function peersSection(entries: readonly Entry[]): string {
  const rows = rowsOf(entries, 'peers');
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
