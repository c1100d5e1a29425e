import { rowsOf, type Sample } from '@riesz/regression';
import type { HeldOut } from '../crossfit/held-out';
import { type Parameters, valuesAt } from '../moments/plug-in';
import { plugInTerm } from '../score/terms';

/** The length of the difference, in standard errors. */
const STEP = 1e-3;

/**
 * Each row's leverage on an estimate through its parameters: the share of the estimate's error that
 * solving the moments hides in that row. `along` is how far each parameter moves with one standard
 * error of the estimate, and `slopes` is the estimate's derivative in each root.
 */
export function momentLeverage(
  sample: Sample,
  heldOut: HeldOut,
  parameters: Parameters,
  { slopes, along, se }: { slopes: readonly number[]; along: readonly number[]; se: number },
): Float64Array {
  const moved = new Map([...parameters].map(([name, at], j) => [name, at + STEP * along[j]]));
  const leverage = new Float64Array(sample.frame.length);
  sample.graph.roots.forEach((root, k) => {
    if (root.kind !== 'moment' || slopes[k] === 0) return;
    const [term, rows] = [plugInTerm(sample, heldOut, root), rowsOf(sample, root)];
    const [from, to] = [valuesAt(term, parameters), valuesAt(term, moved)];
    for (let i = 0; i < rows.length; i++)
      leverage[rows[i]] += (slopes[k] * term.shares[i] * (from[i] - to[i])) / (STEP * se);
  });
  return leverage;
}
