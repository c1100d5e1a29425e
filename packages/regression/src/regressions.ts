import { type Fit, RieszError } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { type Stage, titleOf } from '@riesz/core/engine';
import { bandwidthOf } from './density';
import { knownFit } from './known';
import { pointsOf, representerInputs } from './points';
import { type FittedRegression, type Regressions, scopeOf } from './predict';
import { fittedOf, targetOf } from './residuals';
import { rowsOf, type Sample, unitsAt, weightsOf } from './sample/sample';
import { solve, type Training } from './training';

function checkTrainable(
  sample: Sample,
  stage: Stage,
  rows: Int32Array,
  target: Float64Array,
): void {
  if (rows.length === 0) {
    throw new RieszError(
      'too-few-units',
      `The subgroup of ${titleOf(stage)} is a single unit or cluster, or lies in a single fold, so nothing is left to train on when it is held out. Widen the subgroup, or use smaller clusters.`,
    );
  }
  const outside =
    stage.loss.kind === 'logit' ? target.findIndex((value) => value < 0 || value > 1) : -1;
  if (outside < 0) return;
  throw new RieszError(
    'invalid-target',
    `The logit link of ${titleOf(stage)} needs a target between 0 and 1, but it is ${target[outside]} at ${sample.frame.describeRow(rows[outside])}. Remove the link, or give it also to the regressions inside the target.`,
  );
}

function fitRegression(
  training: Training,
  stage: Stage,
  rows: Int32Array,
  target: Float64Array,
): Fit {
  if (stage.known) return knownFit(stage.known);
  const { sample } = training;
  const q = weightsOf(sample, rows);
  const points = pointsOf(sample, stage, representerInputs(stage), rows);
  const problem = {
    role: 'regression',
    loss: stage.loss,
    points,
    q,
    l: sample.weights ? product(q, target) : target,
    units: unitsAt(sample, rows),
  } as const;
  return solve(
    training,
    stage,
    problem,
    stage.instruments && pointsOf(sample, stage, stage.given, rows),
  );
}

/** The forward pass: each regression is fitted to its formula in the regressions before it. */
export function fitRegressions(training: Training): Regressions {
  const { sample } = training;
  const regressions = new Map<string, FittedRegression>();
  const scope = scopeOf(sample, regressions, 'training');
  for (const stage of sample.graph.stages) {
    const rows = rowsOf(sample, stage);
    const target = targetOf(stage, rows, scope);
    checkTrainable(sample, stage, rows, target);
    const fit = fitRegression(training, stage, rows, target);
    regressions.set(stage.name, { stage, fit });
    if (stage.loss.kind !== 'quantile') continue;
    const residuals = fittedOf(stage, rows, scope).map((fitted, i) => target[i] - fitted);
    const bandwidth = bandwidthOf(stage, residuals, weightsOf(sample, rows), unitsAt(sample, rows));
    regressions.set(stage.name, { stage, fit, bandwidth });
  }
  return regressions;
}
