import type { Band, Estimate, SavedResult } from '@riesz/inference';
import { range } from 'd3-array';
import { levelOf } from '../numbers';
import { findNull, intervalsOf } from '../tables/estimates';
import { type Axis, domainOf, namedRows } from './axes';
import type { Chart, Drawing } from './chart';
import { intervalKeys } from './legend';
import { bar, dashed, dot, segment, whisker } from './marks';
import { colour } from './palette';
import { label, wrapped } from './text';

const ROWS_ON_A_PAGE = 36;

export interface ForestRow extends Pick<
  Estimate,
  'name' | 'estimate' | 'lower' | 'upper' | 'scale' | 'null'
> {
  /** Stands on a line of its own above the row. */
  heading?: string;
}

interface ForestOptions {
  band?: Band;
  axis?: Omit<Axis, 'domain'>;
  /** A value to mark in every row, such as the overall estimate. */
  reference?: number;
}

/** Estimates one above another, cut into charts that fit a page and share an axis. */
export function forestCharts(
  { name, title }: Pick<Chart, 'name' | 'title'>,
  estimates: readonly ForestRow[],
  result: SavedResult,
  { band, axis = { title: 'Estimate' }, reference }: ForestOptions = {},
): Chart[] {
  const joint = intervalsOf(band);
  const ends = estimates.flatMap((own) => [own, joint.get(own.name) ?? own]);
  const nulls = [...new Set(estimates.flatMap((own) => findNull(own) ?? []))];
  const domain = domainOf(
    [
      ...nulls,
      ...ends.flatMap(({ lower, upper }) => [lower, upper]),
      ...estimates.map(({ estimate }) => estimate),
    ].filter(Number.isFinite),
  );

  function draw(rows: readonly ForestRow[], width: number): Drawing {
    const lines = rows.flatMap((row) => (row.heading === undefined ? [row] : [row.heading, row]));
    const names = lines.map((line) => (typeof line === 'string' ? '' : line.name));
    const { x: scale, y, bottom, marks, height } = namedRows(names, { ...axis, domain }, width);
    // An unbounded interval runs from edge to edge.
    const x = (value: number): number => scale(Math.min(Math.max(value, domain[0]), domain[1]));
    const points = lines.map((line, i) => {
      if (typeof line === 'string')
        return label(wrapped(line, width / 1.2, 1), 0, y[i], { 'font-weight': 700 });
      const { name: own, estimate, lower, upper } = line;
      const wide = joint.get(own);
      return [
        wide && bar([x(wide.lower), y[i]], [x(wide.upper), y[i]], colour.blue),
        whisker([x(lower), y[i]], [x(upper), y[i]], colour.blue),
        dot([x(estimate), y[i]], colour.blue),
      ];
    });
    return {
      marks: [
        marks,
        nulls.map((at) => segment([x(at), 0], [x(at), bottom], colour.muted, dashed)),
        reference !== undefined &&
          segment([x(reference), 0], [x(reference), bottom], colour.blue, {
            'stroke-opacity': 0.4,
          }),
        points,
      ],
      height,
      keys: intervalKeys(
        levelOf(result),
        rows.some((row) => joint.has(row.name)),
        colour.blue,
      ),
    };
  }

  const count = Math.ceil(estimates.length / ROWS_ON_A_PAGE);
  const size = Math.ceil(estimates.length / count);
  return range(count).map((part) => ({
    name,
    title: count > 1 ? `${title} (${part + 1} of ${count})` : title,
    draw: (width) => draw(estimates.slice(part * size, (part + 1) * size), width),
  }));
}

const kinds = [
  { name: 'estimates', title: 'Estimates and their intervals', scales: [undefined, 'difference'] },
  { name: 'means', title: 'Means and their intervals', scales: ['level', 'probability'] },
  { name: 'ratios', title: 'Ratios and their intervals', scales: ['ratio'] },
];

/** Differences, levels and ratios each have an axis of their own. The first is named `estimates`. */
export const estimateCharts = (
  result: SavedResult,
  estimates = result.estimates,
  band = result.simultaneous,
): Chart[] =>
  kinds
    .map((kind) => ({
      ...kind,
      rows: estimates.filter(({ scale }) => kind.scales.some((own) => own === scale)),
    }))
    .filter(({ rows }) => rows.length > 0)
    .flatMap(({ name, title, rows }, k) =>
      forestCharts({ name: k === 0 ? 'estimates' : name, title }, rows, result, { band }),
    );
