import {
  deriveSeed,
  dot,
  type Fit,
  type FitContext,
  positionsWhere,
  type Problem,
  takeProblem,
} from '@riesz/core';
import { cholesky, solve } from '../linear/cholesky';
import { type Basis, createBasis, extendBasis } from '../linear/design/basis';
import { locate } from '../linear/design/cells';
import { type Layout, pooledLayout, singleGroup, symmetricLevels } from '../linear/design/design';
import { predictor } from '../linear/design/evaluate';
import { accumulate, type Folds, type Moments, pool } from '../linear/design/moments';
import { pilotPositions, sampleAt } from '../linear/design/sample';
import { fitPenalised } from '../linear/penalised';
import { descent } from '../linear/penalty/descent';
import { type Axis, drawLandmarks, gaussianBumps } from './landmarks';

export interface KernelOptions {
  /** The number of points that carry the kernel. By default it grows with the sample, to 200. */
  landmarks?: number;
  /** The kernel's width, as a multiple of the inputs' spread. By default it is chosen. */
  bandwidth?: number;
  /** By default it is chosen by held-out loss. */
  penalty?: number;
}

/** A correction to the linear fit, and its held-out gain over making none. */
interface Candidate {
  readonly basis: Basis;
  readonly coefficients: Float64Array;
  readonly bandwidth: number;
  readonly penalty: number;
  readonly gain: number;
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
  const layout = pooledLayout(problem, {});
  const { groupOfCell, cellOfPoint, groups, branches } = layout;
  const live = positionsWhere(problem.q.length, (j) => groupOfCell[cellOfPoint[j] + 1] < groups);
  const rest = takeProblem(problem, live);
  linear.predict(rest.points).forEach((value, j) => (rest.l[j] -= rest.q[j] * value));

  const best = live.length > 0 ? bestCorrection(options, rest, context, layout, live) : undefined;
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
  { census, cellOfPoint }: Layout,
  live: Int32Array,
): Candidate | undefined {
  const { points, q } = problem;
  const lines = createBasis(sampleAt(points, q, pilotPositions(problem, 4096)), {
    inputs: [...points.inputs.keys()],
    levelsOf: (input) => symmetricLevels(problem, input, MOST_LEVELS),
    denseLevels: MOST_LEVELS,
  });
  const count = options.landmarks ?? Math.min(200, 24 + Math.round(Math.sqrt(census.sampleSize)));
  // A thin cell gets more than its share of landmarks.
  const favour = (j: number): number =>
    Math.sqrt(census.sampleSize / census.units[cellOfPoint[live[j]]]);
  const landmarks = drawLandmarks(lines, problem, count, deriveSeed(seed, 'landmarks'), favour);
  const folds = { count: 4, seed: deriveSeed(seed, 'kernel') };
  const covariates = points.inputs.filter(({ treatment }) => !treatment).length;

  let best: Candidate | undefined;
  for (const bandwidth of options.bandwidth ? [options.bandwidth] : BANDWIDTHS) {
    const axes = lines.lines.map(({ input, level, scale }, line): Axis => {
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
      ...fitRidge(basis, bumps.norm, problem, folds, options.penalty),
    };
    if (best && found.gain <= best.gain && (best.gain > 0 || bandwidth < 0.3)) break;
    if (!best || found.gain > best.gain) best = found;
  }
  return best;
}

/** Ridge with the kernel's norm on the bumps, and a linear kernel's on the constant and lines. */
function fitRidge(
  basis: Basis,
  norm: Float64Array,
  problem: Problem,
  folds: Folds,
  given?: number,
): Pick<Candidate, 'coefficients' | 'penalty' | 'gain'> {
  const { size } = basis;
  const first = basis.lines.length + 1;
  const parts = accumulate(singleGroup(basis, problem.q.length), problem, folds).flat();
  const whole = pool(parts, size);
  const fit = (penalty: number, without?: Moments): Float64Array => {
    const [gram, linear] = [whole.gram.slice(), whole.linear.slice()];
    if (without) {
      for (let i = 0; i < gram.length; i++) gram[i] -= without.gram[i];
      for (let k = 0; k < size; k++) linear[k] -= without.linear[k];
    }
    const weight = penalty * whole.gram[0];
    for (let a = 0; a < first; a++) gram[a * size + a] += weight * first;
    for (let a = first, at = 0; a < size; a++) {
      for (let b = first; b < size; b++) gram[a * size + b] += weight * norm[at++];
    }
    return solve(cholesky(gram, size, { tolerance: 1e-13 }), linear);
  };
  const gainOf = (penalty: number): number =>
    parts.reduce((total, part) => {
      const beta = fit(penalty, part);
      const bent = beta.map((_, a) => dot(part.gram.subarray(a * size, (a + 1) * size), beta));
      return total + 2 * dot(part.linear, beta) - dot(bent, beta);
    }, 0);

  let [best, gain] = [0, -Infinity];
  const grid = given ? [given] : PENALTIES;
  for (let step = 0; step < grid.length && step <= Math.max(best + 2, 5); step++) {
    const reached = gainOf(grid[step]);
    if (reached > gain) [best, gain] = [step, reached];
  }
  return { coefficients: fit(grid[best]), penalty: grid[best], gain };
}
