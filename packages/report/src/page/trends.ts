import type { TrendSensitivity } from '@riesz/core';
import { brief, levelOf } from '../numbers';
import { trendCharts } from '../plots/trends';
import { cell } from '../tables/table';
import { figure, note, type Section, table } from './blocks';

/** Rambachan and Roth's intervals under each kind of bound, with the bound at which they reach zero. */
export function trendSection(trends?: TrendSensitivity): Section[] {
  if (!trends) return [];
  const [level, print] = [levelOf(trends), cell.beside((trends.upper - trends.lower) / 4)];
  const parts = trendCharts(trends).map((chart) => {
    const { intervals, breakdown } = chart.bounds;
    return [
      figure(chart),
      table({
        columns: ['Bound', `${level} lower`, `${level} upper`],
        rows: intervals.map(({ bound, lower, upper }) => [
          cell.verbatim(bound),
          print(lower),
          print(upper),
        ]),
      }),
      note(
        breakdown === undefined
          ? 'No bound brings zero into the interval.'
          : `The breakdown value is ${brief(breakdown)}: the smallest bound at which the interval includes zero.`,
      ),
    ];
  });
  const lead = `These intervals for ${trends.name} stay valid if trends depart from parallel by no more than a bound (Rambachan and Roth 2023).`;
  return [{ title: 'Trends', body: [note(lead), parts] }];
}
