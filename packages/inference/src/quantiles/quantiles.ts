import { lookUp } from '@riesz/core/engine';
import { criticalValue } from '@riesz/core/probability';
import type { Split } from '../crossfit/pool';
import type { Repeat } from '../infer/adjust';
import { underlyingMeans } from '../infer/conditional';
import { type Analysis, infer } from '../infer/infer';
import type { Inversion, Joint } from '../infer/joint';
import type { Study } from '../prepare/prepare';
import { score } from '../score/score';
import { listLevels } from './arms';
import { quantileOf } from './distribution';
import { invertSum } from './intervals';
import { moveSplit, type Solved, solveLevel } from './solve';

/** The interval whose width gives the standard error, whatever the study's level. */
const USUAL = 0.95;

/** A quantile, with the error of its distribution function. */
interface Measured extends Solved {
  readonly estimate: number;
  /** The standard error of the share at the quantile. */
  readonly se: number;
  /** The quantile's derivative in the share at the cut. */
  readonly slope: number;
}

/** The `j`th quantile, from the joint of the shares at the cuts. */
function measure(solved: Solved, { adjustedSe = [], degrees = [] }: Joint, j: number): Measured {
  const { distribution, level, cut, order } = solved;
  // With ties the share at the cut is not the level, so only its design effect is carried over.
  const share = Math.max(
    1 / order.length,
    Math.min(1 - 1 / order.length, distribution.shares[cut]),
  );
  const se = adjustedSe[j] * Math.sqrt((level * (1 - level)) / (share * (1 - share)));
  const critical = criticalValue(USUAL, degrees[j]);
  const [lower, estimate, upper] = [-1, 0, 1].map((side) =>
    quantileOf(distribution, level + side * critical * se),
  );
  const slope = lower < upper ? (lower - upper) / (2 * critical * adjustedSe[j]) : 0;
  return { ...solved, estimate, se, slope };
}

/** A repeat's shares as quantiles, to first order about the pooled ones. */
function rescale(
  { heldOut, solution }: Repeat,
  quantiles: readonly Measured[],
  shares: Joint,
): Repeat {
  const estimates = quantiles.map(({ estimate, slope }, j) => ({
    estimate: estimate + slope * (solution.estimates[j].estimate - shares.estimates[j]),
    influence: solution.estimates[j].influence.map((value) => slope * value),
  }));
  const slopes = quantiles.map(({ slope }, j) => solution.slopes[j].map((own) => slope * own));
  return { heldOut, solution: { ...solution, estimates, slopes } };
}

/** Inverts an estimate that is linear in one or two quantiles. Any other keeps the delta method's interval. */
function invert(
  { sample, functionals, readings }: Analysis,
  name: string,
  quantiles: readonly Measured[],
  { covariance }: Joint,
): Inversion | undefined {
  const { estimate, gradient } = lookUp(functionals, name);
  const { scale, null: tested } = readings.get(name) ?? {};
  const used = [...gradient.keys()].filter((j) => gradient[j] !== 0);
  if (!underlyingMeans(sample.graph, name) || used.length > 2 || scale === 'ratio' || tested)
    return undefined;
  const [first = 0, second = first] = used;
  return invertSum(
    estimate - used.reduce((sum, j) => sum + gradient[j] * quantiles[j].estimate, 0),
    used.map((j) => ({ ...quantiles[j], coefficient: gradient[j] })),
    covariance[first][second] / Math.sqrt(covariance[first][first] * covariance[second][second]) ||
      0,
  );
}

/** Inverts each arm's debiased distribution function for its quantile, and that function's band for the interval. */
export function inferQuantiles(study: Study, fitted: readonly Split[]): Analysis {
  const { sample } = study;
  const { graph } = sample;
  const solved = new Map<string, Solved>();
  let splits = fitted;
  for (const level of listLevels(sample)) {
    const arms = solveLevel(sample, level, splits);
    splits = splits.map((split) => moveSplit(sample, level, arms, split));
    for (const arm of arms) solved.set(arm.root.name, arm);
  }
  const repeats = splits.map((heldOut) => ({ heldOut, solution: score(study, heldOut) }));
  const names = graph.roots.map(({ name }) => name);
  const ofShares = { ...graph, derived: new Map(), estimates: names };
  const shares = infer({ ...study, sample: { ...sample, graph: ofShares } }, repeats).reported;

  const quantiles = names.map((name, j) => measure(lookUp(solved, name), shares, j));
  const analysis = infer(
    study,
    repeats.map((repeat) => rescale(repeat, quantiles, shares)),
    { solved: quantiles.map(({ estimate }) => estimate) },
  );
  const { reported } = analysis;
  const inversions = reported.names.map((name) => invert(analysis, name, quantiles, shares));
  return { ...analysis, reported: { ...reported, inversions } };
}
