import type { Random } from '@riesz/core';
import { between, dot, moments, pick, repeat, sparseWeights } from './choices';
import { type Covariate, drawCovariates, recordCovariates, type Value } from './covariates';
import { drawFactor, drawShape, line, type Shape } from './shapes';

/** The covariates measured before any treatment, and the terms through which they act. */
export interface Baseline {
  /** Those that matter come first. */
  readonly covariates: readonly Covariate[];
  /** How many matter. */
  readonly active: number;
  /** The number of terms. */
  readonly size: number;
  /** A unit's terms, each with a mean near 0 and a variance near 1. */
  terms(values: readonly Value[]): number[];
}

type Contribution = (inputs: readonly number[]) => number;

/** Units on which the terms are standardised. */
const PILOT = 300;

/** Steps, bends and waves of single covariates, products of pairs, and a shape of a weighted sum. */
function drawTerms(random: Random, active: readonly Covariate[]): Contribution[] {
  const shaped = (j: number, draw: (random: Random) => Shape): Contribution => {
    const shape = active[j].nominal ? line : draw(random);
    return (inputs) => shape(inputs[j], 0);
  };
  const product = (): Contribution => {
    const [left, right] = random
      .shuffle(repeat(active.length, (j) => j))
      .slice(0, 2)
      .map((j) => shaped(j, drawFactor));
    return (inputs) => left(inputs) * right(inputs);
  };
  const ridge = (): Contribution => {
    const weights = sparseWeights(random, active.length, pick(random, [2, 3, active.length]), 1);
    const shape = pick(random, [line, drawShape(random)]);
    return (inputs) => shape(dot(weights, inputs), 0);
  };
  return [
    ...repeat(Math.min(active.length, 3 + random.below(4)), (j) => shaped(j, drawShape)),
    ...repeat(1 + random.below(2), product),
    ...repeat(random.below(2), ridge),
  ];
}

/** From 5 to 60 covariates, as often under 17 as over, of which 3 to 10 matter. */
export function drawBaseline(random: Random): Baseline {
  const covariates = drawCovariates(random, Math.round(5 * 12 ** between(random, 0, 1)));
  const active = covariates.slice(0, 3 + random.below(8));
  const terms = drawTerms(random, active);
  const read = (values: readonly Value[]): number[] =>
    active.map((covariate, j) => covariate.read(values[j]));
  const pilot = repeat(PILOT, () => read(recordCovariates(active, random.normal(), random.normal)));
  const scales = terms.map((term) => moments(pilot.map(term)));
  return {
    covariates,
    active: active.length,
    size: terms.length,
    terms(values) {
      const inputs = read(values);
      return terms.map((term, k) => (term(inputs) - scales[k].centre) / scales[k].scale);
    },
  };
}
