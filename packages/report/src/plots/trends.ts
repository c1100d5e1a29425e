import type { TrendBounds, TrendSensitivity } from '@riesz/core';
import { brief, levelOf } from '../numbers';
import { domainOf, plane } from './axes';
import { type Chart, type Drawing, standaloneSvg } from './chart';
import { lineKey } from './legend';
import { dashed, dot, type Point, segment, whisker } from './marks';
import { colour } from './palette';
import type { Plot } from './plots';

const kinds = [
  {
    key: 'smoothness',
    name: 'smoothness',
    axis: "Bound on the change in the trend's slope, each period",
  },
  {
    key: 'relativeMagnitudes',
    name: 'relative magnitudes',
    axis: "Bound on the trend's steps, as a multiple of the largest before treatment",
  },
] as const;

function drawBounds(
  sensitivity: TrendSensitivity,
  { intervals, breakdown }: TrendBounds,
  title: string,
  width: number,
): Drawing {
  const { name, estimate, lower, upper } = sensitivity;
  const bounds = intervals.map(({ bound }) => bound);
  const most = Math.max(...bounds) || 1;
  // The interval under parallel trends stands apart, to the left of every bound.
  const apart = -0.15 * most;
  const heights = domainOf([
    0,
    lower,
    upper,
    ...intervals.flatMap((own) => [own.lower, own.upper]),
  ]);
  const domain = domainOf([apart, most]);
  const { x, y, marks, height } = plane(
    { domain, title, at: bounds },
    { domain: heights, title: name },
    width,
    Math.min(280, 0.66 * width),
  );
  const at = (bound: number, value: number): Point => [x(bound), y(value)];
  const breaks = breakdown !== undefined && breakdown <= most;
  const level = levelOf(sensitivity);
  return {
    marks: [
      marks,
      segment(at(domain[0], 0), at(domain[1], 0), colour.muted, dashed),
      breaks && segment(at(breakdown, heights[0]), at(breakdown, heights[1]), colour.muted),
      whisker(at(apart, lower), at(apart, upper), colour.orange),
      dot(at(apart, estimate), colour.orange),
      intervals.map((own) =>
        whisker(at(own.bound, own.lower), at(own.bound, own.upper), colour.blue),
      ),
    ],
    height,
    keys: [
      lineKey(`${level} interval if trends are parallel`, (from, to) =>
        whisker(from, to, colour.orange),
      ),
      lineKey('Under the bound', (from, to) => whisker(from, to, colour.blue)),
      ...(breaks
        ? [
            lineKey(`Breakdown at ${brief(breakdown)}`, (from, to) =>
              segment(from, to, colour.muted),
            ),
          ]
        : []),
    ],
  };
}

export const trendCharts = (sensitivity: TrendSensitivity): (Chart & { bounds: TrendBounds })[] =>
  kinds
    .filter(({ key }) => sensitivity[key].intervals.length > 0)
    .map(({ key, name: kind, axis }) => ({
      name: `trends-${kind.replace(' ', '-')}`,
      title: `Sensitivity to parallel trends: ${kind}`,
      draw: (width) => drawBounds(sensitivity, sensitivity[key], axis, width),
      bounds: sensitivity[key],
    }));

/** A standalone SVG for each kind of bound in what `trendSensitivity` returns. */
export const plotTrends = (sensitivity: TrendSensitivity): Plot[] =>
  trendCharts(sensitivity).map((chart) => ({
    name: chart.name,
    title: chart.title,
    svg: standaloneSvg(chart, 640),
  }));
