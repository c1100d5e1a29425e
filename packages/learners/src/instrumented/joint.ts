import type { Fit, Input, InstrumentedProblem, Points, Problem } from '@riesz/core';
import type { Basis } from '../design/basis';
import { singleGroup } from '../design/design';
import { predictor } from '../design/evaluate';
import { accumulate, type Folds, type Moments } from '../design/moments';

/** An input, or a feature, is a regressor alone, an instrument alone, or both (exogenous). */
export type Side = 'regressor' | 'instrument' | 'both';

/**
 * The problem over regressors and instruments together. It is laid out alike in both roles, so
 * that a function and its representer get the same bases and drop the same columns.
 */
export interface Joint extends Problem {
  readonly sides: readonly Side[];
  /** For each input, its position among the unknown's inputs, or -1. */
  readonly inUnknown: readonly number[];
}

/** A feature of the joint basis. */
export interface Feature {
  readonly side: Side;
  readonly kind: 'linear' | 'curved' | 'bump';
  /** How heavily a curved feature is penalised. */
  readonly roughness: number;
}

const positionIn = ({ inputs }: Points, { name }: Input): number =>
  inputs.findIndex((input) => input.name === name);

/** The ordinary problem that this one is when the instruments are the regressors. */
export function asOrdinary(problem: InstrumentedProblem): Problem | undefined {
  const { points, unknown } = problem;
  const order = unknown.inputs.map((input) => positionIn(points, input));
  if (order.length !== points.inputs.length || order.includes(-1)) return undefined;
  const inputs = order.map((k) => points.inputs[k]);
  return {
    ...problem,
    points: { inputs, rows: points.rows, replaced: order.map((k) => points.replaced[k]) },
  };
}

export function join(problem: InstrumentedProblem): Joint {
  const { points, unknown, role } = problem;
  const [regressors, instruments] = role === 'regression' ? [unknown, points] : [points, unknown];
  const inputs = [
    ...regressors.inputs,
    ...instruments.inputs.filter((input) => positionIn(regressors, input) < 0),
  ];
  const replaced = inputs.map((input) => {
    const tested = positionIn(points, input);
    return tested >= 0 ? points.replaced[tested] : unknown.replaced[positionIn(unknown, input)];
  });
  return {
    ...problem,
    points: { inputs, rows: points.rows, replaced },
    sides: inputs.map((input, k) => {
      if (k >= regressors.inputs.length) return 'instrument';
      return positionIn(instruments, input) >= 0 ? 'both' : 'regressor';
    }),
    inUnknown: inputs.map((input) => positionIn(unknown, input)),
  };
}

/** The side of a function of two inputs that can stand on one side. */
export const sideOfPair = (a: Side, b: Side): Side => (a === 'both' ? b : a);

/** Describes each feature. The first bumps are the regressors', the second the instruments'. */
export function describeFeatures(basis: Basis, { sides }: Joint): Feature[] {
  const lineSide = (feature: number): Side => sides[basis.lines[feature - 1].input];
  const linear = (side: Side): Feature => ({ side, kind: 'linear', roughness: 0 });
  const curved = (side: Side, roughness: number): Feature => ({ side, kind: 'curved', roughness });
  const features = [
    linear('both'),
    ...basis.lines.map(({ input }) => linear(sides[input])),
    ...basis.curves.flatMap(({ of, curves }) =>
      Array.from({ length: curves.count }, (_, c) => curved(lineSide(of), (c + 1) ** 2)),
    ),
  ];
  for (const pair of basis.products) {
    const [a, b] = pair.map((feature) => features[feature]);
    features.push(curved(sideOfPair(a.side, b.side), 1 + a.roughness + b.roughness));
  }
  return [
    ...features,
    ...basis.bumps.flatMap(({ count }, k) =>
      Array<Feature>(count).fill({
        side: k ? 'instrument' : 'regressor',
        kind: 'bump',
        roughness: 0,
      }),
    ),
    ...basis.factors.flatMap(({ input, features }) =>
      Array<Feature>(features.filter((feature) => feature >= 0).length).fill(linear(sides[input])),
    ),
  ];
}

/** Each fold's moments. Only test functions have a linear term. */
export function jointMoments(
  joint: Joint,
  basis: Basis,
  features: readonly Feature[],
  folds?: Folds,
): Moments[] {
  const unknownOnly = joint.role === 'regression' ? 'regressor' : 'instrument';
  const parts = accumulate(singleGroup(basis, joint.q.length), joint, folds).flat();
  features.forEach(({ side }, k) => {
    if (side === unknownOnly) for (const { linear } of parts) linear[k] = 0;
  });
  return parts;
}

/** Predicts from the unknown's inputs alone: the other side's features have no coefficients. */
export function jointPredictor(
  { inUnknown, points: { inputs } }: Joint,
  basis: Basis,
  coefficients: Float64Array,
): Fit['predict'] {
  const predict = predictor(singleGroup(basis, 0), coefficients);
  return (points) => {
    const zeros = new Float64Array(points.rows.length);
    return predict({
      inputs: inUnknown.map((at, k) => (at < 0 ? inputs[k] : points.inputs[at])),
      rows: points.rows,
      replaced: inUnknown.map((at) => (at < 0 ? zeros : points.replaced[at])),
    });
  };
}
