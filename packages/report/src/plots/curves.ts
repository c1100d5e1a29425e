import type { BandedCurve, SavedResult } from '@riesz/inference';
import { levelOf } from '../numbers';
import { domainOf, plane } from './axes';
import type { Chart, Drawing } from './chart';
import { intervalKeys, type Key } from './legend';
import { dashed, ring, segment } from './marks';
import { colour } from './palette';
import { profileCharts } from './profile';
import { riskCharts } from './risks';
import { dotKey, drawStep, heightsOf, stepsOf, timeTicks } from './steps';

const baseKey: Key = { text: 'Base period', mark: (at) => ring(at, colour.muted) };

function eventStudy(result: SavedResult, curve: BandedCurve, width: number): Drawing {
  const steps = stepsOf(result, curve);
  const bases = (curve.base ?? []).filter((base) => steps.every(({ at }) => at !== base));
  const times = [...steps.map(({ at }) => at), ...bases].sort((a, b) => a - b);
  const domain = domainOf(times, 0.02 + 0.4 / times.length);
  const { x, y, marks, height } = plane(
    { domain, title: curve.label, ...timeTicks(times) },
    { domain: domainOf([0, ...heightsOf(steps)]), title: curve.measure ?? 'Effect on the treated' },
    width,
    Math.min(280, 0.66 * width),
  );
  const room = 0.7 * Math.min(...times.slice(1).map((at, i) => x(at) - x(times[i])));
  const [left, right] = domain.map(x);
  return {
    marks: [
      marks,
      segment([left, y(0)], [right, y(0)], colour.muted, dashed),
      bases.map((at) => ring([x(at), y(0)], colour.muted)),
      steps.map((step) =>
        drawStep(step, x(step.at), y, step.at < 0 ? colour.orange : colour.blue, room),
      ),
    ],
    height,
    keys: [
      ...(bases.length > 0 ? [baseKey] : []),
      ...(steps[0].at < 0
        ? [dotKey('Before treatment', colour.orange), dotKey('After', colour.blue)]
        : []),
      ...intervalKeys(levelOf(result), curve.band !== undefined),
    ],
  };
}

/** A chart for each event study, and then those of risks, doses and quantiles. */
export function curveCharts(result: SavedResult): Chart[] {
  const charts = result.curves
    .filter(({ kind, points }) => kind === 'event-study' && points.length > 0)
    .map((curve): Chart => ({
      name: ['event-study', curve.measure ?? []].flat().join(' '),
      title: ['Event study', curve.measure ?? []].flat().join(': '),
      draw: (width) => eventStudy(result, curve, width),
    }));
  return [...charts, ...riskCharts(result), ...profileCharts(result)];
}
