import {
  type Fit,
  gather,
  type Learner,
  type Points,
  positionsWhere,
  type Problem,
  sum,
  takePoints,
  takeProblem,
} from '@riesz/core';
import { addScaled, areEqual, gatherRows, scatter } from '@riesz/core/columns';
import type { Stage } from '@riesz/core/engine';
import { declaredBy, type Sample, type Training } from '@riesz/regression';
import { fitCurves } from './curves';
import { designOf, type WithinDesign } from './design';
import { residualInflation } from './inflation';
import { fitWithin } from './within';

interface Absorption {
  readonly design: WithinDesign;
  readonly units: Int32Array;
  isTraining(unit: number): boolean;
  /** The points without the absorbed inputs. */
  withhold(points: Points): Points;
}

/** The positions of a problem's observed points, which are the regression's rows in order. */
const observedIn = ({ q }: Problem): Int32Array => positionsWhere(q.length, (j) => q[j] > 0);

/** A problem's linear term, once a function with these values at its observed points is taken out. */
function remainder(problem: Problem, values: Float64Array): Float64Array {
  const l = problem.l.slice();
  for (let j = 0, i = 0; j < l.length; j++)
    if (problem.q[j] > 0) l[j] -= problem.q[j] * values[i++];
  return l;
}

/** Rescales a linear term in place, since the within design's weights sum to 1. */
function rescale(problem: Problem, l: Float64Array): Float64Array {
  const total = sum(problem.q);
  for (let j = 0; j < l.length; j++) l[j] /= total;
  return l;
}

/**
 * The problem that the learner sees: no categories, and the within estimator's fit taken out. Its
 * effects are fitted beside curves, or they would take in each level's mean of a curved function.
 */
function offsetProblem({ design, units, withhold }: Absorption, problem: Problem): Problem {
  const { points } = problem;
  const fitBeside = (values: Float64Array): Float64Array =>
    fitWithin(design, points, rescale(problem, remainder(problem, values))).predict(
      design.observed,
    );
  const straight = fitBeside(new Float64Array(design.weights.length));
  const left = { ...problem, l: rescale(problem, remainder(problem, straight)) };
  const isCurved = design.features.length > design.linear;
  const offsets = isCurved ? fitBeside(fitCurves(design, units, left)) : straight;
  return {
    ...problem,
    points: withhold(points),
    l: remainder(problem, offsets),
  };
}

/** What to add to a learner's values so that they meet every level's equation, and every line's. */
function findCorrection(
  { design, units }: Absorption,
  problem: Problem,
  learned: Float64Array,
): Pick<Fit, 'predict' | 'inflation'> & { values: Float64Array } {
  const { observed } = design;
  const { points, role } = problem;
  const l = rescale(problem, remainder(problem, learned));
  const added = fitWithin(design, points, l);
  const values = addScaled(added.predict(observed), 1, learned);
  const inflation =
    role === 'representer' ? residualInflation(design, units, values, added.rank) : undefined;
  return { predict: added.predict, values, inflation };
}

function correctFit(absorption: Absorption, problem: Problem, fit: Fit): Fit {
  const { withhold } = absorption;
  const positions = observedIn(problem);
  const own = withhold(takePoints(problem.points, positions));
  const learned = fit.outOfBag?.(own, gatherRows(problem.units, positions)) ?? fit.predict(own);
  const { predict, inflation, values: fitted } = findCorrection(absorption, problem, learned);
  const isFitted = ({ rows, replaced }: Points): boolean =>
    !fit.outOfBag && !replaced.some(Boolean) && areEqual(rows, own.rows);
  const corrected = (points: Points, values: Float64Array): Float64Array =>
    addScaled(predict(points), 1, values);
  const outOfBag = fit.outOfBag?.bind(fit);
  return {
    ...declaredBy(fit),
    inflation,
    predict: (points) =>
      isFitted(points) ? fitted.slice() : corrected(points, fit.predict(withhold(points))),
    outOfBag: outOfBag && ((points, units) => corrected(points, outOfBag(withhold(points), units))),
  };
}

/** The within estimator alone, in place of a fit that does worse on the units that its learner has not seen. */
function unlessWorse(absorption: Absorption, problem: Problem, fit: Fit): Fit {
  const positions = positionsWhere(
    problem.q.length,
    (j) => !absorption.isTraining(problem.units[j]),
  );
  if (positions.length === 0) return fit;
  const { points, q, l } = takeProblem(problem, positions);
  const lossOf = ({ predict }: Pick<Fit, 'predict'>): number =>
    sum(predict(points).map((value, j) => value * (q[j] * value - 2 * l[j])));
  const plain = findCorrection(
    absorption,
    problem,
    new Float64Array(absorption.design.weights.length),
  );
  if (lossOf(fit) <= lossOf(plain)) return fit;
  return {
    predict: plain.predict,
    inflation: plain.inflation,
    summary: { learner: 'ols', replaces: fit.summary.learner },
  };
}

/**
 * A learner for a regression with fixed effects, or for its representer. It takes the whole sample's
 * problem, and adds to the inner learner's fit the effects and slopes of the within estimator.
 */
export function withFixedEffects(
  learner: Learner,
  sample: Sample,
  stage: Stage,
  cache: Training['cache'],
  isTraining: Absorption['isTraining'],
): Learner {
  if (!stage.absorbed?.length) return learner;
  const { parametric = false } = learner;
  const withheld = new Set(stage.absorbed.flat());
  const absorption: Absorption = {
    design: designOf(sample, stage, parametric, cache),
    isTraining,
    units: sample.units,
    withhold({ inputs, rows, replaced }) {
      const isKept = (_: unknown, k: number): boolean => !withheld.has(inputs[k].name);
      return { inputs: inputs.filter(isKept), rows, replaced: replaced.filter(isKept) };
    },
  };
  const [learn, balance] = [learner.learn?.bind(learner), learner.balance?.bind(learner)];
  return {
    ...learner,
    losses: ['squared'],
    fit(problem, context) {
      const inner = learner.fit(offsetProblem(absorption, problem), context);
      const fit = correctFit(absorption, problem, inner);
      return parametric ? fit : unlessWorse(absorption, problem, fit);
    },
    learn: learn && ((problem, context) => learn(offsetProblem(absorption, problem), context)),
    balance:
      balance &&
      ((problem, context) => {
        const first = balance(offsetProblem(absorption, problem), context);
        const positions = observedIn(problem);
        const learned = gather(first.values, positions);
        const { values, inflation = 1 } = findCorrection(absorption, problem, learned);
        return {
          values: scatter(values, positions, new Float64Array(problem.q.length)),
          summary: first.summary,
          inflation: inflation * (first.inflation ?? 1),
        };
      }),
  };
}
