import { entryOf } from '@riesz/core/engine';
import type { BandedCurve, SavedResult } from '@riesz/inference';
import { range } from 'd3-array';
import type { Content } from '../markup';
import { brief, levelOf, percent, typeset } from '../numbers';
import { intervalsOf } from '../tables/estimates';
import { type Axis, domainOf, plane, type Scale } from './axes';
import type { Chart, Drawing } from './chart';
import { intervalKeys, type Key } from './legend';
import { bar, dashed, dot, path, type Point, ring, segment, whisker } from './marks';
import { colour, series } from './palette';

interface Step {
  at: number;
  value: number;
  interval: number[];
  /** Empty without a band. */
  band: number[];
}

function stepsOf(result: SavedResult, curve: BandedCurve, shown: Scale = (value) => value): Step[] {
  const estimates = new Map(result.estimates.map((own) => [own.name, own]));
  const joint = intervalsOf(curve.band);
  const ends = (range?: { lower: number; upper: number }): number[] =>
    range ? [shown(range.lower), shown(range.upper)] : [];
  return curve.points
    .map(({ at, estimate: name }) => {
      const own = entryOf(estimates, name);
      return { at, value: shown(own.estimate), interval: ends(own), band: ends(joint.get(name)) };
    })
    .sort((a, b) => a.at - b.at);
}

const heightsOf = (steps: readonly Step[]): number[] =>
  steps.flatMap(({ interval, band }) => [...interval, ...band]);

/** A point with its intervals, no wider than `room`. */
function drawStep(step: Step, across: number, y: Scale, paint: string, room: number): Content {
  const at = (value: number): Point => [across, y(value)];
  return [
    step.band.length > 0 && bar(at(step.band[0]), at(step.band[1]), paint, Math.min(14, room)),
    whisker(at(step.interval[0]), at(step.interval[1]), paint),
    dot(at(step.value), paint, Math.max(2, Math.min(4, room / 2))),
  ];
}

/** Ticks at each time, and at any left out between them. */
function timeTicks(times: readonly number[]): Pick<Axis, 'at' | 'format'> {
  const [first, last] = [times[0], times[times.length - 1]];
  const dense = times.every(Number.isInteger) && last - first < 1.5 * times.length;
  return {
    at: dense ? range(first, last + 1) : times,
    format: (time) => brief(time, 12).replace('-', '−'),
  };
}

const dotKey = (text: string, paint: string): Key => ({ text, mark: (at) => dot(at, paint, 4) });
const baseKey: Key = { text: 'Base period', mark: (at) => ring(at, colour.muted) };

function eventStudy(result: SavedResult, curve: BandedCurve, width: number): Drawing {
  const steps = stepsOf(result, curve);
  const bases = (curve.base ?? []).filter((base) => steps.every(({ at }) => at !== base));
  const times = [...steps.map(({ at }) => at), ...bases].sort((a, b) => a - b);
  const domain = domainOf(times, 0.02 + 0.4 / times.length);
  const { x, y, marks, height } = plane(
    { domain, title: curve.label, ...timeTicks(times) },
    { domain: domainOf([0, ...heightsOf(steps)]), title: 'Effect on the treated' },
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

function survival(result: SavedResult, curves: readonly BandedCurve[], width: number): Drawing {
  const each = curves.map((curve) => stepsOf(result, curve, (risk) => 1 - risk));
  const times = [...new Set(each.flat().map(({ at }) => at))].sort((a, b) => a - b);
  const gap = times.length > 1 ? times[1] - times[0] : 1;
  const start = times[0] - gap;
  const { x, y, marks, height } = plane(
    { domain: [start, times[times.length - 1] + 0.4 * gap], title: 'Period', ...timeTicks(times) },
    {
      domain: domainOf([1, ...heightsOf(each.flat())]),
      title: 'Survival (1 − risk)',
      format: (share) => typeset(percent(share, 10)),
    },
    width,
    Math.min(280, 0.66 * width),
  );
  // Policies stand side by side within a period, so that no interval hides another.
  const room = Math.min(11, (0.7 * (x(gap) - x(0))) / curves.length);
  const drawn = each.map((steps, k) => {
    const across = (at: number): number => x(at) + room * (k - (curves.length - 1) / 2);
    const line = steps.map(({ at, value }): Point => [across(at), y(value)]);
    return [
      path([[x(start), y(1)], ...line], { stroke: series[k], 'stroke-width': 1.5 }),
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

/** A chart for each event study, and as few for the policies' risks as there are colours for. */
export function curveCharts(result: SavedResult): Chart[] {
  const ofKind = (kind: BandedCurve['kind']): BandedCurve[] =>
    result.curves.filter((curve) => curve.kind === kind && curve.points.length > 0);
  const charts = ofKind('event-study').map((curve): Chart => ({
    name: 'event-study',
    title: 'Event study',
    draw: (width) => eventStudy(result, curve, width),
  }));
  const risks = ofKind('risk');
  for (let first = 0; first < risks.length; first += series.length) {
    charts.push({
      name: 'survival',
      title: 'Survival under each policy',
      draw: (width) => survival(result, risks.slice(first, first + series.length), width),
    });
  }
  return charts;
}
