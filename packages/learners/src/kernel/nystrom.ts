import {
  deriveSeed,
  type Fit,
  type FitContext,
  positionsWhere,
  type Problem,
  takeProblem,
} from '@riesz/core';
import { type Basis, createBasis, extendBasis } from '../design/basis';
import { locate } from '../problem/cells';
import { type ProblemDesign, pooledDesign, singleGroup, symmetricLevels } from '../design/design';
import { predictor } from '../design/evaluate';
import { pilotPositions, takePilot } from '../problem/pilot';
import { fitPenalised } from '../linear/penalised';
import { descent } from '../linear/penalty/descent';
import { type WeightedLine, drawLandmarks, gaussianBumps } from '../design/landmarks';
import { type RidgeFit, fitRidge } from './ridge';

export interface KernelOptions {
  /** The number of points that carry the kernel. By default it grows with the sample, to 200. */
  landmarks?: number;
  /** The kernel's width, as a multiple of the inputs' spread. By default it is chosen. */
  bandwidth?: number;
  /** By default it is chosen by held-out loss. */
  penalty?: number;
}

interface Candidate extends RidgeFit {
  readonly basis: Basis;
  readonly bandwidth: number;
}

const BANDWIDTHS = [1, 0.5, 0.25, 0.125];
const PENALTIES = Array.from({ length: 12 }, (_, step) => 0.25 ** step);
const MOST_LEVELS = 24;

/**
 * Kernel ridge around a linear fit. The lasso gives each cell its level and slopes, and carries
 * the fit beyond the landmarks; the kernel then solves the problem that is left.
 */
export function fitKernel(options: KernelOptions, problem: Problem, context: FitContext): Fit {
  const linear = fitPenalised(descent, {}, problem, context);
  const design = pooledDesign(problem, {});
  const { groupOfCell, cellOfPoint, groups, branches } = design;
  const live = positionsWhere(problem.q.length, (j) => groupOfCell[cellOfPoint[j] + 1] < groups);
  const rest = takeProblem(problem, live);
  linear.predict(rest.points).forEach((value, j) => (rest.l[j] -= rest.q[j] * value));

  const best = live.length > 0 ? bestCorrection(options, rest, context, design, live) : undefined;
  if (!best || (best.gain <= 0 && options.penalty === undefined)) {
    return { summary: { learner: 'kernel', landmarks: 0 }, predict: linear.predict };
  }
  const { basis, coefficients, bandwidth, penalty } = best;
  const correction = predictor(singleGroup(basis, 0), coefficients);
  return {
    summary: { learner: 'kernel', landmarks: basis.bumps[0].count, bandwidth, penalty },
    predict(points) {
      const values = linear.predict(points);
      const cells = locate(branches, points);
      correction(points).forEach((value, i) => {
        if (groupOfCell[cells[i] + 1] < groups) values[i] += value;
      });
      return values;
    },
  };
}

function bestCorrection(
  options: KernelOptions,
  problem: Problem,
  { seed }: FitContext,
  { census, cellOfPoint }: ProblemDesign,
  live: Int32Array,
): Candidate | undefined {
  const { points, q } = problem;
  const lines = createBasis(takePilot(points, q, pilotPositions(problem, 4096)), {
    inputs: [...points.inputs.keys()],
    dummyLevels: (input) => symmetricLevels(problem, input, MOST_LEVELS),
    denseLevels: MOST_LEVELS,
  });
  const count = options.landmarks ?? Math.min(200, 24 + Math.round(Math.sqrt(census.sampleSize)));
  // A thin cell gets more than its share of landmarks.
  const favour = (j: number): number =>
    Math.sqrt(census.sampleSize / census.units[cellOfPoint[live[j]]]);
  const landmarks = drawLandmarks(lines, problem, count, deriveSeed(seed, 'landmarks'), favour);
  const folds = { count: 4, seed: deriveSeed(seed, 'kernel') };
  const covariates = points.inputs.filter(({ treatment }) => !treatment).length;
  // Where `l` has weight and `q` has none, held-out loss rewards ever larger values.
  const least = problem.role === 'representer' ? 0.5 / census.sampleSize : 0;
  const grid = options.penalty ? [options.penalty] : PENALTIES.filter((value) => value >= least);

  // Bumps narrower than the gaps between landmarks would leave most points uncovered.
  const narrowest = count ** (-1 / Math.max(1, covariates)) / 2;
  const bandwidths = BANDWIDTHS.filter((bandwidth) => bandwidth >= narrowest);

  let best: Candidate | undefined;
  for (const bandwidth of options.bandwidth ? [options.bandwidth] : bandwidths) {
    const axes = lines.lines.map(({ input, level, scale }, line): WeightedLine => {
      // Cells that differ in one treatment are correlated by about a half, at any bandwidth.
      const weight = points.inputs[input].treatment
        ? level === undefined
          ? 0.7 / scale ** 2
          : 0.5
        : 1 / (2 * covariates * bandwidth ** 2);
      return { feature: line + 1, weight };
    });
    const bumps = gaussianBumps(landmarks, axes);
    const basis = extendBasis(lines, [], [bumps]);
    const found = {
      basis,
      bandwidth,
      ...fitRidge(basis, bumps.norm, problem, folds, grid),
    };
    if (best && found.gain <= best.gain && (best.gain > 0 || bandwidth < 0.3)) break;
    if (!best || found.gain > best.gain) best = found;
  }
  return best;
}
