import type { Measured } from '../cache';
import { SIZES } from '../cells';
import { bestPublished, type Figures, PUBLISHED_RUNS, tableOf } from '../published';
import { type Entry, type Rows, rowsOf } from './entry';
import { blocks, code, fixed, folded, table, whole, withError } from './format';

const slashed = ([bias, rmse, coverage, length]: Figures): string =>
  [fixed(bias), fixed(rmse), fixed(coverage), fixed(length, 2)].join(' / ');

const defaultRows = ({ cell, summary }: Measured): Rows =>
  summary.estimates.map(({ coverage, bias, rmse }) => [
    code(cell.design),
    whole(cell.n),
    whole(summary.runs),
    withError(coverage),
    fixed(bias.value),
    withError(rmse),
    fixed(bestPublished(cell.design, cell.n)),
  ]);

/** One of our methods, beside the paper's figures for the same one. */
function compare({ cell: { design, n, method }, summary }: Measured): Rows {
  const { bias, rmse, coverage, length } = summary.estimates.at(0) ?? {};
  if (!bias || !rmse || !coverage || !length) return [];
  const theirs = design === 'did-trend' ? undefined : tableOf(design)[method];
  const ours = slashed([bias.value, rmse.value, coverage.value, length.value]);
  const printed = theirs ? slashed(theirs[SIZES.findIndex((size) => size === n)]) : '';
  return [[code(design), whole(n), code(method), whole(summary.runs), ours, printed]];
}

export const paperRows = (each: Measured): Entry['rows'] => ({
  ...(each.cell.method === 'auto' && { main: defaultRows(each) }),
  second: compare(each),
});

export const paperSection = (entries: readonly Entry[]): string =>
  blocks(
    `These are the simulations of Chernozhukov, Newey, Singh and Syrgkanis,
[Automatic Debiased Machine Learning for Dynamic Treatment Effects and General Nested Functionals](https://arxiv.org/abs/2203.13887),
with their folds: four for the two sequences and five for difference-in-differences. The table has our default
learner, beside the least RMSE of any method but the oracle in their ${PUBLISHED_RUNS} runs.`,
    table(
      ['Design', 'n', 'Runs', 'Coverage', 'Bias', 'RMSE', "The paper's best RMSE"],
      rowsOf(entries),
    ),
    `The difference-in-differences design has a trend that depends on the earlier outcome, which the paper's formula
leaves out of the trend's regression. So the formula as printed (\`did\`) keeps a bias at any sample size, and with
\`laggedOutcome: "trend"\` (\`did-trend\`) it identifies the effect. The paper's figures are for the first. We measure
bias from the true effect, 3.95972; the paper measures from 3.954.`,
    folded(
      "Every learner and baseline, beside the paper's",
      `A cell reads bias / RMSE / coverage / interval length. [Simulation](./simulate.md#baselines) describes the
baselines.`,
      table(['Design', 'n', 'Method', 'Runs', 'Ours', "The paper's"], rowsOf(entries, 'second')),
    ),
  );
