import type { BandedCurve, SavedResult } from '@riesz/inference';
import { range } from 'd3-array';
import { levelOf, percent, typeset } from '../numbers';
import { domainOf, plane, type Scale } from './axes';
import type { Chart, Drawing } from './chart';
import { intervalKeys } from './legend';
import { path, type Point } from './marks';
import { series } from './palette';
import { dotKey, drawStep, heightsOf, stepsOf, timeTicks } from './steps';

interface Look extends Pick<Chart, 'name' | 'title'> {
  kind: BandedCurve['kind'];
  axis: string;
  /** What is drawn for an estimate, if not itself. */
  shown?: Scale;
}

const looks: readonly Look[] = [
  {
    kind: 'risk',
    name: 'survival',
    title: 'Survival under each policy',
    axis: 'Survival (1 − risk)',
    shown: (risk) => 1 - risk,
  },
  {
    kind: 'incidence',
    name: 'incidence',
    title: 'Cumulative incidence of the event',
    axis: 'Risk',
  },
  { kind: 'difference', name: 'risk-difference', title: 'Difference in risk', axis: 'Difference' },
  {
    kind: 'competing',
    name: 'competing-incidence',
    title: 'Cumulative incidence of the competing event',
    axis: 'Risk',
  },
];

function drawRisks(
  result: SavedResult,
  curves: readonly BandedCurve[],
  { axis, shown }: Look,
  width: number,
): Drawing {
  const each = curves.map((curve) => stepsOf(result, curve, shown));
  const times = [...new Set(each.flat().map(({ at }) => at))].sort((a, b) => a - b);
  // Durations count from 0, while periods may be years.
  const isDuration = result.account?.isDuration;
  const start = isDuration ? 0 : times[0] - (times.length > 1 ? times[1] - times[0] : 1);
  const gap = Math.min(...times.map((at, i) => at - (times[i - 1] ?? start)));
  const origin = shown?.(0) ?? 0;
  const end = times[times.length - 1];
  const { x, y, marks, height } = plane(
    {
      domain: [start, end + Math.max(0.4 * gap, 0.03 * (end - start))],
      ...(isDuration ? { title: 'Time' } : { title: 'Period', ...timeTicks(times) }),
    },
    {
      domain: domainOf([origin, ...heightsOf(each.flat())]),
      title: axis,
      format: (share) => typeset(percent(share, 10)),
    },
    width,
    Math.min(280, 0.66 * width),
  );
  // Curves stand side by side at each time, so that no interval hides another.
  const room = Math.min(11, (0.7 * (x(gap) - x(0))) / curves.length);
  const drawn = each.map((steps, k) => {
    const across = (at: number): number => x(at) + room * (k - (curves.length - 1) / 2);
    const line = steps.map(({ at, value }): Point => [across(at), y(value)]);
    return [
      path([[x(start), y(origin)], ...line], { stroke: series[k], 'stroke-width': 1.5 }),
      steps.map((step) => drawStep(step, across(step.at), y, series[k], room)),
    ];
  });
  const banded = curves.some(({ band }) => band);
  return {
    marks: [marks, drawn],
    height,
    keys: [
      ...curves.map(({ label }, k) => dotKey(label, series[k])),
      ...intervalKeys(levelOf(result), banded),
    ],
  };
}

/** For each kind of risk curve, as few charts as there are colours for. */
export const riskCharts = (result: SavedResult): Chart[] =>
  looks.flatMap((look) => {
    const curves = result.curves.filter(
      ({ kind, points }) => kind === look.kind && points.length > 0,
    );
    return range(0, curves.length, series.length).map((first): Chart => ({
      name: look.name,
      title: look.title,
      draw: (width) => drawRisks(result, curves.slice(first, first + series.length), look, width),
    }));
  });
