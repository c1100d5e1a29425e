import { type SavedResult, type Score, titleOf } from '@riesz/inference';
import { findAccount } from '../account/account';
import { listNames } from '../account/variants';
import { percent, typeset } from '../numbers';
import { findEstimate, findNull } from '../tables/estimates';
import type { Chart } from './chart';
import { forestCharts, type ForestRow } from './forest';

/** Outcomes have units of their own, so each is drawn as a share of its control mean, or else in errors. */
function scorecardCharts(result: SavedResult): Chart[] {
  const { scorecard = [] } = result;
  const isNamed = scorecard.some(({ of }) => of !== scorecard[0].of);
  const nameOf = (score: Score): string => titleOf(score) + (isNamed ? `: ${score.of}` : '');
  const changes = scorecard.flatMap((own) =>
    own.change ? { ...own.change, name: nameOf(own) } : [],
  );
  const others = scorecard.flatMap((score): ForestRow[] => {
    const own = findEstimate(result, score.name);
    const [{ se, adjustedSe = se }, tested] = [own, findNull(own)];
    if (score.change || tested === undefined || adjustedSe === 0) return [];
    const [estimate, lower, upper] = [own.estimate, own.lower, own.upper].map(
      (value) => (value - tested) / adjustedSe,
    );
    return [{ name: nameOf(score), estimate, lower, upper }];
  });
  const format = (value: number): string => typeset(percent(value));
  return [
    ...forestCharts({ name: 'scorecard', title: 'Change in each outcome' }, changes, result, {
      axis: { title: 'Change from the control mean', format },
    }),
    ...forestCharts({ name: 'scorecard', title: 'Outcomes on one scale' }, others, result, {
      axis: { title: 'Estimate, in standard errors' },
    }),
  ];
}

/** For each outcome, its answers in every specification. */
function specificationCharts(result: SavedResult): Chart[] {
  const { variants = [], specifications } = result;
  const outcomes = listNames(result, 'outcome');
  return (specifications ? (outcomes.length > 0 ? outcomes : [undefined]) : []).flatMap((name) => {
    const rows = variants
      .filter(({ outcome }) => outcome === name)
      .flatMap(({ specification = '', result: own }) =>
        findAccount(own).answers.map(([of], _, { length }) => ({
          ...findEstimate(own, of),
          name: length > 1 ? `${specification}: ${of}` : specification,
        })),
      );
    const title = `Estimates${name === undefined ? '' : ` for ${name}`} in each specification`;
    return forestCharts({ name: 'specifications', title }, rows, result);
  });
}

/** The plots that set outcomes or specifications beside each other. */
export const variantCharts = (result: SavedResult): Chart[] => [
  ...scorecardCharts(result),
  ...specificationCharts(result),
];
