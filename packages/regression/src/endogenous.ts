import { dot, type Fit, gather, type Points } from '@riesz/core';
import { addScaled, product } from '@riesz/core/columns';
import { type EndogenousPart, exogenousInputs, type Stage } from '@riesz/core/engine';
import type { Use } from './assemble';
import { knownFit, NO_WEIGHTS } from './known';
import { pointsOf } from './points';
import { representerAt, type Side } from './predict';
import { declaredBy } from './recorded';
import { rowsOf, type Sample } from './sample/sample';

// An instrumented regression is f = Σ θₖ φₖ + g, with terms φ in its endogenous inputs and a function g
// of the others. θ is solved before the folds, so a learner meets only g, an ordinary regression.

const addTerms = (
  { terms }: EndogenousPart,
  sign: number,
  points: Points,
  values: Float64Array,
): Float64Array =>
  terms.reduce<Float64Array>(
    (total, { of, coefficient }) =>
      addScaled(total, sign * coefficient, knownFit(of).predict(points)),
    values.slice(),
  );

/** A fit on the exogenous inputs, read at points that have more, with something added to its values. */
function extend(
  stage: Stage,
  fit: Fit,
  add: (points: Points, values: Float64Array) => Float64Array,
): Fit {
  const names = exogenousInputs(stage);
  const narrow = ({ inputs, rows, replaced }: Points): Points => {
    const kept = names.map((name) => inputs.findIndex((input) => input.name === name));
    return { inputs: kept.map((k) => inputs[k]), rows, replaced: kept.map((k) => replaced[k]) };
  };
  const outOfBag = fit.outOfBag?.bind(fit);
  return {
    ...declaredBy(fit),
    predict: (points) => add(points, fit.predict(narrow(points))),
    outOfBag: outOfBag && ((points, units) => add(points, outOfBag(narrow(points), units))),
  };
}

/** The target of g. */
export function lessEndogenous(sample: Sample, stage: Stage, target: Float64Array): Float64Array {
  if (!stage.endogenous) return target;
  const observed = pointsOf(sample, stage, stage.given, rowsOf(sample, stage));
  return addTerms(stage.endogenous, -1, observed, target);
}

/** f, from the fit of g. */
export function withEndogenous(stage: Stage, fit: Fit): Fit {
  const { endogenous } = stage;
  if (!endogenous) return fit;
  return extend(stage, fit, (points, values) => addTerms(endogenous, 1, points, values));
}

/** The uses of f as uses of g. Those that differ only in endogenous inputs then cancel. */
export function exogenousUses(stage: Stage, uses: readonly Use[]): readonly Use[] {
  if (!stage.endogenous) return uses;
  const names = exogenousInputs(stage);
  return uses.map((use) => ({
    ...use,
    set: new Map([...use.set].filter(([name]) => names.includes(name))),
  }));
}

/**
 * The representer of f, from the representer α of g. A coefficient moves the estimate by what the
 * uses make of its term, less the mean of α φ, which g takes back. Its own representer is added
 * that many times.
 */
export function withInstruments(
  { sample, side }: { sample: Sample; side: Side },
  stage: Stage,
  q: Float64Array,
  uses: readonly Use[],
  fit: Fit,
): Fit {
  if (!stage.endogenous) return fit;
  const { terms, inflation } = stage.endogenous;
  const rows = rowsOf(sample, stage);
  const alpha = extend(stage, fit, (_, values) => values);
  const taken = product(q, representerAt(sample, side, stage, alpha, rows));
  const slopes = terms.map(({ of }) => {
    const at = (own: Int32Array, set?: Use['set']): Float64Array =>
      knownFit(of).predict(pointsOf(sample, stage, stage.given, own, set));
    const used = uses.reduce((total, use) => total + dot(use.l, at(use.rows, use.set)), 0);
    return used - dot(taken, at(rows));
  });
  const whole = extend(stage, fit, (points, values) =>
    terms.reduce<Float64Array>(
      (total, { representer }, k) => addScaled(total, slopes[k], gather(representer, points.rows)),
      values.slice(),
    ),
  );
  const summary = fit === NO_WEIGHTS ? { learner: 'instruments' } : fit.summary;
  return { ...whole, summary, inflation: Math.max(inflation, fit.inflation ?? 1) };
}
