import { dot, type Points, readInput } from '@riesz/core';
import { solveRidge } from '../../simd/triangular';
import type { Component } from '../components';
import { type Derived, derive, selectFeatures, widen, withValues } from '../derived';
import { evaluate, type Feature, totals } from '../features';
import { gramOn } from '../gram';
import { maximiseLikelihood, type Model } from '../likelihood';
import { UNDETECTED } from '../price';
import type { Training } from '../training';
import { shapeOf } from '../variables';
import { describeSlope, linkOf, placeKnots } from './link';

/** A jump is no sharper than so many rows for each of its score's coefficients can place. */
const ROWS_TO_PLACE = 2;
const HALVINGS = 3;

/** The axes of the scores, which come last. */
export const scoreAxes = ({ variables, derived }: Training): number[] =>
  derived.map((_, k) => variables.length - derived.length + k);

/** A regression's rows with its slope in each score as further inputs. */
interface Sloped extends Pick<Training, 'variables' | 'derived' | 'points'> {
  /** How it moves with each coefficient of each score: its slope in that score, times a line. */
  readonly tangents: readonly (readonly Feature[])[];
}

/** A score that the regression does not use has no tangents. */
function addSlopes({ training, posterior }: Model): Sloped {
  const { variables, derived } = training;
  const slopes = scoreAxes(training).map((axis) => {
    const { input, knots, deviation } = variables[axis];
    const step = deviation * Math.min(...knots.slice(1).map((knot, k) => knot - knots[k]));
    const part = selectFeatures(posterior, (feature) => feature.some((own) => own.axis === axis));
    return { ...part, along: { input, step } };
  });
  const points = widen({ variables, derived: slopes }, training.points);
  const added = slopes.map((_, k) =>
    describeSlope(points, training.points.inputs.length + k, variables.length + k),
  );
  const tangents = derived.map(({ features }, k) =>
    slopes[k].features.length > 0
      ? features.map((line) => [...line, ...added[k].line.factors])
      : [],
  );
  return {
    variables: [...variables, ...added],
    derived: [...derived, ...slopes],
    points,
    tangents,
  };
}

/** A score's coefficients have errors too, and the weights must balance what those do to the regression. */
export function tangentComponents(
  model: Model,
): Omit<Sloped, 'tangents'> & { tangents: Component[] } {
  const { tangents, ...sloped } = addSlopes(model);
  const variance = (UNDETECTED * model.posterior.noise) / model.training.size;
  const components = tangents.map((own): Component => ({
    kind: 'pooled',
    variance,
    terms: own.map((feature) => ({
      shapes: feature.map((factor) => shapeOf({ ...factor, share: 1 })),
      share: 1,
    })),
  }));
  return { ...sloped, tangents: components.filter(({ terms }) => terms.length > 0) };
}

function withScores(training: Training, derived: readonly Derived[]): Training {
  const { variables, q } = training;
  const points = scoreAxes(training).reduce<Points>(
    (all, axis, k) => withValues(all, variables[axis].input, derive(variables, derived[k], all)),
    training.points,
  );
  return { ...training, derived, points, gram: gramOn(points, q) };
}

/**
 * A Gauss–Newton step in the scores' coefficients and the regression's together, and what it gains in
 * deviance. Each coefficient's prior is its own size, so that needless covariates fade from a score.
 */
export function turn(model: Model): Model & { gain: number } {
  const { training, posterior } = model;
  const { variables, derived, q, y } = training;
  const { variables: axes, points, tangents } = addSlopes(model);
  const design = { axes, features: [...posterior.features, ...tangents.flat()] };
  // A slope is standardised, so each coefficient is measured in units of its score's slope.
  const units = derived.map((_, k) => axes[variables.length + k].deviation);
  const own = derived.map(({ coefficients }, k) =>
    tangents[k].map((_, f) => coefficients[f] * units[k]),
  );
  const priors = own.flatMap((w) => {
    const spare = (0.1 * w.reduce((all, value) => all + value * value, 0)) / w.length;
    return w.map((value) => posterior.noise / (value * value + spare));
  });
  const ridge = Float64Array.from([...posterior.penalties, ...priors]);
  const current = Float64Array.from([...posterior.coefficients, ...own.flat()]);
  const pull = totals(design, points, posterior.residuals).map((t, f) => t - ridge[f] * current[f]);
  const { solution } = solveRidge(gramOn(points, q)(design), ridge, pull);
  const deviance = (residuals: Float64Array, values: Float64Array): number =>
    (dot(
      residuals,
      residuals.map((value, j) => value / q[j]),
    ) +
      dot(
        values,
        values.map((value, f) => value * ridge[f]),
      )) /
    posterior.noise;
  const before = deviance(posterior.residuals, current);
  for (let halvings = 0; halvings <= HALVINGS; halvings++) {
    const values = current.map((value, f) => value + solution[f] / 2 ** halvings);
    let at = posterior.features.length;
    const coefficients = values.slice(0, at);
    const turned = withScores(
      training,
      derived.map((score, k) =>
        own[k].length === 0
          ? score
          : {
              ...score,
              coefficients: values
                .slice(at, (at += own[k].length))
                .map((value) => value / units[k]),
            },
      ),
    );
    const fitted = evaluate(posterior, coefficients, turned.points);
    const residuals = fitted.map((value, j) => q[j] * (y[j] - value));
    const gain = before - deviance(residuals, values);
    if (gain > 0)
      return { training: turned, posterior: { ...posterior, coefficients, residuals }, gain };
  }
  return { ...model, gain: 0 };
}

/** Places each score's knots along its link, and learns the sizes again. */
export function relink({ training, posterior }: Model): Model {
  const { points, q, derived } = training;
  const variables = [...training.variables];
  scoreAxes(training).forEach((axis, k) => {
    const part = selectFeatures(posterior, (own) => own.length === 1 && own[0].axis === axis);
    const link = {
      axis: variables[axis],
      fewest: ROWS_TO_PLACE * derived[k].features.length,
      at: linkOf(training.variables, axis, part, points),
    };
    const { input } = link.axis;
    variables[axis] = { ...variables[axis], ...placeKnots(readInput(points, input), input, link) };
  });
  const placed = { ...training, variables, gram: gramOn(points, q) };
  return { training: placed, posterior: maximiseLikelihood(placed, posterior) };
}
