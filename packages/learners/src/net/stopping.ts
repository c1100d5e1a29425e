import { sum } from '@riesz/core';
import { unitStarts } from '../problem/units';

const GROUPS = 16;
/** In standard errors of the difference between two epochs' losses. */
const TOLERANCE = 1.25;

/**
 * Watches held-out units for evidence of overfitting. The epoch of least held-out loss comes too
 * early in small samples, where that loss is mostly noise, and what a fit misses biases the
 * estimate. So an epoch is accepted unless it is clearly worse than the best.
 */
export class EarlyStopping {
  private readonly groups: Int32Array[];
  private least: Float64Array;

  constructor(
    units: Int32Array,
    heldOut: Int32Array,
    private readonly lossOn: (positions: Int32Array) => number,
  ) {
    const starts = unitStarts(heldOut.map((j) => units[j]));
    const count = Math.min(GROUPS, starts.length - 1);
    const edge = (group: number): number =>
      starts[Math.floor((group * (starts.length - 1)) / count)];
    this.groups = Array.from({ length: count }, (_, group) =>
      heldOut.subarray(edge(group), edge(group + 1)),
    );
    this.least = Float64Array.from(this.groups, lossOn);
  }

  /** Whether the network as it now stands is as good as its best so far. */
  accepts(): boolean {
    const losses = Float64Array.from(this.groups, this.lossOn);
    const gaps = losses.map((loss, group) => loss - this.least[group]);
    const excess = sum(gaps);
    if (excess < 0) this.least = losses;
    return (
      excess <= TOLERANCE * Math.sqrt(sum(gaps.map((gap) => (gap - excess / gaps.length) ** 2)))
    );
  }
}
