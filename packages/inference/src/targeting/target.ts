import { type Fit, type Points, rules } from '@riesz/core';
import { lookUp, stagesBelow } from '@riesz/core/engine';
import { ridge } from '@riesz/learners';
import {
  fitRepresenters,
  fittedOf,
  type Regressions,
  representerAt,
  rowsOf,
  type Sample,
  scopeOf,
  targetOf,
  weightsOf,
} from '@riesz/regression';
import type { Extension, RootFits } from '../plan/extension';
import { checkLinear } from '../prepare/linear';
import { findRanges, type Ranges } from './ranges';
import { linearUpdate, logisticUpdate } from './update';

/** Balanced weights exist only at the observed rows, so the update moves along linear representers. */
function linearDirections(sample: Sample, { root, regressions }: RootFits): Map<string, Fit> {
  const training = { sample, learnerOf: () => ridge(), seed: 0, cache: new Map() };
  return fitRepresenters(training, regressions, root);
}

/** The clever-covariate updates of one mean on one held-out fold, from the outcome to the root. */
function updateRegressions(heldOut: Sample, rootFits: RootFits, ranges: Ranges): Regressions {
  const { root, regressions: fits, representers, balanced } = rootFits;
  const directions = balanced ? linearDirections(heldOut, rootFits) : representers;
  const regressions = new Map(fits);
  const scope = scopeOf(heldOut, regressions, 'held-out');
  for (const stage of stagesBelow(heldOut.graph, root).reverse()) {
    const rows = rowsOf(heldOut, stage);
    const [{ fit }, along] = [lookUp(fits, stage.name), lookUp(directions, stage.name)];
    const observed = (own: Fit): Float64Array =>
      representerAt(heldOut, 'held-out', stage, own, rows);
    const evidence = {
      target: targetOf(stage, rows, scope),
      fitted: fittedOf(stage, rows, scope),
      representer: observed(lookUp(representers, stage.name)),
      direction: observed(along),
      weights: weightsOf(heldOut, rows),
    };
    const range = ranges.get(stage.name);
    const update = range ? logisticUpdate(evidence, range) : linearUpdate(evidence);
    const predict = (points: Points): Float64Array =>
      update(fit.predict(points), along.predict(points));
    regressions.set(stage.name, { stage, fit: { summary: fit.summary, predict } });
  }
  return regressions;
}

/** Moves each regression until its representer averages its residuals to zero. */
export const targeting: Extension<Ranges> = {
  name: 'targeting',
  rule: rules.rule(
    'a map of ranges',
    (value) => value instanceof Map && [...value.values()].every(Array.isArray),
  ),
  request({ sample, settings }) {
    if (settings.method !== 'targeted') return undefined;
    checkLinear(sample.graph, 'Targeting', 'Use method "debiased".');
    return findRanges(sample, settings.bounds);
  },
  open: (ranges, { sample }) => ({
    adjust: (fits) => ({ ...fits, regressions: updateRegressions(sample, fits, ranges) }),
  }),
};
