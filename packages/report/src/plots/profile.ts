import type { SavedResult } from '@riesz/inference';
import { type Content, element, pixel } from '../markup';
import { levelOf } from '../numbers';
import { type Axis, domainOf, plane } from './axes';
import type { Chart, Drawing } from './chart';
import { intervalKeys } from './legend';
import { dashed, dot, path, type Point, segment, whisker } from './marks';
import { colour } from './palette';
import { heightsOf, type Step, stepsOf } from './steps';

interface Profile {
  /** In order along the axis. */
  steps: readonly Step[];
  across: Omit<Axis, 'domain'>;
  up: string;
  /** The level of the intervals, as text. */
  level: string;
  /** A height to mark with a dashed line. */
  reference?: number;
}

function ribbon(lower: readonly Point[], upper: readonly Point[]): Content {
  const outline = [...lower, ...[...upper].reverse()];
  const points = outline.map((point) => point.map(pixel).join(',')).join(' ');
  return element('polygon', { points, fill: colour.blue, 'fill-opacity': 0.18 });
}

/** Estimates joined by a line, with their intervals and any band. */
export function drawProfile(
  { steps, across, up, level, reference }: Profile,
  width: number,
): Drawing {
  const heights = [...heightsOf(steps), ...steps.map(({ value }) => value)].filter(Number.isFinite);
  const span = domainOf(reference === undefined ? heights : [reference, ...heights]);
  const domain = domainOf(steps.map(({ at }) => at));
  const { x, y, marks, height } = plane(
    { ...across, domain },
    { domain: span, title: up },
    width,
    Math.min(280, 0.66 * width),
  );
  // An unbounded interval runs from edge to edge.
  const trace = (value: (step: Step) => number): Point[] =>
    steps.map((step) => [x(step.at), y(Math.min(Math.max(value(step), span[0]), span[1]))]);
  const line = trace(({ value }) => value);
  const [lower, upper] = [0, 1].map((end) => trace(({ interval }) => interval[end]));
  const banded = steps.every(({ band }) => band.length > 0);
  const [left, right] = domain.map(x);
  return {
    marks: [
      marks,
      banded &&
        ribbon(
          trace(({ band }) => band[0]),
          trace(({ band }) => band[1]),
        ),
      reference !== undefined &&
        segment([left, y(reference)], [right, y(reference)], colour.muted, dashed),
      path(line, { stroke: colour.blue, 'stroke-width': 1.5 }),
      line.map((point, k) => [whisker(lower[k], upper[k], colour.blue), dot(point, colour.blue)]),
    ],
    height,
    keys: intervalKeys(level, banded, colour.blue),
  };
}

/** A chart for each dose-response curve, and for each set of effects along the quantiles. */
export const profileCharts = (result: SavedResult): Chart[] =>
  result.curves
    .filter(({ kind }) => kind === 'dose-response' || kind === 'quantile-effect')
    .map((curve) => {
      const shared = { steps: stepsOf(result, curve), level: levelOf(result) };
      const isDose = curve.kind === 'dose-response';
      const profile = isDose
        ? {
            ...shared,
            across: { title: curve.label },
            up: curve.measure ?? 'Mean outcome',
            reference: curve.measure === undefined ? undefined : 0,
          }
        : {
            ...shared,
            across: { title: `Quantile of ${curve.label}` },
            up: 'Effect',
            reference: 0,
          };
      return {
        name: curve.kind,
        title: isDose ? 'Dose-response curve' : 'Quantile treatment effects',
        draw: (width) => drawProfile(profile, width),
      };
    });
