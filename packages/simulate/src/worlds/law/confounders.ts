import type { Random } from '@riesz/core';
import { between, dot, moments, pick, repeat, sign, sparseWeights } from './choices';
import { bend, bump, drawShape, line, step, wave } from './shapes';

type Inputs = readonly number[];

/** The one function of the covariates that drives both the treatment and the outcome. */
export type Confounder = (inputs: Inputs) => number;

/** Draws a confounder, given a sample of its inputs, which are standard normal and correlated. */
export type DrawConfounder = (random: Random, pilot: readonly Inputs[]) => Confounder;

/** The same function, with mean 0 and variance 1 on the pilot. */
export function standardise(confounder: Confounder, pilot: readonly Inputs[]): Confounder {
  const { centre, scale } = moments(pilot.map(confounder));
  return (inputs) => (confounder(inputs) - centre) / scale;
}

const sumOf =
  (parts: readonly Confounder[]): Confounder =>
  (inputs) =>
    parts.reduce((total, part) => total + part(inputs), 0);

/** Two curves or jumps, each in a weighted sum of 4 to 7 covariates. */
export const scores: DrawConfounder = (random, pilot) =>
  sumOf(
    repeat(2, () => {
      const weights = sparseWeights(random, pilot[0].length, 4 + random.below(4), 1);
      const score = standardise((inputs) => dot(weights, inputs), pilot);
      const [shape, direction] = [
        pick(random, [step, step, wave, bend, bump])(random),
        sign(random),
      ];
      return standardise((inputs) => direction * shape(score(inputs), 0), pilot);
    }),
  );

/** Each split leaves from 30% to 70% of its node on one side. */
function growTree(random: Random, node: readonly Inputs[], depth: number): Confounder {
  if (depth === 0) {
    const value = random.normal();
    return () => value;
  }
  const input = random.below(node[0].length);
  const ordered = [...node].sort((a, b) => a[input] - b[input]);
  const place = Math.floor(between(random, 0.3, 0.7) * node.length);
  const cut = ordered[place][input];
  const [low, high] = [ordered.slice(0, place), ordered.slice(place)].map((side) =>
    growTree(random, side, depth - 1),
  );
  return (inputs) => (inputs[input] < cut ? low : high)(inputs);
}

/** Two trees of depth 4. */
export const trees: DrawConfounder = (random, pilot) =>
  sumOf(repeat(2, () => growTree(random, pilot, 4)));

const HIDDEN = 8;

/** A network with two hidden layers, whose units have inputs wide enough to bend them. */
export const network: DrawConfounder = (random, pilot) => {
  const activate = pick(random, [Math.tanh, (sum: number) => Math.max(0, sum)]);
  const drawLayer = (sample: readonly Inputs[]): ((inputs: Inputs) => number[]) => {
    const units = repeat(HIDDEN, () => {
      const [weights, offset] = [repeat(sample[0].length, random.normal), random.normal()];
      const sum = standardise((inputs) => dot(weights, inputs), sample);
      return (inputs: Inputs) => activate(2 * sum(inputs) + offset);
    });
    return (inputs) => units.map((unit) => unit(inputs));
  };
  const first = drawLayer(pilot);
  const second = drawLayer(pilot.map(first));
  const weights = repeat(HIDDEN, random.normal);
  return (inputs) => dot(weights, second(first(inputs)));
};

/** A term in each input, of which most are lines. */
export const additive: DrawConfounder = (random, pilot) =>
  sumOf(
    repeat(pilot[0].length, (j) => {
      const shape = pick(random, [line, line, drawShape(random)]);
      const term = standardise((inputs) => shape(inputs[j], 0), pilot);
      const weight = sign(random) * between(random, 0.5, 1);
      return (inputs) => weight * term(inputs);
    }),
  );
