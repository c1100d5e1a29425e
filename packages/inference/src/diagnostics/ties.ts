import { allRows, type Warning } from '@riesz/core';
import { lookUp, termTitle } from '@riesz/core/engine';
import type { HeldOutStage } from '../crossfit/held-out';
import type { Analysis } from '../infer/infer';

/** A value is a mass if this share of the rows have it, and at least so many. */
const MASS = { share: 0.02, rows: 10 };
/** This share of the rows, on each side of the fit, lie at the quantile. */
const NEAR = 0.025;
/** With more of those in a mass, their density is mostly the fit's own error. */
const MOST_TIED = 0.3;

/** The values of the rows nearest to a fitted quantile that lie in a mass, if they are too many. */
function findTies({ target, fitted }: HeldOutStage): number[] {
  const counts = new Map<number, number>();
  for (const value of target) counts.set(value, (counts.get(value) ?? 0) + 1);
  const residuals = target.map((value, i) => value - fitted[i]);
  const order = allRows(target.length).sort((a, b) => residuals[a] - residuals[b]);
  const below = residuals.filter((residual) => residual < 0).length;
  const reach = Math.max(MASS.rows, Math.ceil(NEAR * target.length));
  const near = [...order.subarray(Math.max(0, below - reach), below + reach)].map((i) => target[i]);
  const least = Math.max(MASS.rows, MASS.share * target.length);
  const tied = near.filter((value) => lookUp(counts, value) >= least);
  return tied.length > MOST_TIED * near.length
    ? tied.sort((a, b) => lookUp(counts, b) - lookUp(counts, a))
    : [];
}

/** Warns of each conditional quantile that lies in a mass of its target, such as a top code. */
export function tieWarnings({ sample, repeats: [{ heldOut }] }: Analysis): Warning[] {
  return sample.graph.stages.flatMap((stage) => {
    const ties = stage.loss.kind === 'quantile' ? findTies(lookUp(heldOut.stages, stage.name)) : [];
    if (ties.length === 0) return [];
    const message = `Many rows at the quantile of ${termTitle(stage)} have tied values, such as ${ties[0]}. Its target has no density there, so the interval may be too short. Use a level away from those values, or the quantile model, which allows for ties.`;
    return { code: 'tied-quantile', message };
  });
}
