import {
  type Fit,
  type FitSummary,
  gather,
  type InstrumentedProblem,
  type Learner,
  type Points,
  positionsWhere,
  type Problem,
  sum,
  takePoints,
} from '@riesz/core';
import { gatherRows, product, scatter } from '@riesz/core/columns';
import { lookUp, type Stage } from '@riesz/core/engine';
import type { Sample, Training } from '@riesz/regression';
import { buildDesign, type WithinDesign } from './design';
import { residualInflation } from './inflation';
import { withinStrength } from './strength';
import { withinSolver } from './within';

type AnyProblem = Problem & Partial<InstrumentedProblem>;

interface Absorption {
  readonly design: WithinDesign;
  readonly units: Int32Array;
  /** The points without the absorbed inputs. */
  withhold(points: Points): Points;
}

/** The positions of a problem's observed points, which are the regression's rows in order. */
const observedIn = ({ q }: Problem): Int32Array => positionsWhere(q.length, (j) => q[j] > 0);

/** A problem's linear term, once a function with these values at its observed points is taken out. */
function remainder(problem: Problem, values: Float64Array): Float64Array {
  const l = problem.l.slice();
  observedIn(problem).forEach((j, i) => (l[j] -= problem.q[j] * values[i]));
  return l;
}

/** The within design's weights sum to 1. */
function rescale(problem: Problem, l: Float64Array): Float64Array {
  const total = sum(problem.q);
  return l.map((value) => value / total);
}

/**
 * The problem that the learner sees: no categories, and the within estimator's fit taken out. Its
 * effects are fitted beside curves, or they would take in each level's mean of a curved function.
 */
function offsetProblem<Own extends AnyProblem>(
  { design, withhold }: Absorption,
  problem: Own,
): Own {
  const { points, unknown } = problem;
  const l = rescale(problem, problem.l);
  const [linear, curved] = [design.linear, design.features.length].map(
    withinSolver(design, { points, unknown, l }),
  );
  const offsets = linear.addSlopes(design.observed, curved.effectsAt(design.observed));
  return {
    ...problem,
    points: withhold(points),
    unknown: unknown && withhold(unknown),
    l: remainder(problem, offsets),
  };
}

/** What to add to a learner's values so that they meet every level's equation, and every line's. */
function findCorrection(
  { design, units }: Absorption,
  problem: AnyProblem,
  learned: Float64Array,
): Pick<Fit, 'predict'> & { values: Float64Array; choices: Omit<FitSummary, 'learner'> } {
  const { observed, weights, linear } = design;
  const { points, unknown, role } = problem;
  // With instruments to spare many representers would do. The learner's own linear part is dropped,
  // so that the one of two-stage least squares takes its place.
  const dropped =
    unknown && role === 'representer'
      ? withinSolver(design, {
          points: takePoints(unknown, observedIn(problem)),
          l: product(weights, learned),
        })(linear)
      : undefined;
  const kept = dropped?.predict(observed).map((value, i) => learned[i] - value) ?? learned;
  const l = rescale(problem, remainder(problem, kept));
  const added = withinSolver(design, { points, unknown, l })(linear);
  const predict = (at: Points): Float64Array => {
    const values = added.predict(at);
    return dropped?.predict(at).map((value, i) => values[i] - value) ?? values;
  };
  const values = added.predict(observed).map((value, i) => value + kept[i]);
  const choices: Record<string, number> = {};
  if (role === 'representer')
    choices.residualInflation = residualInflation(design, units, values, added.rank);
  return { predict, values, choices };
}

function correctFit(absorption: Absorption, problem: AnyProblem, fit: Fit): Fit {
  const { withhold } = absorption;
  const positions = observedIn(problem);
  const own = withhold(takePoints(problem.unknown ?? problem.points, positions));
  const learned = fit.outOfBag?.(own, gatherRows(problem.units, positions)) ?? fit.predict(own);
  const { predict, choices } = findCorrection(absorption, problem, learned);
  const corrected = (points: Points, values: Float64Array): Float64Array =>
    predict(points).map((value, i) => value + values[i]);
  const outOfBag = fit.outOfBag?.bind(fit);
  return {
    summary: { ...fit.summary, ...choices },
    predict: (points) => corrected(points, fit.predict(withhold(points))),
    outOfBag: outOfBag && ((points, units) => corrected(points, outOfBag(withhold(points), units))),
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
): Learner {
  if (!stage.absorbed?.length) return learner;
  if (!cache.has(stage)) cache.set(stage, buildDesign(sample, stage));
  const withheld = new Set(stage.absorbed.flat());
  const absorption: Absorption = {
    design: lookUp(cache, stage) as WithinDesign,
    units: sample.units,
    withhold({ inputs, rows, replaced }) {
      const isKept = (_: unknown, k: number): boolean => !withheld.has(inputs[k].name);
      return { inputs: inputs.filter(isKept), rows, replaced: replaced.filter(isKept) };
    },
  };
  const [learn, balance] = [learner.learn?.bind(learner), learner.balance?.bind(learner)];
  const fitInstrumented = learner.fitInstrumented?.bind(learner);
  return {
    name: learner.name,
    losses: ['squared'],
    fit: (problem, context) =>
      correctFit(absorption, problem, learner.fit(offsetProblem(absorption, problem), context)),
    fitInstrumented:
      fitInstrumented &&
      ((problem, context) => {
        const inner = fitInstrumented(offsetProblem(absorption, problem), context);
        const fit = correctFit(absorption, problem, inner);
        const strength =
          problem.role === 'regression'
            ? withinStrength(absorption.design, problem, context)
            : undefined;
        return strength === undefined ? fit : { ...fit, summary: { ...fit.summary, strength } };
      }),
    learn: learn && ((problem, context) => learn(offsetProblem(absorption, problem), context)),
    balance:
      balance &&
      ((problem, context) => {
        const first = balance(offsetProblem(absorption, problem), context);
        const positions = observedIn(problem);
        const learned = gather(first.values, positions);
        const { values, choices } = findCorrection(absorption, problem, learned);
        const own = Number(first.summary.residualInflation ?? 1);
        return {
          values: scatter(values, positions, new Float64Array(problem.q.length)),
          summary: { ...first.summary, residualInflation: own * Number(choices.residualInflation) },
        };
      }),
  };
}
