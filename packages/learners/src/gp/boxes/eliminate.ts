import { type Box, countUsers, nameCut } from './conditions';

/** In deviance, what it costs to describe a box, each of its conditions, and each cut that the boxes share. */
export interface Prices {
  readonly box: number;
  readonly condition: number;
  readonly cut: number;
}

/** A cut is one of some places on one of so many covariates. A tree's boxes share theirs, and so cost less. */
export function pricesAmong(covariates: number): Prices {
  const pick = Math.log(covariates + 1);
  return { box: 6, condition: pick / 2, cut: 2 * pick + 3 };
}

export const totalPrice = (boxes: readonly Box[], { box, condition, cut }: Prices): number =>
  box * boxes.length + condition * boxes.flat().length + cut * countUsers(boxes).size;

/** Boxes fitted together: their heights, the heights' covariance for unit noise, and the noise in each box. */
export interface Candidates {
  readonly boxes: readonly Box[];
  readonly heights: Float64Array;
  readonly covariance: Float64Array;
  readonly noises: readonly number[];
}

/** Refits the boxes that are left as if one had never been there, in place. */
function sweepOut(
  { heights, covariance }: Candidates,
  gone: number,
  left: readonly number[],
): void {
  const row = gone * heights.length;
  for (const i of left) {
    const share = covariance[row + i] / covariance[row + gone];
    heights[i] -= share * heights[gone];
    for (let k = 0, own = i * heights.length; k < left.length; k++)
      covariance[own + left[k]] -= share * covariance[row + left[k]];
  }
}

/** The backward step: drops the box that is least worth its price, until each is worth it. It spoils the candidates. */
export function eliminate(candidates: Candidates, prices: Prices): Box[] {
  const { boxes, heights, covariance, noises } = candidates;
  const counted = countUsers(boxes);
  const [names, users] = [[...counted.keys()], [...counted.values()]];
  const cuts = boxes.map((box) => box.map((own) => names.indexOf(nameCut(own))));
  const worth = (k: number): number => {
    let left =
      (heights[k] * heights[k]) / (covariance[k * boxes.length + k] * noises[k]) - prices.box;
    for (let c = 0; c < cuts[k].length; c++)
      left -= prices.condition + prices.cut / users[cuts[k][c]];
    return left;
  };
  const kept = [...boxes.keys()];
  for (;;) {
    const worths = kept.map(worth);
    const least = Math.min(...worths);
    if (least > 0) return kept.map((k) => boxes[k]);
    // Of two that are worth the same, the newer goes.
    const [gone] = kept.splice(worths.lastIndexOf(least), 1);
    for (const cut of cuts[gone]) users[cut]--;
    sweepOut(candidates, gone, kept);
  }
}
