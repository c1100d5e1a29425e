import type { Moments } from '../../design/moments';
import { type Dictionary, sumWeights, type PenaltySolver, groupSlopes } from './dictionary';
import { type Centred, lossAt } from './quadratic';

/** One inner fold: the loss to minimise, and the held-out loss in the same slopes. */
export interface InnerFold {
  readonly training: readonly Centred[];
  readonly heldOut: readonly Moments[];
}

/** The path stops after this many penalties without a better held-out loss. */
const PATIENCE = 5;
/** It stops sooner once a fold has this many more terms than twice those at the best penalty. */
const SPARE_TERMS = 25;
/** The share of the held-out gain that a smaller penalty may give up. */
const UNDERSMOOTHING_COST = 0.1;

/**
 * The penalty with the least held-out loss, or down to half of it where that costs little: the
 * shrinkage of a regression and of its representer multiply into bias, while their noise averages
 * out. The folds walk down the path together, and never touch a row.
 * `curvature` is the loss's total curvature for each unit of the problem's weight.
 */
export function crossValidate(
  method: PenaltySolver,
  dictionary: Dictionary,
  grid: readonly number[],
  splits: readonly InnerFold[],
  curvature: number,
  tolerance: number,
): number {
  const { size, groups } = dictionary;
  const paths = splits.map(({ training }) =>
    method.path(dictionary, training, sumWeights(training) / curvature),
  );
  const slopes = new Float64Array(groups * size);
  const losses: number[] = [];
  let [best, least, mostTerms] = [0, Infinity, Infinity];
  for (let step = 0; step < grid.length && step <= best + PATIENCE; step++) {
    let loss = 0;
    paths.forEach((path, fold) => {
      path.solve(grid[step], tolerance);
      groupSlopes(dictionary, path.theta, slopes);
      splits[fold].heldOut.forEach((moments, g) => (loss += lossAt(moments, slopes, g * size)));
    });
    const terms = paths[0].theta.reduce((count, value) => count + Number(value !== 0), 0);
    // A tie within rounding goes to the larger penalty.
    if (loss + 1e-12 * Math.abs(loss) < least) {
      [best, least, mostTerms] = [step, loss, 2 * terms + SPARE_TERMS];
    } else if (terms > mostTerms) break;
    losses.push(loss);
  }
  const tolerated = least + UNDERSMOOTHING_COST * (losses[0] - least);
  let chosen = best;
  while (losses[chosen + 1] < tolerated && grid[chosen + 1] >= grid[best] / 2) chosen++;
  return grid[chosen];
}
