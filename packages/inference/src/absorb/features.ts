import { dot, gather, type Points, readInput } from '@riesz/core';
import { addScaled, countBelow, countUpTo, rising } from '@riesz/core/columns';

/** A function of one input: the indicator of a `level`, or the input standardised and perhaps bent. */
export interface Part {
  readonly input: string;
  readonly level?: number;
  readonly centre: number;
  readonly scale: number;
  readonly curve?: (standard: number) => number;
}

/** A product of functions of single inputs. */
export type Feature = readonly Part[];

const read = (points: Points, input: string): Float64Array =>
  readInput(
    points,
    points.inputs.findIndex(({ name }) => name === input),
  );

function evaluatePart({ input, level, centre, scale, curve }: Part, points: Points): Float64Array {
  const values = read(points, input);
  if (level === undefined)
    for (let i = 0; i < values.length; i++) values[i] = (values[i] - centre) * scale;
  else for (let i = 0; i < values.length; i++) values[i] = +(values[i] === level);
  return curve ? values.map(curve) : values;
}

export function evaluateFeature([first, ...others]: Feature, points: Points): Float64Array {
  const values = evaluatePart(first, points);
  for (const part of others) {
    const own = evaluatePart(part, points);
    for (let i = 0; i < values.length; i++) values[i] *= own[i];
  }
  return values;
}

/** Which features are dummies: for each input, the feature of each level. One pass serves all of an input's. */
function sortFeatures(features: readonly Feature[]): {
  dummies: Map<string, number[]>;
  others: number[];
} {
  const [dummies, others] = [new Map<string, number[]>(), [] as number[]];
  features.forEach(([{ input, level }, second], k) => {
    if (level === undefined || second) return others.push(k);
    const byLevel = dummies.get(input) ?? [];
    byLevel[level] = k;
    dummies.set(input, byLevel);
  });
  return { dummies, others };
}

/** For each feature that is a dummy, the positions of the points at which it is 1. */
export function locateDummies(
  features: readonly Feature[],
  points: Points,
): Map<number, Int32Array> {
  const located = new Map<number, Int32Array>();
  for (const [input, byLevel] of sortFeatures(features).dummies) {
    const codes = read(points, input);
    const order = rising(codes);
    const sorted = gather(codes, order);
    byLevel.forEach((k, level) =>
      located.set(k, order.subarray(countBelow(sorted, level), countUpTo(sorted, level))),
    );
  }
  return located;
}

/** Each feature's weighted total over some points. */
export function sumFeatures(
  features: readonly Feature[],
  points: Points,
  weights: Float64Array,
): number[] {
  const { dummies, others } = sortFeatures(features);
  const totals = features.map(() => 0);
  for (const k of others) totals[k] = dot(weights, evaluateFeature(features[k], points));
  for (const [input, byLevel] of dummies) {
    const [codes, sums] = [read(points, input), new Float64Array(byLevel.length)];
    for (let i = 0; i < codes.length; i++)
      if (codes[i] < sums.length) sums[codes[i] | 0] += weights[i];
    byLevel.forEach((k, level) => (totals[k] = sums[level]));
  }
  return totals;
}

/** Adds the features, each times its slope, to the values at some points. */
export function addFeatures(
  features: readonly Feature[],
  slopes: readonly number[],
  points: Points,
  values: Float64Array,
): Float64Array {
  const { dummies, others } = sortFeatures(features);
  for (const k of others) addScaled(values, slopes[k], evaluateFeature(features[k], points));
  for (const [input, byLevel] of dummies) {
    const [codes, effects] = [
      read(points, input),
      Float64Array.from(byLevel, (k) => slopes[k] ?? 0),
    ];
    for (let i = 0; i < codes.length; i++)
      if (codes[i] < effects.length) values[i] += effects[codes[i] | 0];
  }
  return values;
}
