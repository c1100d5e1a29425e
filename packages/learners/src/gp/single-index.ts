import { dot, type Points, sum } from '@riesz/core';
import { withInput } from '../problem/inputs';
import { solveRidge } from '../simd/triangular';
import { cellMeans, MOST_CROSSED } from './cells';
import { correlate } from './clustering';
import { type Component, sparse } from './components';
import type { Axis } from './factors';
import { evaluate, type Feature, totals } from './features';
import { gramOn } from './gram';
import { maximiseLikelihood, type Posterior } from './likelihood';
import type { Training } from './training';
import { describe, waves } from './variables';

/** A weighted sum of the covariates. */
export interface Index {
  readonly features: readonly Feature[];
  readonly coefficients: readonly number[];
}

/** A regression on an index, which is its training rows' last input. */
export interface Indexed {
  readonly index: Index;
  readonly training: Training;
  readonly posterior: Posterior;
}

/** A link is smooth, so each degree of its polynomial has a fifth of the last one's variance. */
const DEGREES = Array.from({ length: 8 }, (_, k) => 0.2 ** k);
/** In deviance: what a link must gain over the line to be pursued, and a turn to be followed. */
const LEAST_GAIN = { link: 20, turn: 2 };
/** In standard errors: what the curve must save of the line's squared residuals. */
const VUONG = 3;
const MOST_TURNS = 8;

export const withIndex = (axes: readonly Axis[], index: Index, points: Points): Points =>
  withInput(points, 'index', evaluate({ axes, ...index }, index.coefficients, points));

/** The regression on a curve in the index. Polynomials, one for each arm too, follow its tails. */
function fitLink(plain: Training, index: Index, noise: number): Indexed | undefined {
  const points = withIndex(plain.variables, index, plain.points);
  const [input, axis] = [plain.points.inputs.length, plain.variables.length];
  const described = describe(points, input, axis);
  if (!described) return undefined;
  const rough = { ...described, name: undefined };
  const { values } = points.inputs[input];
  const [low, high] = [Math.min, Math.max].map((extreme) => values.reduce((a, b) => extreme(a, b)));
  const [mean, deviation, ends] = [(low + high) / 2, (high - low) / 2, [-1, 1]];
  const placed = { input, mean, deviation, knots: ends, positions: ends, polynomial: true };
  const curve = waves(placed, axis + 1, points, DEGREES);
  const smooth = { ...rough, ...placed, line: curve, curve, smooth: curve };
  const own = correlate(plain.units, values);
  const { excess, correlations } = plain.clustering;
  const clustering = { excess, correlations: [...correlations, own, own] };
  const variables = [...plain.variables, rough, smooth];
  const training = { ...plain, points, variables, clustering, gram: gramOn(points, plain.q) };
  const arms = plain.variables.flatMap(({ arms }) => arms).slice(-2 * MOST_CROSSED);
  const links = [
    sparse([rough.curve], noise),
    ...[[curve], ...arms.map((arm) => [arm, curve])].map((shapes) => sparse(shapes, 1)),
  ];
  const components = [...cellMeans(plain.variables), ...links];
  return { index, training, posterior: maximiseLikelihood(training, { components, noise }) };
}

/** A Gauss–Newton step in the index's coefficients, with the link held still. */
function turn({ index, training: { points, q, variables }, posterior }: Indexed): Index {
  const { values } = points.inputs[points.inputs.length - 1];
  const { mean, deviation } = variables[variables.length - 1];
  const [low, high, h] = [mean - deviation, mean + deviation, deviation / 500];
  const [below, above] = [-h, h].map((shift) => {
    const moved = values.map((value) => Math.min(high - h, Math.max(low + h, value)) + shift);
    const replaced = [...points.replaced.slice(0, -1), moved];
    return evaluate(posterior, posterior.coefficients, { ...points, replaced });
  });
  const slopes = above.map((value, j) => (value - below[j]) / (2 * h));
  // The constant is free, since the link would take up a shift.
  const design = { axes: variables, features: [...index.features, []] };
  const weights = slopes.map((slope, j) => q[j] * slope * slope);
  const matrix = gramOn(points, weights)(design);
  const linear = totals(
    design,
    points,
    slopes.map((slope, j) => slope * posterior.residuals[j]),
  );
  // Each coefficient's prior is its own size, and a little of the others' so that none stays at zero.
  const squares = index.coefficients.map((value) => value * value);
  const spare = squares.reduce((sum, square) => sum + square) / (10 * squares.length);
  const ridge = Float64Array.from(
    [...squares.map((square) => square + spare), 1],
    (variance) => posterior.noise / variance,
  );
  index.coefficients.forEach((coefficient, f) => (linear[f] -= ridge[f] * coefficient));
  const { solution } = solveRidge(matrix, ridge, linear);
  return { ...index, coefficients: index.coefficients.map((value, f) => value + solution[f]) };
}

/**
 * Counts, earnings and probabilities are often a curve in one sum of many covariates, which no few
 * products can follow. This fits such a curve, starting from the linear regression, and gives up
 * once it cannot catch its rival.
 */
export function fitIndex(
  plain: Training,
  linear: Posterior,
  rival: Posterior,
): Indexed | undefined {
  const features = plain.variables.flatMap(({ treatment, line }) =>
    treatment ? [] : line.factors.map((factor) => [factor]),
  );
  const slopes = new Map(linear.features.map(([first], f) => [first, linear.coefficients[f]]));
  const coefficients = features.map(([factor]) => slopes.get(factor) ?? 0);
  if (coefficients.filter((value) => value !== 0).length < 2) return undefined;
  const gain = (from: Posterior, to: Posterior): number =>
    (plain.size * Math.log(from.noise / to.noise)) / (1 + plain.clustering.excess);

  let best = fitLink(plain, { features, coefficients }, linear.noise);
  if (!best || !(gain(linear, best.posterior) > LEAST_GAIN.link)) return undefined;
  for (let turns = 0, gained = Infinity; turns < MOST_TURNS && gained > LEAST_GAIN.turn; turns++) {
    // Gains fall from turn to turn.
    if (gained * (MOST_TURNS - turns) < gain(best.posterior, rival)) return undefined;
    const next = fitLink(plain, turn(best), best.posterior.noise);
    gained = next ? gain(best.posterior, next.posterior) : 0;
    if (next && gained > 0) best = next;
  }
  // Vuong's test, which a curve that only picks out a rare event or an outlier cannot pass.
  const { residuals } = best.posterior;
  const savings = linear.residuals.map((own, j) => (own ** 2 - residuals[j] ** 2) / plain.q[j]);
  if (!(sum(savings) > VUONG * Math.sqrt(dot(savings, savings)))) return undefined;
  // The index has seen every target, so the lines keep their variances and are still balanced.
  const lines = linear.components
    .filter(({ kind }) => kind === 'sparse')
    .map((line): Component => ({ ...line, kind: 'fixed' }));
  const components = [...best.posterior.components, ...lines];
  return { ...best, posterior: { ...best.posterior, components } };
}
