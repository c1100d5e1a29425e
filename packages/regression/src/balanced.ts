import {
  type Fit,
  type FitContext,
  gather,
  type Learner,
  positionsWhere,
  type Problem,
} from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { contains, type Root, type Scope } from '@riesz/core/engine';
import { NO_WEIGHTS } from './known';
import type { Regressions } from './predict';
import { recall } from './recorded';
import { solveBack } from './representers';
import { type Training, withLearner } from './training';

/** A learner's weights, as a fit that has values at the problem's observed rows alone. */
function balanceWith(learner: Learner, problem: Problem, context: FitContext): Fit {
  if (!learner.balance) return learner.fit(problem, context);
  const balanced = learner.balance(problem, context);
  const observed = positionsWhere(problem.q.length, (j) => problem.q[j] > 0);
  const rows = gatherRows(problem.points.rows, observed);
  return recall([{ rows, replaced: [], values: gather(balanced.values, observed) }], balanced);
}

/** What the learners selected for the weights of one mean, by the name of the regression. */
export type Selected = ReadonlyMap<string, unknown>;

/** The representers of one mean or moment, solved once on the whole sample by each learner's `balance`, from held-out regressions. */
export function balanceRepresenters(
  training: Training,
  regressions: Regressions,
  root: Root,
  { parameters, selected }: { parameters?: Scope['parameters']; selected?: Selected } = {},
): Map<string, Fit> {
  const pass = { sample: training.sample, side: 'held-out', regressions, parameters } as const;
  return solveBack(training, pass, root, (stage, problem) =>
    withLearner(training, stage, 'representer', (learner, context) => {
      const hyperparameters = selected?.get(stage.name) ?? context.hyperparameters;
      return balanceWith(learner, problem, { ...context, hyperparameters });
    }),
  );
}

/** The backward pass of a linear formula, for what `balance` would search out. Only weights that are passed back are solved. */
export function selectRepresenters(
  training: Training,
  regressions: Regressions,
  root: Root,
): Selected {
  const selected = new Map<string, unknown>();
  const pass = { sample: training.sample, side: 'held-out', regressions } as const;
  solveBack(training, pass, root, (stage, problem) =>
    withLearner(training, stage, 'representer', (learner, context) => {
      const hyperparameters = learner.select?.(problem, context);
      selected.set(stage.name, hyperparameters);
      return contains(stage.of, 'call')
        ? balanceWith(learner, problem, { ...context, hyperparameters })
        : NO_WEIGHTS;
    }),
  );
  return selected;
}
