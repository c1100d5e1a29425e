import { allRows, type Random } from '@riesz/core';
import { unitStarts } from '../problem/units';

/** Minibatches of whole units: each takes units until it has `size` points. */
export class Batches {
  readonly mostPoints: number;
  private readonly starts: Int32Array;
  private readonly order: Int32Array;

  constructor(
    units: Int32Array,
    private readonly positions: Int32Array,
    private readonly size: number,
  ) {
    const starts = unitStarts(positions.map((j) => units[j]));
    this.starts = starts;
    this.order = allRows(starts.length - 1);
    const largest = this.order.reduce(
      (most, unit) => Math.max(most, starts[unit + 1] - starts[unit]),
      0,
    );
    this.mostPoints = Math.min(size - 1 + largest, positions.length);
  }

  /** Visits every position once, with the units in a new order. */
  epoch(random: Random, visit: (batch: Int32Array) => void): void {
    const { starts, order, positions, size } = this;
    const buffer = new Int32Array(this.mostPoints);
    random.shuffle(order);
    for (let rank = 0, count = 0; rank < order.length; rank++) {
      const unit = order[rank];
      for (let i = starts[unit]; i < starts[unit + 1]; i++) buffer[count++] = positions[i];
      if (count < size && rank + 1 < order.length) continue;
      visit(buffer.subarray(0, count));
      count = 0;
    }
  }
}
