import { lookUp } from '@riesz/core/engine';
import type { BandedCurve, SavedResult } from '@riesz/inference';
import { range } from 'd3-array';
import type { Content } from '../markup';
import { brief } from '../numbers';
import { intervalsOf } from '../tables/estimates';
import type { Axis, Scale } from './axes';
import type { Key } from './legend';
import { bar, dot, type Point, whisker } from './marks';

export interface Step {
  at: number;
  value: number;
  interval: number[];
  /** Empty without a band. */
  band: number[];
}

export function stepsOf(
  result: SavedResult,
  curve: BandedCurve,
  shown: Scale = (value) => value,
): Step[] {
  const estimates = new Map(result.estimates.map((own) => [own.name, own]));
  const joint = intervalsOf(curve.band);
  const ends = (range?: { lower: number; upper: number }): number[] =>
    range ? [shown(range.lower), shown(range.upper)] : [];
  return curve.points
    .map(({ at, estimate: name }) => {
      const own = lookUp(estimates, name);
      return { at, value: shown(own.estimate), interval: ends(own), band: ends(joint.get(name)) };
    })
    .sort((a, b) => a.at - b.at);
}

export const heightsOf = (steps: readonly Step[]): number[] =>
  steps.flatMap(({ interval, band }) => [...interval, ...band]);

/** A point with its intervals, no wider than `room`. */
export function drawStep(
  step: Step,
  across: number,
  y: Scale,
  paint: string,
  room: number,
): Content {
  const at = (value: number): Point => [across, y(value)];
  return [
    step.band.length > 0 && bar(at(step.band[0]), at(step.band[1]), paint, Math.min(14, room)),
    whisker(at(step.interval[0]), at(step.interval[1]), paint),
    dot(at(step.value), paint, Math.max(2, Math.min(4, room / 2))),
  ];
}

/** Ticks at each time, and at any left out between them. */
export function timeTicks(times: readonly number[]): Pick<Axis, 'at' | 'format'> {
  const [first, last] = [times[0], times[times.length - 1]];
  const dense = times.every(Number.isInteger) && last - first < 1.5 * times.length;
  return {
    at: dense ? range(first, last + 1) : times,
    format: (time) => brief(time, 12).replace('-', '−'),
  };
}

export const dotKey = (text: string, paint: string): Key => ({
  text,
  mark: (at) => dot(at, paint, 4),
});
