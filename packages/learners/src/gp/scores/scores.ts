import { dot, sum } from '@riesz/core';
import { withInput } from '../../problem/inputs';
import { MOST_CROSSED } from '../cells';
import { correlate } from '../clustering';
import { nameProduct, sparse } from '../components';
import { derive } from '../derived';
import { type Feature, totals } from '../features';
import { gramOn } from '../gram';
import { maximiseLikelihood, type Model } from '../likelihood';
import { DIRECTION, isHopeless, predictiveLoss } from '../price';
import type { Training } from '../training';
import { describeScore } from './link';
import { createScout } from './scout';
import { relink, turn } from './turn';

const MOST_LINES = 48;
const ROWS_A_LINE = 10;
/** In standard errors: what a score must save of the squared residuals. */
const VUONG = 2.5;
/** In deviance: what a turn must gain for each score, to be followed by another. */
const LEAST_GAIN = 3;
const MOST_TURNS = 3;
const ROUNDS = 4;
/** In deviance: what the scout gains by chance, for each line that it may use. */
const CHANCE_A_LINE = 2;

/** The lines that a score may have: those most correlated with the target. */
function chooseLines({ variables, points, l, size }: Training): Feature[] {
  const features = variables.flatMap(({ treatment, idle, line, score }) =>
    treatment || idle || score ? [] : line.factors.map((factor) => [factor]),
  );
  const products = totals({ axes: variables, features }, points, l);
  return [...features.keys()]
    .sort((a, b) => Math.abs(products[b]) - Math.abs(products[a]))
    .slice(0, Math.min(MOST_LINES, size / ROWS_A_LINE))
    .map((f) => features[f]);
}

/** The regression with a curve in a further score, and one in each arm too. */
function addScore(
  { training, posterior }: Model,
  features: readonly Feature[],
  coefficients: Float64Array,
): Model {
  const { variables, derived, units, q, clustering } = training;
  const score = { features, coefficients };
  const values = derive(variables, score, training.points);
  const variable = describeScore(values, training.points.inputs.length, variables.length);
  const points = withInput(training.points, '', values);
  const wider = {
    ...training,
    points,
    variables: [...variables, variable],
    derived: [...derived, score],
    gram: gramOn(points, q),
    clustering: {
      ...clustering,
      correlations: [...clustering.correlations, correlate(units, values)],
    },
  };
  const { curve, smooth } = variable;
  const arms = variables.flatMap((own) => (own.idle ? [] : own.arms)).slice(-2 * MOST_CROSSED);
  const links = [[curve], [smooth], ...arms.map((arm) => [arm, smooth])];
  const { noise } = posterior;
  const components = [...posterior.components, ...links.map((shapes) => sparse(shapes, noise))];
  return { training: wider, posterior: maximiseLikelihood(wider, { components, noise }) };
}

/** A regression's coefficient on each of some lines. */
function slopesOf(
  { posterior: { features, coefficients } }: Model,
  lines: readonly Feature[],
): Float64Array {
  const slopes = new Map(features.map((own, f) => [nameProduct(own), coefficients[f]]));
  return Float64Array.from(lines, (line) => slopes.get(nameProduct(line)) ?? 0);
}

/** Turns the scores and moves their knots, while that pays. */
function polish(start: Model, rounds: number): Model {
  const least = LEAST_GAIN * start.training.derived.length;
  let model = start;
  for (let round = 0; round < rounds; round++) {
    let [turned, gain] = [model, Infinity];
    for (let turns = 0; turns < MOST_TURNS && gain > least; turns++)
      ({ gain, ...turned } = turn(turned));
    const next = relink(turned);
    const gained = predictiveLoss(model) - predictiveLoss(next);
    if (gained > 0) model = next;
    if (gained < 2 * least) break;
  }
  return model;
}

export const polishScores = (model: Model): Model =>
  model.training.derived.length > 0 ? polish(model, ROUNDS) : model;

/** Vuong's test, which a curve that only picks out a rare event or an outlier cannot pass. */
function isClearlyBetter({ training, posterior }: Model, { posterior: rival }: Model): boolean {
  const savings = rival.residuals.map(
    (own, j) => (own ** 2 - posterior.residuals[j] ** 2) / training.q[j],
  );
  return sum(savings) > VUONG * Math.sqrt(dot(savings, savings));
}

/**
 * Risks, counts and earnings are often curves or jumps in a few sums of many covariates, which no few
 * products can follow. This adds such scores, a few at a time, for as long as they pay for themselves.
 */
export function addScores(start: Model, rival = Infinity): Model {
  const lines = chooseLines(start.training);
  if (lines.length < 2) return start;
  const scout = createScout(start.training, lines);
  // Each turn costs the square of their number, so that grows slowly with the rows.
  const most = 2 + start.training.size ** 0.25;
  /** The regression with some more scores, as far as the scout sights any that could reach the rival. */
  const addSighted = (model: Model, count: number): Model => {
    if (count < 1 || model.training.derived.length >= most) return model;
    const { residuals, noise } = model.posterior;
    const { gain, coefficients } = scout(residuals, slopesOf(model, lines));
    const isSighted = gain / noise > CHANCE_A_LINE * lines.length + DIRECTION;
    return isSighted && !isHopeless(predictiveLoss(model) - rival, gain / noise, ROUNDS)
      ? addSighted(addScore(model, lines, coefficients), count - 1)
      : model;
  };
  let model = start;
  for (;;) {
    const sighted = addSighted(model, Math.max(1, model.training.derived.length / 2));
    const wider = sighted === model ? model : polish(sighted, 1);
    if (!(predictiveLoss(wider) < predictiveLoss(model) && isClearlyBetter(wider, model))) break;
    model = wider;
  }
  const gained = predictiveLoss(start) - predictiveLoss(model);
  if (isHopeless(predictiveLoss(model) - rival, gained, 1 / 2)) return start;
  return model === start ? start : polish(model, ROUNDS);
}

/**
 * A curve in the regression's own lines, in their place: a single index, as counts and earnings often
 * have. Its direction is then learned from its slope too, and not only from its bends.
 */
export function bendLines(start: Model, rival = Infinity): Model {
  const { training, posterior } = start;
  const lines = chooseLines(training);
  const slopes = slopesOf(start, lines);
  if (slopes.filter(Boolean).length < 2) return start;
  const others = posterior.components.filter(
    ({ kind, terms: [{ shapes }] }) =>
      kind === 'fixed' ||
      shapes.length > 1 ||
      !lines.some(([{ axis }]) => shapes[0] === training.variables[axis].line),
  );
  const bent = addScore(
    { training, posterior: { ...posterior, components: others } },
    lines,
    slopes,
  );
  const gain = training.size * Math.log(posterior.noise / bent.posterior.noise);
  if (!(gain > DIRECTION) || isHopeless(predictiveLoss(start) - rival, gain, ROUNDS)) return start;
  const polished = polish(bent, ROUNDS);
  return isClearlyBetter(polished, start) ? polished : start;
}
