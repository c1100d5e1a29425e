import { lookUp } from '@riesz/core/engine';
import type {
  Estimate,
  EstimateSensitivity,
  SavedResult,
  Sensitivity,
  Strength,
} from '@riesz/inference';
import { range, ticks } from 'd3-array';
import type { Attributes, Content, Markup } from '../markup';
import { brief, levelOf, percent, typeset } from '../numbers';
import { plane } from './axes';
import type { Chart, Drawing } from './chart';
import { type Key, lineKey } from './legend';
import { dashed, dot, path, type Point, ring, segment } from './marks';
import { colour } from './palette';
import { centred, label, quiet } from './text';

/** c_y · c_a for a confounder of strength (r, r). The bias is proportional to it. */
const productAt = (r: number): number => r / Math.sqrt(1 - r);

/** The inverse of `productAt`: where a contour crosses the diagonal. */
const diagonalOf = (product: number): number =>
  (2 * product) / (product + Math.sqrt(product ** 2 + 4));

/** The strengths (representer, outcome), up to `limit`, that give the same bias as (r, r). */
function contourThrough(r: number, limit: number): Point[] {
  const squared = productAt(r) ** 2;
  const first = squared / (squared + limit);
  return range(41).map((i) => {
    const share = first * (limit / first) ** (i / 40);
    return [share, (squared * (1 - share)) / share];
  });
}

const numbered = (at: Point, i: number): Content => [
  dot(at, colour.blue, 7.5),
  label(String(i + 1), at[0], at[1] - 0.5, {
    ...centred,
    fill: colour.paper,
    'font-size': 10,
    'font-weight': 700,
  }),
];

function contours(
  own: EstimateSensitivity,
  { estimate }: Estimate,
  { strength, null: usual }: Sensitivity,
  level: string,
  width: number,
): Drawing {
  const reference = own.null ?? usual;
  const points = [strength, ...own.benchmarks.map((benchmark) => benchmark.strength)];
  const reach = points.flatMap(({ outcome, representer }) => [outcome, representer]);
  const limit = Math.min(1, Math.max(0.01, 1.8 * own.robustness, 1.25 * Math.max(...reach)));
  const axis = { domain: [0, limit] as const, format: (share: number) => percent(share, 10) };
  const { x, y, marks, height } = plane(
    { ...axis, title: "Confounder's share of the weights' variance" },
    { ...axis, title: 'Its share of the residual variance' },
    width,
    Math.min(320, 0.8 * width),
  );
  const place = ({ representer, outcome }: Pick<Strength, 'outcome' | 'representer'>): Point => [
    x(representer),
    y(outcome),
  ];
  const shown = (r: number): boolean => r > 0 && r < limit;
  const contour = (r: number, style: Attributes): Markup =>
    path(
      contourThrough(r, limit).map(([across, up]) => [x(across), y(up)]),
      style,
    );

  // Each thin contour is labelled with the bound that lies on the side of the null.
  const slope = (estimate < reference ? 1 : -1) * own.scale * strength.correlation;
  const furthest = estimate + slope * productAt(Math.min(0.8, 0.95 * limit));
  const levels = ticks(estimate, furthest, 6)
    .map((bound) => ({ bound, r: diagonalOf((bound - estimate) / slope) }))
    .filter(({ r }) => r > 0.06 * limit && Math.abs(r - own.robustness) > 0.04 * limit);
  const halo = { stroke: colour.paper, 'stroke-width': 4, 'stroke-linejoin': 'round' };
  const thin = { stroke: colour.muted, 'stroke-opacity': 0.6 };
  const limits = [
    { r: own.robustness, text: 'Bound', style: { 'stroke-width': 2 } },
    {
      r: own.intervalRobustness,
      text: `${level} interval`,
      style: { 'stroke-width': 1.5, ...dashed },
    },
  ].filter(({ r }) => shown(r));

  const keys: Key[] = [
    lineKey(`${estimate < reference ? 'Upper' : 'Lower'} bound`, (from, to) =>
      path([from, to], thin),
    ),
    ...limits.map(({ text, style }) =>
      lineKey(`${text} reaches ${typeset(brief(reference, 12))}`, (from, to) =>
        segment(from, to, colour.orange, style),
      ),
    ),
    { text: 'Assumed strength', mark: (at) => ring(at, colour.ink, 4) },
    ...own.benchmarks.map(({ columns }, i): Key => ({
      text: columns.join(', '),
      mark: (at) => numbered(at, i),
    })),
  ];
  const drawn = [
    levels.map(({ r }) => contour(r, thin)),
    limits.map(({ r, style }) => contour(r, { stroke: colour.orange, ...style })),
    levels.map(({ bound, r }) =>
      [halo, quiet].map((style) =>
        label(typeset(brief(bound, 12)), x(r), y(r), { ...centred, ...style }),
      ),
    ),
    ring(place(strength), colour.ink, 4),
    own.benchmarks.map((benchmark, i) => numbered(place(benchmark.strength), i)),
  ];
  return { marks: [marks, drawn], height, keys };
}

export function sensitivityCharts(result: SavedResult): Chart[] {
  const { sensitivity } = result;
  if (!sensitivity) return [];
  const estimates = new Map(result.estimates.map((own) => [own.name, own]));
  return sensitivity.estimates.map((own) => ({
    name: `sensitivity-${own.name}`,
    title: `Sensitivity: ${own.name}`,
    draw: (width) =>
      contours(own, lookUp(estimates, own.name), sensitivity, levelOf(result), width),
  }));
}
