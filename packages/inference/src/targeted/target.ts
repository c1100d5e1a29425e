import type { Fit, Points } from '@riesz/core';
import { entryOf, type Root, stagesBelow } from '@riesz/core/engine';
import {
  fittedOf,
  type Regressions,
  representerAt,
  residualsOf,
  rowsOf,
  type Sample,
  scopeOf,
  targetOf,
  weightsOf,
} from '@riesz/regression';
import type { Ranges } from './ranges';
import { linearUpdate, logisticUpdate } from './update';

export interface Targeted {
  readonly regressions: Regressions;
  /** By regression: its updated target minus its updated fit, which the representer averages to zero. */
  readonly residuals: ReadonlyMap<string, Float64Array>;
}

/** The clever-covariate updates of one mean on one held-out fold, from the outcome to the root. */
export function target(
  heldOut: Sample,
  root: Root,
  fits: Regressions,
  representers: ReadonlyMap<string, Fit>,
  ranges: Ranges,
): Targeted {
  const regressions = new Map(fits);
  const residuals = new Map<string, Float64Array>();
  const scope = scopeOf(heldOut, regressions, 'held-out');
  for (const stage of stagesBelow(heldOut.graph, root).reverse()) {
    const rows = rowsOf(heldOut, stage);
    const [{ fit }, along] = [entryOf(fits, stage.name), entryOf(representers, stage.name)];
    const evidence = {
      target: targetOf(stage, rows, scope),
      fitted: fittedOf(stage, rows, scope),
      representer: representerAt(heldOut, 'held-out', stage, along, rows),
      weights: weightsOf(heldOut, rows),
    };
    const range = ranges.get(stage.name);
    const update = range ? logisticUpdate(evidence, range) : linearUpdate(evidence);
    const predict = (points: Points): Float64Array =>
      update(fit.predict(points), along.predict(points));
    regressions.set(stage.name, { stage, fit: { summary: fit.summary, predict } });
    residuals.set(
      stage.name,
      residualsOf(stage, evidence.target, update(evidence.fitted, evidence.representer)),
    );
  }
  return { regressions, residuals };
}
