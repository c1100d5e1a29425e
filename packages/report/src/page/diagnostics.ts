import type { FitSummary } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import type { SavedResult } from '@riesz/inference';
import { rollups, sort } from 'd3-array';
import type { Content } from '../markup';
import { type Representer, representerCharts, representersOf } from '../plots/representers';
import { cell, compact, type Table } from '../tables/table';
import { figureRow, firstOf, note, type Section, subheading, table } from './blocks';

const MOST_PLOTTED = 24;

/** `lasso`, or `lasso ×3, boosting ×2` where the folds disagree. */
function learnersOf(chosen: readonly FitSummary[]): string {
  const counts = rollups(
    chosen,
    ({ length }) => length,
    ({ learner }) => learner,
  );
  return counts.map(([name, count]) => (counts.length > 1 ? `${name} ×${count}` : name)).join(', ');
}

const fitTable = ({ regressions }: SavedResult): Table => ({
  columns: ['Regression', 'Learner', 'Rows', 'RMSE', 'R²', 'Share below'],
  rows: regressions.map(({ name, n, chosen, fit }) => [
    name,
    learnersOf(chosen),
    cell.count(n),
    cell.brief(fit.rmse),
    cell.fixed(2)(fit.r2),
    cell.percent(fit.below),
  ]),
});

const lossTable = (all: readonly Representer[]): Table => ({
  columns: [
    'Regression',
    'For',
    'Learner',
    'Riesz loss',
    'Loss of equal weights',
    'Correction',
    'Spread',
  ],
  rows: all.map((own) => [
    own.regression,
    own.estimate,
    learnersOf(own.chosen),
    ...[own.loss, own.baseline, own.correction, own.spread].map(cell.brief),
  ]),
});

const weightTable = (all: readonly Representer[]): Table => ({
  columns: [
    'Regression',
    'For',
    'Effective rows',
    'Least',
    'Most',
    'Trimmed',
    'Worst imbalance',
    'Overlap',
  ],
  rows: all.map(({ regression, estimate, weights, balance, overlap }) => [
    regression,
    estimate,
    cell.count(weights.effective),
    cell.brief(weights.least),
    cell.brief(weights.most),
    cell.count(weights.trimmed),
    cell.fixed(2)(
      balance.length > 0 ? Math.max(...balance.map(({ after }) => Math.abs(after))) : undefined,
    ),
    overlap?.verdict,
  ]),
});

const gapTable = (all: readonly Representer[]): Table => ({
  columns: ['Regression', 'For', 'Poorly covered region', 'Share needed', 'Share observed'],
  rows: all.flatMap(({ regression, estimate, overlap }) => {
    if (!overlap || overlap.verdict === 'fine') return [];
    const region = overlap.cell ? `${overlap.region}, with ${overlap.cell}` : overlap.region;
    return [
      [regression, estimate, region, ...[overlap.needed, overlap.observed].map(cell.percent)],
    ];
  }),
});

function weights(all: readonly Representer[]): Content {
  const worstFirst = sort(
    all,
    ({ overlap }) => ['absent', 'weak', 'fine'].indexOf(overlap?.verdict ?? 'fine'),
    ({ weights: { effective }, n }) => effective / n,
  );
  const rows = worstFirst.slice(0, MOST_PLOTTED).map((own) => figureRow(representerCharts(own)));
  return [
    subheading('Balance and weights'),
    note(
      'A representer weights the observed rows to stand for the points at which its regression is needed. Imbalance is the gap that remains between those rows and those points in a covariate, in standard deviations. The plots start with the poorest overlap and the most uneven weights.',
    ),
    table(compact(weightTable(all))),
    table(gapTable(all)),
    firstOf(rows, 2, 'representer'),
    all.length > MOST_PLOTTED &&
      note(`The flag --plots writes the plots of all ${counted(all.length, 'representer')}.`),
  ];
}

export function diagnostics(result: SavedResult): Section[] {
  const { regressions, spread = [], settings } = result;
  const all = representersOf(result);
  const rows = settings.folds > 1 ? 'held-out rows' : 'the training rows, since there is one fold';
  const hasLoss = all.some(({ loss }) => loss !== undefined);
  const body = [
    regressions.length > 0 && [
      subheading('Regressions'),
      note(`Fit is measured on ${rows}.`),
      table(compact(fitTable(result))),
    ],
    all.length > 0 && [
      subheading('Representers'),
      note(
        `The correction is what debiasing adds to the plug-in estimate.${hasLoss ? ' A lower Riesz loss is better; that of equal weights in each treatment cell is given for comparison.' : ''}`,
      ),
      table(compact(lossTable(all))),
      weights(all),
    ],
    spread.length > 0 && [
      subheading(`Across ${counted(settings.repeats, 'split')}`),
      table({
        columns: ['Name', 'Std. deviation', 'Least', 'Most'],
        rows: spread.map(({ name, sd, least, most }) => [
          name,
          ...[sd, least, most].map(cell.beside(sd)),
        ]),
      }),
    ],
  ];
  return body.some(Boolean) ? [{ title: 'Diagnostics', body }] : [];
}
