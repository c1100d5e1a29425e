import type { Measured } from '../cache';
import { LEARNERS, SIZES } from '../cells';
import { type Figures, tableOf } from '../published';
import { type Check, checksOf, limitsOf, worstOf } from '../targets';
import {
  blocks,
  bullets,
  code,
  fixed,
  missesOf,
  NONE,
  placeOf,
  table,
  troublesOf,
  verdictText,
  whole,
  withError,
} from './format';

const TARGETED = ['linear', 'nonlinear', 'did-trend'];

const checked = ({ cell, summary }: Measured): Check[] =>
  summary.estimates.flatMap((estimate) => checksOf(cell, estimate, summary.runs));

function verdictOf(each: Measured | undefined): string {
  if (!each?.summary.runs) return NONE;
  return verdictText(each.summary.estimates.length === 0 ? 'missed' : worstOf(checked(each)));
}

function targets(cells: readonly Measured[]): string {
  const judged = cells.filter(
    ({ cell }) => TARGETED.includes(cell.design) && !cell.options.baseline,
  );
  const rows = TARGETED.flatMap((design) =>
    SIZES.map((n) => {
      const here = judged.filter(({ cell }) => cell.design === design && cell.n === n);
      const byLearner = LEARNERS.map((learner) => here.find(({ cell }) => cell.method === learner));
      const auto = byLearner[0]?.summary.estimates.at(0);
      const limit = fixed(limitsOf({ design, n, method: 'auto' }).rmse);
      return [
        code(design),
        whole(n),
        withError(auto?.rmse),
        limit,
        withError(auto?.coverage),
        ...byLearner.map(verdictOf),
      ];
    }),
  );
  return blocks(
    `The target for \`auto\` is coverage of at least 0.93, and an RMSE within 1.05 times the best feasible
method in the paper's cell, or its oracle's where that is larger. Each other learner should have an
RMSE no larger than the paper's for that learner, and the lesser of its coverage and 0.93.`,
    table(['Design', 'n', '`auto` RMSE', 'Limit', '`auto` coverage', ...LEARNERS.map(code)], rows),
    bullets([
      ...judged.flatMap((each) => missesOf(placeOf(each), checked(each))),
      ...troublesOf(cells),
    ]),
  );
}

const slashed = ([bias, rmse, coverage, length]: Figures): string =>
  [fixed(bias), fixed(rmse), fixed(coverage), fixed(length, 2)].join(' / ');

function figuresOf({ summary }: Measured): string {
  const { bias, rmse, coverage, length } = summary.estimates.at(0) ?? {};
  return bias && rmse && coverage && length
    ? slashed([bias.value, rmse.value, coverage.value, length.value])
    : NONE;
}

/** Each of our methods, with the paper's row under it if `compared`. */
function comparison(cells: readonly Measured[], design: string, compared = true): string {
  const own = cells.filter(({ cell }) => cell.design === design);
  const rows = [...new Set(own.map(({ cell }) => cell.method))].flatMap((method) => {
    const sizes = own.filter(({ cell }) => cell.method === method);
    const runs = Math.min(...sizes.map(({ summary }) => summary.runs));
    const theirs = compared ? tableOf(design)[method] : undefined;
    return [
      [code(method), whole(runs), ...sizes.map(figuresOf)],
      ...(theirs ? [['_paper_', '', ...theirs.map((figures) => `_${slashed(figures)}_`)]] : []),
    ];
  });
  return table(['Method', 'Runs', ...SIZES.map((n) => `n = ${whole(n)}`)], rows);
}

export function paperSection(cells: readonly Measured[]): string {
  return blocks(
    "## The paper's designs",
    targets(cells),
    `Below, a cell reads bias / RMSE / coverage / interval length, with the figures of Chernozhukov,
Newey, Singh and Syrgkanis (500 runs) under ours. Folds are theirs: four for the sequences and five
for difference-in-differences. [Simulation](./simulate.md#baselines) describes the baselines.`,
    '### Linear sequence',
    comparison(cells, 'linear'),
    '### Nonlinear sequence',
    comparison(cells, 'nonlinear'),
    '### Difference-in-differences',
    `The design's trend depends on the earlier outcome, which the paper's formula leaves out of the
trend's regression. So the formula as printed (\`did\`) keeps a bias at any sample size. We measure
bias from the true effect, 3.95972; the paper measures from 3.954.`,
    comparison(cells, 'did'),
    'With `laggedOutcome: "trend"` (`did-trend`), the formula identifies the effect:',
    comparison(cells, 'did-trend', false),
  );
}
