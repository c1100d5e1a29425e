import { type Problem, sum } from '@riesz/core';
import { effectiveSize } from '../problem/units';

/** A problem made ready for the network, which learns what the `offsets` miss. */
export interface TrainingSet {
  readonly problem: Problem;
  /** A row of features for each point. */
  readonly matrix: Float32Array;
  readonly heads: Int32Array;
  /** The starting fit at each point; log odds under the logit loss. */
  readonly offsets: Float64Array;
}

/** Turns the network's output, which is of order 1, into a correction that saturates at `bound` scales. */
export class Link {
  constructor(
    readonly scale: number,
    readonly bound: number,
  ) {}

  correction(output: number): number {
    return (this.scale * output) / this.damping(output);
  }

  slope(output: number): number {
    const damping = this.damping(output);
    return this.scale / (damping * damping * damping);
  }

  private damping(output: number): number {
    const share = output / this.bound;
    return Math.sqrt(1 + share * share);
  }
}

/** The root mean square of a regression's residuals. */
function residualScale({ problem: { q, l }, offsets }: TrainingSet): number {
  let squares = 0;
  for (let j = 0; j < q.length; j++) squares += (l[j] - q[j] * offsets[j]) ** 2 / q[j];
  return Math.sqrt(squares / sum(q));
}

/**
 * A representer has no targets, and a slope's `l` is huge and all but cancels. So its size is that
 * of the starting fit or of a rough linear one: a constant for each head, plus uncorrelated features.
 */
function representerScale({ problem: { q, l }, matrix, heads, offsets }: TrainingSet): number {
  const width = matrix.length / q.length;
  const count = heads.reduce((most, head) => Math.max(most, head), 0) + 1;
  const [weights, totals, moments] = [count, count, width].map((size) => new Float64Array(size));
  let [started, gross] = [0, 0];
  for (let j = 0; j < q.length; j++) {
    weights[heads[j]] += q[j];
    totals[heads[j]] += l[j];
    started += q[j] * offsets[j] * offsets[j];
    gross += Math.abs(l[j]);
    if (l[j] !== 0) for (let f = 0; f < width; f++) moments[f] += l[j] * matrix[j * width + f];
  }
  const totalWeight = sum(weights);
  const constants = sum(totals.map((total, head) => weights[head] && total ** 2 / weights[head]));
  const slopes = sum(moments.map((moment) => moment ** 2)) / totalWeight;
  const scale = Math.sqrt(Math.max(started, constants + slopes) / totalWeight);
  // A second difference is zero on every linear function.
  return scale > (1e-6 * gross) / totalWeight ? scale : gross / totalWeight;
}

export function chooseLink(sample: TrainingSet): Link {
  const { problem } = sample;
  if (problem.loss.kind === 'logit') return new Link(1, Infinity);
  if (problem.role === 'regression') return new Link(residualScale(sample), Infinity);
  // The Riesz loss falls without limit at any point that the network can isolate from q. A bound
  // that grows as n^¼ stops that, and in the end excludes no function.
  return new Link(representerScale(sample), 0.4 * effectiveSize(problem) ** 0.25);
}
