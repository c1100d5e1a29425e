import type { Random } from '@riesz/core';
import { between, moments, repeat, sign } from './choices';
import { drawFactor, drawShape, type Shape } from './shapes';
import { type Forecast, known } from './states';

/** How one period's states act on the treatment that follows them, and on the outcome. */
export interface Surface {
  /** Its mean over a forecast of the states. */
  mean(terms: readonly number[], forecast: Forecast): number;
  /** Its slope in each state, if it is linear. */
  readonly slopes?: readonly number[];
}

/** Draws on which a surface is standardised. */
const PILOT = 200;

export function linearSurface(slopes: readonly number[]): Surface {
  return {
    slopes,
    mean: (_, { centres }) => slopes.reduce((total, slope, j) => total + slope * centres[j], 0),
  };
}

/**
 * A shape of each state, and the first state's product with the second or with a baseline term.
 * The factors are independent given the past, so the product's mean is the product of theirs.
 */
export function curvedSurface(random: Random, count: number, size: number, scale: number): Surface {
  const at =
    (shape: Shape, j: number): Surface['mean'] =>
    (_, { centres, spreads }) =>
      shape(centres[j], spreads[j]);
  const term = random.below(size);
  const left = at(drawFactor(random), 0);
  const right: Surface['mean'] =
    count > 1 ? at(drawFactor(random), 1) : (terms) => Math.tanh(terms[term]);
  const parts: Surface['mean'][] = [
    ...repeat(count, (j) => at(drawShape(random), j)),
    (terms, forecast) => left(terms, forecast) * right(terms, forecast),
  ];
  const pilot = repeat(PILOT, () => ({
    terms: repeat(size, random.normal),
    forecast: known(repeat(count, random.normal)),
  }));
  const scaled = parts.map((part) => {
    const { centre, scale: own } = moments(pilot.map((unit) => part(unit.terms, unit.forecast)));
    const weight = (sign(random) * between(random, 0.6, 1.3) * scale) / Math.sqrt(parts.length);
    return { part, centre, weight: weight / own };
  });
  return {
    mean(terms, forecast) {
      let total = 0;
      for (const { part, centre, weight } of scaled)
        total += weight * (part(terms, forecast) - centre);
      return total;
    },
  };
}
