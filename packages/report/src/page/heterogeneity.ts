import { counted } from '@riesz/core/messages';
import type { SavedResult, TreatmentRule } from '@riesz/inference';
import { type Content, markup } from '../markup';
import { heterogeneityCharts } from '../plots/heterogeneity';
import { estimateTable } from '../tables/estimates';
import { cell } from '../tables/table';
import { figure, note, type Section, subheading, table } from './blocks';

const treatmentRule = ({ formula, arms, values, n }: TreatmentRule, level: number): Content => [
  subheading('Treatment rule'),
  markup`<p><code>${formula}</code></p>\n`,
  table({
    columns: ['Arm', 'Share of units', 'Cost'],
    rows: arms.map(({ arm, share, cost }) => [arm, cell.percent(share), cell.brief(cost)]),
  }),
  table(estimateTable(values, level)),
  note(
    `The rule's gain for each unit, net of costs, over treating none and over treating all. It is measured on ${counted(n, 'row')} that had no part in choosing the rule.`,
  ),
];

export function heterogeneity(result: SavedResult): Section[] {
  const { heterogeneity: own, level } = result;
  if (!own) return [];
  const { conclusion, calibration, groups, difference, targeting, rule, n } = own;
  const rows = [...groups, difference, calibration.slope ?? [], targeting.area].flat();
  const body = [
    markup`<p>${conclusion}</p>\n`,
    heterogeneityCharts(result).map(figure),
    table(estimateTable(rows, level)),
    note(
      `These figures are from ${counted(n, 'row')}, each ranked by a prediction that did not use it. The calibration slope is 1 if the predicted differences are right on average, and 0 if they are noise. The targeting area is the mean height of the curve.`,
    ),
    rule && treatmentRule(rule, level),
  ];
  return [{ title: 'Heterogeneity', body }];
}
