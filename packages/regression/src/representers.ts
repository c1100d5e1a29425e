import type { Fit, Problem } from '@riesz/core';
import { product } from '@riesz/core/columns';
import {
  contains,
  differentiate,
  lookUp,
  type Root,
  type Scope,
  type Stage,
  stagesBelow,
  type Term,
} from '@riesz/core/engine';
import { representerProblem, type Use } from './assemble';
import { normalKernel } from './density';
import { exogenousUses, withInstruments } from './endogenous';
import { knownFit, NO_WEIGHTS } from './known';
import {
  type FittedRegression,
  type Regressions,
  representerAt,
  scopeOf,
  type Side,
} from './predict';
import { fittedOf, targetOf } from './residuals';
import { rowsOf, type Sample, sharesOf } from './sample/sample';
import { solveOnce, solveShared } from './sharing';
import { solve, type Training } from './training';

/** The rows that a backward pass runs over, and the point at which it linearises. */
export interface Pass {
  readonly sample: Sample;
  readonly side: Side;
  /** The sample whose subgroup totals scale the problems, so that those of its parts add up. */
  readonly whole?: Sample;
  readonly regressions: Regressions;
  readonly parameters?: Scope['parameters'];
}

/**
 * The backward pass (Algorithm 2). Each regression's Riesz loss takes its linear term from the
 * formulas that use it, weighted by their own representers, which `representerFor` supplies.
 */
export function walkBack(
  pass: Pass,
  root: Root,
  representerFor: (stage: Stage, q: Float64Array, uses: readonly Use[]) => Fit,
): void {
  const { sample, side, whole, regressions } = pass;
  const scope = scopeOf(sample, regressions, side, pass.parameters);
  const uses = new Map<string, Use[]>();
  const passBack = (term: Term, adjoint: Float64Array): void =>
    differentiate(term.of, rowsOf(sample, term), adjoint, scope, {
      regression: ({ regression, rows, set }, l) =>
        uses.set(regression, [...(uses.get(regression) ?? []), { regression, rows, set, l }]),
    });

  passBack(root, sharesOf(sample, root, whole));
  for (const stage of stagesBelow(sample.graph, root)) {
    const rows = rowsOf(sample, stage);
    const { bandwidth } = lookUp(regressions, stage.name);
    // A quantile moves by one over its density, both in its own loss and in what it passes back.
    const density =
      bandwidth &&
      normalKernel(targetOf(stage, rows, scope), fittedOf(stage, rows, scope), bandwidth);
    const q = density
      ? product(sharesOf(sample, stage, whole), density)
      : sharesOf(sample, stage, whole);
    const fit = representerFor(stage, q, uses.get(stage.name) ?? []);
    uses.delete(stage.name);
    if (contains(stage.of, 'call'))
      passBack(stage, product(q, representerAt(sample, side, stage, fit, rows)));
  }
}

/** The representers of one mean or moment, by regression: known, or solved from their problems. */
export function solveBack(
  training: Training,
  pass: Pass,
  root: Root,
  solveStage: (stage: Stage, problem: Problem) => Fit,
): Map<string, Fit> {
  const representers = new Map<string, Fit>();
  const stages = stagesBelow(pass.sample.graph, root);
  // Where all are known, nothing need be passed back.
  if (stages.every((stage) => stage.representers.has(root.name)))
    return new Map(stages.map((own) => [own.name, knownFit(lookUp(own.representers, root.name))]));
  walkBack(pass, root, (stage, q, uses) => {
    const known = stage.representers.get(root.name);
    const learn = (): Fit => {
      const problem = representerProblem(pass.sample, stage, q, exogenousUses(stage, uses));
      return problem.l.some((coefficient) => coefficient !== 0)
        ? solveOnce(training, stage, problem, () => solveStage(stage, problem))
        : NO_WEIGHTS;
    };
    const fit = known ? knownFit(known) : withInstruments(pass, stage, q, uses, learn());
    representers.set(stage.name, fit);
    return fit;
  });
  return representers;
}

/**
 * Maximum likelihood moves a probability only along p(1 − p) times its inputs. The Riesz loss with
 * that weight has the same minimiser, and its linear solution gives the delta method's error.
 */
function alongLikelihood(problem: Problem, regression: Fit): Problem {
  const variances = regression.predict(problem.points).map((p) => p * (1 - p));
  // Where the inputs separate the outcomes, the likelihood has no maximum to expand around.
  if (variances.some((variance, j) => problem.q[j] > 0 && variance < 1e-10)) return problem;
  return { ...problem, q: product(problem.q, variances), l: product(problem.l, variances) };
}

function fitRepresenter(
  training: Training,
  { stage, fit }: FittedRegression,
  problem: Problem,
): Fit {
  const { parametric } = training.learnerOf(stage, 'representer');
  if (stage.loss.kind === 'logit' && fit.leastSquares && parametric)
    return solve(training, stage, alongLikelihood(problem, fit));
  return solveShared(training, stage, problem);
}

/** The representers of one mean or moment, by the name of their regression. */
export function fitRepresenters(
  training: Training,
  regressions: Regressions,
  root: Root,
  parameters?: Scope['parameters'],
): Map<string, Fit> {
  const pass = { sample: training.sample, side: 'training', regressions, parameters } as const;
  return solveBack(training, pass, root, (stage, problem) =>
    fitRepresenter(training, lookUp(regressions, stage.name), problem),
  );
}
