import { type Fit, type Points, RieszError, type Role } from '@riesz/core';
import { lookUp, type Scope, type Stage } from '@riesz/core/engine';
import { firstNotFinite } from './finite';
import { pointsOf, representerInputs } from './points';
import { type Sample, unitsAt } from './sample/sample';
import { describeFit } from './training';

export interface FittedRegression {
  readonly stage: Stage;
  readonly fit: Fit;
  /** For a quantile, the bandwidth of the kernel that weights its representer. */
  readonly bandwidth?: number;
}

/** The fitted regressions by name. */
export type Regressions = ReadonlyMap<string, FittedRegression>;

/** Rows that the fits have trained on get out-of-bag values, where a learner has them. */
export type Side = 'training' | 'held-out';

function predict(
  sample: Sample,
  side: Side,
  stage: Stage,
  role: Role,
  fit: Fit,
  points: Points,
): Float64Array {
  const { rows } = points;
  if (rows.length === 0) return new Float64Array(0);
  const values =
    side === 'training' && fit.outOfBag
      ? fit.outOfBag(points, unitsAt(sample, rows))
      : fit.predict(points);
  const i = firstNotFinite(values, rows.length);
  if (i < 0) return values;
  throw new RieszError(
    'not-finite',
    `The value of ${describeFit(stage, role)} is ${values[i]} at ${sample.frame.describeRow(rows[i])} (learner: ${fit.summary.learner}). Check its formula and the scale of its inputs, or use another learner.`,
  );
}

/** The scope in which a formula's calls are answered by fitted regressions. */
export function scopeOf(
  sample: Sample,
  regressions: Regressions,
  side: Side,
  parameters?: Scope['parameters'],
): Scope {
  return {
    frame: sample.frame,
    parameters,
    predict({ regression, rows, set }) {
      const { stage, fit } = lookUp(regressions, regression);
      return predict(
        sample,
        side,
        stage,
        'regression',
        fit,
        pointsOf(sample, stage, stage.given, rows, set),
      );
    },
  };
}

/** A representer's values at observed rows. */
export function representerAt(
  sample: Sample,
  side: Side,
  stage: Stage,
  fit: Fit,
  rows: Int32Array,
): Float64Array {
  return predict(
    sample,
    side,
    stage,
    'representer',
    fit,
    pointsOf(sample, stage, representerInputs(stage), rows),
  );
}
