import { allRows, dot, type Points } from '@riesz/core';
import { countBelow, largest, sortValues } from '@riesz/core/columns';
import { weightedMoments } from '../../problem/pilot';
import { derive, type Derived } from '../derived';
import type { InputAxis, Factor } from '../factors';
import { lineOf, reachOf, type Shape, type Variable } from '../variables';

const KNOTS = 24;
/** The link is read at so many places between two knots. */
const FINER = 6;
const ROUGH = Array.from({ length: 24 }, (_, k) => (k + 1) ** -3);
/** Each degree of a smooth link's polynomial has a fifth of the last one's variance. */
const SMOOTH = Array.from({ length: 8 }, (_, k) => 0.2 ** k);

/** A score as the variable numbered `axis`. Its smooth shape is a polynomial, which follows a link's tails. */
export function describeScore(values: Float64Array, input: number, axis: number): Variable {
  const plain = { axis, at: 0, mean: 0, scale: 1, share: 1 };
  const shape = (name: string, kind: 'wave' | 'power', shares: readonly number[]): Shape => ({
    name: `${axis} ${name}`,
    axis,
    factors: shares.map((share, k): Factor => {
      const at = k + 1;
      return { ...plain, name: `${axis} ${kind} ${at}`, kind, at, scale: Math.SQRT2, share };
    }),
  });
  return {
    ...placeKnots(values, input),
    treatment: false,
    score: true,
    line: lineOf(axis),
    curve: shape('curve', 'wave', ROUGH),
    smooth: shape('smooth', 'power', SMOOTH),
    arms: [],
  };
}

/** A regression's slope in a score as the variable numbered `axis`, with a mean square of one. */
export function describeSlope(points: Points, input: number, axis: number): Variable {
  const { values } = points.inputs[input];
  const deviation = Math.sqrt(dot(values, values) / values.length) || 1;
  const line = lineOf(axis);
  const reach = Math.max(1, largest(values) / deviation);
  const placed = {
    input,
    mean: 0,
    deviation,
    knots: [],
    positions: [],
    reach: [-reach, reach] as const,
  };
  return { ...placed, treatment: false, idle: true, line, curve: line, smooth: line, arms: [] };
}

/** A fitted link: its values at some places, the knots that it had, and the fewest rows in a jump. */
export interface Link {
  readonly axis: InputAxis;
  readonly fewest: number;
  at(places: Float64Array): Float64Array;
}

/** The part of a regression that is a function of one input alone. */
export function linkOf(
  axes: readonly InputAxis[],
  axis: number,
  part: Derived,
  { inputs }: Points,
): Link['at'] {
  return (places) =>
    derive(axes, part, {
      inputs,
      rows: allRows(places.length),
      replaced: inputs.map((_, input) => (input === axes[axis].input ? places : undefined)),
    });
}

/**
 * Knots at equal distances along the link's graph, measured by rank, by value and by rise. So a jump
 * draws the waves to itself, and sharpens each time that the score is placed better.
 */
export function placeKnots(values: Float64Array, input: number, link?: Link): InputAxis {
  const sorted = sortValues(values);
  const { length } = sorted;
  const { mean, deviation } = weightedMoments(sorted, new Float64Array(length).fill(1));
  const [low, high] = [sorted[0], sorted[length - 1]];
  const earlier = link
    ? link.axis.knots.map((knot) => link.axis.mean + knot * link.axis.deviation)
    : Array.from({ length: KNOTS }, (_, k) => sorted[Math.floor((k * length) / KNOTS)]);
  const coarse = [low, ...earlier.slice(1, -1).filter((own) => own > low && own < high), high];
  const places = new Float64Array(FINER * (coarse.length - 1) + 1).map((_, g) => {
    const k = Math.floor(g / FINER);
    return coarse[k] + ((g % FINER) / FINER) * ((coarse[k + 1] ?? high) - coarse[k]);
  });
  const heights = link?.at(places) ?? places.map(() => 0);
  const range = Math.max(...heights) - Math.min(...heights) || 1;
  const distances = places.map(() => 0);
  for (let g = 1; g < places.length; g++) {
    const rows = countBelow(sorted, places[g]) - countBelow(sorted, places[g - 1]);
    const run = (rows / length + (places[g] - places[g - 1]) / (high - low)) / 2;
    const rise = Math.min(
      Math.abs(heights[g] - heights[g - 1]) / range,
      (run * length) / (link?.fewest ?? 1),
    );
    distances[g] = distances[g - 1] + Math.hypot(run, rise * 0.6);
  }
  const knots = Array.from({ length: KNOTS + 1 }, (_, k) => {
    const wanted = (k / KNOTS) * distances[places.length - 1];
    const g = Math.min(places.length - 1, Math.max(1, countBelow(distances, wanted)));
    const along = (wanted - distances[g - 1]) / (distances[g] - distances[g - 1] || 1);
    return Math.fround((places[g - 1] + along * (places[g] - places[g - 1]) - mean) / deviation);
  });
  const distinct = [...new Set(knots)];
  const positions = distinct.map((knot) => (2 * knots.indexOf(knot)) / KNOTS - 1);
  return {
    input,
    mean,
    deviation,
    knots: distinct,
    positions,
    reach: reachOf(sorted, mean, deviation),
  };
}
