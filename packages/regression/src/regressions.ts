import { type Fit, type Problem, RieszError, type Role } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { exogenousInputs, mentioned, type Stage, termTitle } from '@riesz/core/engine';
import { chooseBandwidth } from './density';
import { lessEndogenous, withEndogenous } from './endogenous';
import { knownFit } from './known';
import { pointsOf } from './points';
import { type FittedRegression, type Regressions, scopeOf } from './predict';
import { fittedOf, targetOf } from './residuals';
import { rowsOf, type Sample, unitsAt, weightsOf } from './sample/sample';
import { fitLike } from './sharing';
import { hyperparametersFor, type Learned, solve, type Training, withLearner } from './training';

function checkTrainable(
  sample: Sample,
  stage: Stage,
  rows: Int32Array,
  target: Float64Array,
): void {
  if (rows.length === 0) {
    throw new RieszError(
      'too-few-units',
      `The subgroup of ${termTitle(stage)} is a single unit or cluster, or lies in a single fold, so nothing is left to train on when it is held out. Widen the subgroup, or use smaller clusters.`,
    );
  }
  const outside =
    stage.loss.kind === 'logit' ? target.findIndex((value) => value < 0 || value > 1) : -1;
  if (outside < 0) return;
  throw new RieszError(
    'invalid-target',
    `The logit link of ${termTitle(stage)} needs a target between 0 and 1, but it is ${target[outside]} at ${sample.frame.describeRow(rows[outside])}. Remove the link, or give it also to the regressions inside the target.`,
  );
}

function regressionProblem(sample: Sample, stage: Stage, target: Float64Array): Problem {
  const rows = rowsOf(sample, stage);
  checkTrainable(sample, stage, rows, target);
  const q = weightsOf(sample, rows);
  const rest = lessEndogenous(sample, stage, target);
  return {
    role: 'regression',
    loss: stage.loss,
    points: pointsOf(sample, stage, exogenousInputs(stage), rows),
    q,
    l: sample.weights ? product(q, rest) : rest,
    units: unitsAt(sample, rows),
  };
}

/** Fits one regression to its target's values on its rows. `earlier` may hold the one that it is like. */
export function fitRegression(
  training: Training,
  stage: Stage,
  target: Float64Array,
  earlier?: Regressions,
): Fit {
  const { sample } = training;
  const problem = regressionProblem(sample, stage, target);
  if (stage.known) return knownFit(stage.known);
  // A line in another fit would not have this regression's own fixed effects.
  const leader = stage.like === undefined || stage.absorbed ? undefined : earlier?.get(stage.like);
  if (leader && training.learnerOf(stage, 'regression').learn) return fitLike(leader, problem);
  return withEndogenous(stage, solve(training, stage, problem));
}

/** What the learners in some roles learn from a regression's problem. A role that learns nothing shares the other's. */
export function learnRegression(
  training: Training,
  stage: Stage,
  target: Float64Array,
  roles: readonly Role[],
): Learned {
  const problem = regressionProblem(training.sample, stage, target);
  const called = mentioned(stage.of, 'call');
  const { stages } = training.sample.graph;
  const below = stages.filter(({ name }) => called.includes(name));
  const above = stages.filter(({ of }) => mentioned(of, 'call').includes(stage.name));
  const averaged = stage.given.filter((name) => above.some(({ given }) => !given.includes(name)));
  const learned = roles.map((role) =>
    withLearner(training, stage, role, (learner, context) => {
      const inner = below
        .filter((own) => training.learnerOf(own, role).name === learner.name)
        .flatMap((own) => hyperparametersFor(training, own, role) ?? []);
      return learner.learn?.(problem, { ...context, inner: [...new Set(inner)], averaged });
    }),
  );
  return { regression: learned[0], representer: learned.at(-1) };
}

/** Whether the hyperparameters of a regression would let it see rows that it is held out from. */
function overfits(training: Training, stage: Stage): boolean {
  const learned = training.hyperparameters?.get(stage.name)?.regression;
  if (!learned || stage.known) return false;
  return training.learnerOf(stage, 'regression').overfits?.(learned) ?? false;
}

/** What a fold does with a fit to a target, given the regressions before it: keeps it, or replaces it. */
export type Guard = (fitted: FittedRegression, target: Float64Array, earlier: Regressions) => Fit;

/**
 * The forward pass: each regression is fitted to its formula in the regressions before it. Where other
 * rows are held out, hyperparameters that overfit are learned again without them, and each fit has a guard.
 */
export function fitRegressions(given: Training, heldOut?: { readonly guard: Guard }): Regressions {
  const hyperparameters = new Map(given.hyperparameters);
  const training = { ...given, hyperparameters };
  const { sample } = training;
  const regressions = new Map<string, FittedRegression>();
  const scope = scopeOf(sample, regressions, 'training');
  for (const stage of sample.graph.stages) {
    const rows = rowsOf(sample, stage);
    const target = targetOf(stage, rows, scope);
    if (heldOut && overfits(training, stage))
      hyperparameters.set(stage.name, learnRegression(training, stage, target, ['regression']));
    const own = fitRegression(training, stage, target, regressions);
    const fit = heldOut?.guard({ stage, fit: own }, target, regressions) ?? own;
    regressions.set(stage.name, { stage, fit });
    if (stage.loss.kind !== 'quantile') continue;
    const residuals = fittedOf(stage, rows, scope).map((fitted, i) => target[i] - fitted);
    const bandwidth = chooseBandwidth(stage, stage.loss.level, residuals, weightsOf(sample, rows));
    regressions.set(stage.name, { stage, fit, bandwidth });
  }
  return regressions;
}
