import {
  deriveSeed,
  gather,
  type Learner,
  type LearnerSpec,
  positionsWhere,
  type Problem,
  type Product,
  takePoints,
  takeProblem,
  type Writer,
} from '@riesz/core';
import { gatherRows, product, scatter } from '@riesz/core/columns';
import type { Stage } from '@riesz/core/engine';
import { learnerFrom } from '@riesz/learners';
import { rowsOf, weightsOf } from '@riesz/regression';
import { dealFolds, stratify } from '../crossfit/folds';
import { splitRoles } from '../plan/learners';
import { pointsAt, type TracedInput } from '../prediction/inputs';
import { simplify, writeFit } from '../prediction/write';
import type { Study } from '../prepare/prepare';

const FOLDS = 5;

/** The regression of the outcome, before it is debiased. */
export interface FirstFit {
  readonly learner: Learner;
  readonly products: readonly Product[];
  /** On the regression's rows. */
  readonly residuals: Float64Array;
}

/** The mean of the folds' fits, with held-out residuals. Least squares needs no folds. */
export function fitOutcome(
  { sample, settings }: Study,
  stage: Stage,
  { outcome, surrogates }: { outcome: string; surrogates: readonly string[] },
  inputs: readonly TracedInput[],
  add: Writer,
): FirstFit {
  const learner = learnerFrom(splitRoles(settings.learner).regression as LearnerSpec);
  const rows = rowsOf(sample, stage);
  const [q, target] = [weightsOf(sample, rows), gather(sample.frame.column(outcome).values, rows)];
  const problem: Problem = {
    role: 'regression',
    loss: { kind: 'squared' },
    points: pointsAt(inputs, rows),
    q,
    l: product(q, target),
    units: gatherRows(sample.units, rows),
  };
  const context = {
    seed: deriveSeed(settings.seed, 'index'),
    cache: new Map(),
    averaged: surrogates,
  };
  const shared = { ...context, hyperparameters: learner.learn?.(problem, context) };
  const overfits = shared.hyperparameters && learner.overfits?.(shared.hyperparameters);
  const count = learner.parametric ? 1 : FOLDS;
  const folds = gatherRows(
    Int32Array.from(dealFolds(stratify(sample), count, settings.seed, 0)),
    problem.units,
  );
  const used = [...new Set(folds)];

  const fitted = new Float64Array(rows.length);
  const products = used.flatMap((fold) => {
    const heldOut = positionsWhere(rows.length, (j) => folds[j] === fold);
    const others = positionsWhere(rows.length, (j) => count === 1 || folds[j] !== fold);
    const training = takeProblem(problem, others);
    const hyperparameters = overfits ? learner.learn?.(training, shared) : shared.hyperparameters;
    const fit = learner.fit(training, { ...shared, hyperparameters });
    scatter(fit.predict(takePoints(problem.points, heldOut)), heldOut, fitted);
    return writeFit(add, fit).map(([own, ...values]): Product => [own / used.length, ...values]);
  });
  return {
    learner,
    products: simplify(products),
    residuals: target.map((value, j) => value - fitted[j]),
  };
}
