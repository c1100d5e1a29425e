import type { Grid } from './grid';

/** A later split must beat an earlier by more than rounding, so that ties fall the same way. */
const MARGIN = 1 + 1e-9;
/** Categories are ordered by their mean gradient, drawn towards zero by this share of a least leaf. */
const SMOOTHING = 0.5;

/** The search for a node's best split. One instance serves every node, to spare allocation. */
export class SplitSearch {
  /** The best input so far, or -1. */
  input = -1;
  /** The last bin that goes left; of a categorical input, `goesRight` says instead. */
  cut = 0;
  leftGradient = 0;
  leftCurvature = 0;
  readonly goesRight = new Uint8Array(256);
  /** The least curvature of a leaf. It keeps a representer's loss bounded. */
  leastCurvature = 0;
  ridge = 0;
  private gradient = 0;
  private curvature = 0;
  private best = 0;
  private readonly ordered = new Float64Array(512);

  constructor(private readonly grid: Grid) {}

  /** Starts on a node with these totals. */
  reset(gradient: number, curvature: number): void {
    this.input = -1;
    this.gradient = gradient;
    this.curvature = curvature;
    this.best = ((gradient * gradient) / (curvature + this.ridge)) * MARGIN;
  }

  consider(histogram: Float64Array, input: number): void {
    const { offsets, bins } = this.grid;
    if (bins[input].categorical) this.considerLevels(histogram, input);
    else if (this.scan(histogram, offsets[input], offsets[input + 1])) this.input = input;
  }

  /** Under a squared loss the best subset of levels is a prefix of them in order of their means. */
  private considerLevels(histogram: Float64Array, input: number): void {
    const { ordered, goesRight } = this;
    const first = this.grid.offsets[input];
    const smoothing = SMOOTHING * this.leastCurvature;
    const means = Array.from(
      { length: this.grid.bins[input].count },
      (_, bin) => histogram[first + 2 * bin] / (histogram[first + 2 * bin + 1] + smoothing),
    );
    const order = Array.from(means.keys()).sort((a, b) => means[a] - means[b]);
    order.forEach((bin, rank) => {
      ordered[2 * rank] = histogram[first + 2 * bin];
      ordered[2 * rank + 1] = histogram[first + 2 * bin + 1];
    });
    if (!this.scan(ordered, 0, 2 * order.length)) return;
    this.input = input;
    order.forEach((bin, rank) => (goesRight[bin] = rank > this.cut ? 1 : 0));
  }

  private scan(histogram: Float64Array, start: number, end: number): boolean {
    const { gradient, curvature, leastCurvature, ridge } = this;
    const mostCurvature = curvature - leastCurvature;
    let best = this.best;
    let found = false;
    let leftGradient = 0;
    let leftCurvature = 0;
    for (let at = start; at < end - 2; at += 2) {
      leftGradient += histogram[at];
      leftCurvature += histogram[at + 1];
      if (leftCurvature < leastCurvature) continue;
      if (leftCurvature > mostCurvature) break;
      const rightGradient = gradient - leftGradient;
      const left = leftCurvature + ridge;
      const right = curvature - leftCurvature + ridge;
      // leftPull² / left + rightPull² / right, dividing only for a new best.
      const scaled = leftGradient * leftGradient * right + rightGradient * rightGradient * left;
      if (scaled <= best * left * right) continue;
      best = (scaled / (left * right)) * MARGIN;
      found = true;
      this.cut = (at - start) >> 1;
      this.leftGradient = leftGradient;
      this.leftCurvature = leftCurvature;
    }
    this.best = best;
    return found;
  }
}
