import type { StructuralShape } from '../formula/definition';
import { type Expr, mentioned } from '../formula/expr';
import type { LearnerChoice } from '../learning/learner';
import type { Loss } from '../learning/problem';

/** A formula over a subgroup: a mean, a moment or the target of a regression. */
export interface Term {
  readonly name: string;
  readonly of: Expr;
  readonly among?: Expr;
}

export interface Root extends Term {
  readonly kind: 'mean' | 'moment';
  /** It is over the units in hand, so the spread of its own formula is no part of its error. */
  readonly conditional?: boolean;
  /** It is an effect on the treated, and this names the regression of their outcome among controls. */
  readonly comparison?: string;
  /** It is one arm's distribution function, and its estimate is the outcome at which that reaches a level. */
  readonly quantile?: Quantile;
}

/** How to invert a mean of the one regression of `outcome <= threshold`. */
export interface Quantile {
  readonly level: number;
  readonly outcome: string;
  /** The column in which the engine keeps the quantile of each row's own arm. */
  readonly threshold: string;
  /** The condition for being in this mean's arm. */
  readonly arm: Expr;
}

/** A term of an instrumented regression in its endogenous inputs, as solved on the whole sample. */
export interface EndogenousTerm {
  readonly of: Expr;
  readonly coefficient: number;
  /** The representer of its coefficient, by row of the frame. */
  readonly representer: Float64Array;
}

/** An instrumented regression is these terms, plus an ordinary regression on its exogenous inputs. */
export interface EndogenousPart {
  readonly terms: readonly EndogenousTerm[];
  /** The factor on its residuals, for the degrees of freedom that fixed effects take. */
  readonly inflation: number;
}

export interface Stage extends Term {
  readonly kind: 'regression';
  readonly given: readonly string[];
  readonly instruments?: readonly string[];
  readonly shape?: StructuralShape;
  /** Set once its instruments are solved, before the folds. */
  readonly endogenous?: EndogenousPart;
  /** Its learner is told of no treatment, so that least squares has one set of slopes. */
  readonly pooled?: boolean;
  /** The categories of `given` that are fixed effects: each a column, or a set of dummies. */
  readonly absorbed?: readonly (readonly string[])[];
  readonly loss: Loss;
  readonly learner?: LearnerChoice;
  readonly known?: Expr;
  /** The name of the earlier regression that it may be derived from. */
  readonly like?: string;
  /** Its known representers, by the name of the mean or moment. */
  readonly representers: ReadonlyMap<string, Expr>;
  /** The engine added it, to tell noise from spread. No assumption rests on it. */
  readonly auxiliary?: boolean;
}

/** A checked estimand as plain data. */
export interface Graph {
  /** Each regression comes after those that its target uses. */
  readonly stages: readonly Stage[];
  /** The moments, then the means. */
  readonly roots: readonly Root[];
  readonly parameters: ReadonlyMap<string, number>;
  /** Each comes after those that it uses. */
  readonly derived: ReadonlyMap<string, Expr>;
  readonly estimates: readonly string[];
  /** The column that its model has named to stratify the folds. */
  readonly foldBy?: string;
}

/** The inputs that a regression's learner sees: with instruments, those that are in both lists. */
export const exogenousInputs = ({ given, instruments }: Stage): readonly string[] =>
  instruments ? given.filter((name) => instruments.includes(name)) : given;

/** `regression "index"`, `mean "effect"` or `moment 2`, for messages. */
export const termTitle = ({ kind, name }: Root | Stage): string =>
  kind === 'moment' ? name : `${kind} "${name}"`;

/** The regressions that a formula depends on, each before those that its target uses. */
export function stagesBelow(graph: Pick<Graph, 'stages'>, { of }: Term): Stage[] {
  const wanted = new Set(mentioned(of, 'call'));
  const found: Stage[] = [];
  for (let i = graph.stages.length - 1; i >= 0 && found.length < wanted.size; i--) {
    const stage = graph.stages[i];
    if (!wanted.has(stage.name)) continue;
    found.push(stage);
    for (const name of mentioned(stage.of, 'call')) wanted.add(name);
  }
  return found;
}
