import {
  type Fit,
  type FitContext,
  gather,
  type Learner,
  positionsWhere,
  type Problem,
} from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { contains, mentioned, type Root, type Scope, stagesBelow } from '@riesz/core/engine';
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

/** What the learners have searched out for the weights of one mean, by the name of the regression. */
export type Searched = ReadonlyMap<string, Pick<FitContext, 'surveyed' | 'hyperparameters'>>;

/** The representers of one mean or moment, solved once on the whole sample by each learner's `balance`, from held-out regressions. */
export function balanceRepresenters(
  training: Training,
  regressions: Regressions,
  root: Root,
  { parameters, searched }: { parameters?: Scope['parameters']; searched?: Searched } = {},
): Map<string, Fit> {
  const pass = { sample: training.sample, side: 'held-out', regressions, parameters } as const;
  return solveBack(training, pass, root, (stage, problem) =>
    withLearner(training, stage, 'representer', (learner, context) =>
      balanceWith(learner, problem, { ...context, ...searched?.get(stage.name) }),
    ),
  );
}

/** Of a linear formula, the regressions that only it uses have their problems before anything is learned. */
export function surveyRepresenters(
  training: Training,
  regressions: Regressions,
  root: Root,
): Searched {
  const { sample } = training;
  const inner = stagesBelow(sample.graph, root).flatMap(({ of }) => mentioned(of, 'call'));
  const found = new Map<string, Pick<FitContext, 'surveyed'>>();
  solveBack(training, { sample, side: 'held-out', regressions }, root, (stage, problem) =>
    withLearner(training, stage, 'representer', (learner, context) => {
      if (!inner.includes(stage.name))
        found.set(stage.name, { surveyed: learner.survey?.(problem, context) });
      return NO_WEIGHTS;
    }),
  );
  return found;
}

/** The backward pass of a linear formula, for what `balance` would search out. Only weights that are passed back are solved. */
export function selectRepresenters(
  training: Training,
  regressions: Regressions,
  root: Root,
  searched?: Searched,
): Searched {
  const found = new Map<string, Pick<FitContext, 'hyperparameters'>>();
  const pass = { sample: training.sample, side: 'held-out', regressions } as const;
  solveBack(training, pass, root, (stage, problem) =>
    withLearner(training, stage, 'representer', (learner, context) => {
      const hyperparameters = learner.select?.(problem, {
        ...context,
        ...searched?.get(stage.name),
      });
      found.set(stage.name, { hyperparameters });
      return contains(stage.of, 'call')
        ? balanceWith(learner, problem, { ...context, hyperparameters })
        : NO_WEIGHTS;
    }),
  );
  return found;
}
