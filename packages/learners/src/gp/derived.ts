import type { Points } from '@riesz/core';
import { affine, difference, standardised } from '@riesz/core/columns';
import { withInput } from '../problem/inputs';
import type { InputAxis } from './factors';
import { evaluate, type Feature } from './features';
import { valuesOf } from './sorted';

/** A further input, computed from those before it: a sum of features, or that sum's slope. */
export interface Derived {
  readonly features: readonly Feature[];
  readonly coefficients: ArrayLike<number>;
  /** The input along which the slope is taken, by a central difference of this step. */
  readonly along?: { readonly input: number; readonly step: number };
}

/** The points with one input set to other values. */
export const withValues = (points: Points, input: number, values: Float64Array): Points => ({
  ...points,
  replaced: points.replaced.map((own, k) => (k === input ? values : own)),
});

export function derive(axes: readonly InputAxis[], derived: Derived, points: Points): Float64Array {
  const { features, coefficients, along } = derived;
  const valuesAt = (at: Points): Float64Array => evaluate({ axes, features }, coefficients, at);
  if (!along) return valuesAt(points);
  const { input, step } = along;
  const [below, above] = [-step, step].map((shift) =>
    valuesAt(withValues(points, input, affine(valuesOf(points, input), 1, shift))),
  );
  return standardised(difference(above, below), 0, 2 * step);
}

/** The points as a kernel reads them, with its derived inputs after their own. */
export const widen = (
  { variables, derived }: { variables: readonly InputAxis[]; derived: readonly Derived[] },
  points: Points,
): Points => derived.reduce((all, own) => withInput(all, '', derive(variables, own, all)), points);

/** The part of a sum whose features pass a test. */
export function selectFeatures(
  { features, coefficients }: Derived,
  test: (feature: Feature) => boolean,
): Derived {
  const kept = [...features.keys()].filter((f) => test(features[f]));
  return { features: kept.map((f) => features[f]), coefficients: kept.map((f) => coefficients[f]) };
}
