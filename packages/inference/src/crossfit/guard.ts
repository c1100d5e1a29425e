import { dot, type Fit, type Points, readInput, RieszError, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { lookUp, type Site } from '@riesz/core/engine';
import { ridge } from '@riesz/learners';
import {
  fitRepresenters,
  pointsOf,
  rowsOf,
  type Sample,
  type Training,
  walkBack,
} from '@riesz/regression';
import { total } from '../algebra/matrices';
import type { RootFits } from '../plan/extension';

// The Riesz loss has no floor where rows are scarce, so a flexible fit can give one new row a weight in
// the thousands. Its held-out loss shows that, and reads no target of its regression.

/** A fold's loss is noisy, so a fit is doubted once it gives up this share of what equal weights gain. */
const TOLERANCE = 0.5;
/** Fewer held-out rows than this cannot rank two fits. */
const FEWEST_ROWS = 30;

/** A representer's problem on a fold's rows: `q` at the observed points, `l` at the needed ones. */
interface HeldOutLoss {
  readonly observed: { points: Points; mass: Float64Array };
  readonly needed: readonly { points: Points; mass: Float64Array }[];
}

function measure({ observed, needed }: HeldOutLoss, fit: Fit): number {
  const values = fit.predict(observed.points);
  const linear = needed.map(({ points, mass }) => dot(mass, fit.predict(points)));
  return dot(product(observed.mass, values), values) - 2 * total(linear);
}

/** The total mass in each joint cell of the treatments, added to `totals`. */
function sumByCell(
  totals: Map<number, number>,
  { points, mass }: HeldOutLoss['observed'],
): Map<number, number> {
  const columns = points.inputs.flatMap(({ treatment }, j) =>
    treatment ? [readInput(points, j)] : [],
  );
  if (columns.length === 0) return totals.set(0, (totals.get(0) ?? 0) + sum(mass));
  for (let i = 0; i < mass.length; i++) {
    // Powers of π give each combination of levels a number of its own.
    let cell = 0;
    for (const column of columns) cell = Math.PI * cell + column[i];
    totals.set(cell, (totals.get(cell) ?? 0) + mass[i]);
  }
  return totals;
}

/** The loss of equal weights in each treatment cell. */
function measureEqual({ observed, needed }: HeldOutLoss): number {
  const wanted = needed.reduce(sumByCell, new Map<number, number>());
  return -total(
    [...sumByCell(new Map(), observed)].map(([cell, q]) => (wanted.get(cell) ?? 0) ** 2 / q),
  );
}

/** The representers that ridge regression finds in place of the learners'; none, if it refuses. */
function fitSimpler(
  training: Training,
  { root, regressions, parameters }: RootFits,
): Map<string, Fit> {
  const learnerOf: Training['learnerOf'] = () => ridge();
  try {
    return fitRepresenters({ ...training, learnerOf }, regressions, root, parameters);
  } catch (error) {
    if (error instanceof RieszError) return new Map();
    throw error;
  }
}

/** Replaces a representer that does clearly worse than equal weights on a fold's rows, if ridge's does better. */
export function guardRepresenters(training: Training, sample: Sample, fits: RootFits): RootFits {
  const { root, regressions, parameters } = fits;
  const representers = new Map(fits.representers);
  let linear: Map<string, Fit> | undefined;
  walkBack({ sample, side: 'held-out', regressions, parameters }, root, (stage, q, uses) => {
    const fit = lookUp(representers, stage.name);
    if (stage.instruments || stage.representers.has(root.name) || q.length < FEWEST_ROWS)
      return fit;
    const weigh = (
      mass: Float64Array,
      rows: Int32Array,
      set?: Site['set'],
    ): HeldOutLoss['observed'] => ({
      points: pointsOf(sample, stage, stage.given, rows, set),
      mass,
    });
    const problem = {
      observed: weigh(q, rowsOf(sample, stage)),
      needed: uses.map(({ l, rows, set }) => weigh(l, rows, set)),
    };
    const loss = measure(problem, fit);
    if (!(loss > (1 - TOLERANCE) * measureEqual(problem))) return fit;
    linear ??= fitSimpler(training, fits);
    const simpler = linear.get(stage.name);
    if (simpler && measure(problem, simpler) < loss)
      representers.set(stage.name, {
        ...simpler,
        summary: { ...simpler.summary, replaces: fit.summary.learner },
      });
    return lookUp(representers, stage.name);
  });
  return { ...fits, representers };
}
