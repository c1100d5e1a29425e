import { combine } from './score';
import type { Solution } from './solution';

/** The influence values of a function of one repeat's estimates. The array may be shared: do not write to it. */
export function influenceOf({ estimates }: Solution, gradient: readonly number[]): Float64Array {
  const sole = gradient.indexOf(1);
  if (sole >= 0 && gradient.every((slope, k) => slope === 0 || k === sole))
    return estimates[sole].influence;
  return combine(
    gradient,
    estimates.map(({ influence }) => influence),
  );
}
