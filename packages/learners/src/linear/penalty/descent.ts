import { cholesky, solve } from '../cholesky';
import { type Dictionary, massOf, type Method, overTerms, type Path } from './dictionary';
import type { Centred } from './quadratic';

const MOST_SWEEPS = 2000;

/** The lasso, by coordinate descent on Gram matrices with an active set. */
export const descent: Method = {
  name: 'lasso',
  grid(dictionary, loss) {
    const pull = overTerms(dictionary, (g, k) => loss[g].linear[k]);
    const top = pull.reduce((most, x, j) => Math.max(most, Math.abs(x) / dictionary.loading[j]), 0);
    return Array.from(
      { length: top > 0 ? 44 : 1 },
      (_, step) => (top / massOf(loss)) * 0.75 ** step,
    );
  },
  path: (dictionary, loss, mass, start) => new Descent(dictionary, loss, mass, start),
  size: (theta, loading) => theta.reduce((total, x, j) => total + loading[j] * Math.abs(x), 0),
};

class Descent implements Path {
  readonly theta: Float64Array;
  /** `linear − gram · slopes` of each group. */
  private readonly residual: Float64Array;
  private readonly curvature: Float64Array;
  /** The most that one term alone lowers the loss: the unit of the tolerance. */
  private readonly range: number;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly loss: readonly Centred[],
    private readonly mass: number,
    start?: Float64Array,
  ) {
    const { size, groups, feature } = dictionary;
    this.theta = new Float64Array(feature.length);
    this.residual = new Float64Array(groups * size);
    loss.forEach(({ linear }, g) => this.residual.set(linear, g * size));
    this.curvature = overTerms(dictionary, (g, k) => loss[g].gram[k * size + k]);
    this.range = overTerms(dictionary, (g, k) => loss[g].linear[k]).reduce(
      (most, pull, j) =>
        this.curvature[j] > 0 ? Math.max(most, pull ** 2 / this.curvature[j]) : most,
      0,
    );
    start?.forEach((value, j) => value !== 0 && this.curvature[j] > 0 && this.move(j, value));
  }

  solve(penalty: number, tolerance: number, loading = this.dictionary.loading): void {
    const threshold = penalty * this.mass;
    const enough = tolerance * this.range;
    let everyTerm = true;
    for (let sweep = 0, leapAt = 8; sweep < MOST_SWEEPS; sweep++) {
      const settled: boolean = this.sweep(threshold, loading, everyTerm) <= enough;
      if (settled && everyTerm) return;
      everyTerm = settled;
      if (settled || sweep < leapAt) continue;
      // Leaps get about as much time as sweeps do.
      const active = [...this.theta.keys()].filter((j) => this.theta[j] !== 0);
      const cost = 2 + active.length ** 2 / (6 * this.dictionary.size);
      if (sweep >= cost) this.leap(active, threshold, loading);
      leapAt = sweep + cost;
    }
  }

  /** Returns the largest gain of one step. */
  private sweep(threshold: number, loading: Float64Array, everyTerm: boolean): number {
    const { theta, residual, curvature } = this;
    const { size, feature, first, end } = this.dictionary;
    let largest = 0;
    for (let j = 0; j < theta.length; j++) {
      if ((theta[j] === 0 && !everyTerm) || curvature[j] === 0) continue;
      let pull = curvature[j] * theta[j];
      for (let g = first[j]; g < end[j]; g++) pull += residual[g * size + feature[j]];
      const excess = Math.abs(pull) - threshold * loading[j];
      const next = excess > 0 ? (pull > 0 ? excess : -excess) / curvature[j] : 0;
      const change = next - theta[j];
      if (change === 0) continue;
      this.move(j, next);
      largest = Math.max(largest, curvature[j] * change * change);
    }
    return largest;
  }

  /**
   * Sweeps crawl when inputs are nearly collinear. This goes straight for the minimum at the
   * present signs, and stops where a coefficient would change its sign.
   */
  private leap(active: readonly number[], threshold: number, loading: Float64Array): void {
    const { theta, residual, loss } = this;
    const { size, feature, first, end } = this.dictionary;
    const count = active.length;
    const gram = new Float64Array(count * count);
    const pull = new Float64Array(count);
    active.forEach((j, a) => {
      pull[a] = -threshold * loading[j] * Math.sign(theta[j]);
      for (let g = first[j]; g < end[j]; g++) {
        pull[a] += residual[g * size + feature[j]];
        for (let b = 0; b <= a; b++) {
          const k = active[b];
          if (first[k] <= g && g < end[k])
            gram[a * count + b] += loss[g].gram[feature[j] * size + feature[k]];
        }
      }
      // Along a direction that only the penalty sees, this makes the step long but finite.
      gram[a * count + a] *= 1 + 1e-9;
    });
    const step = solve(cholesky(gram, count), pull);
    const reach = active.map((j, a) => (theta[j] * step[a] < 0 ? -theta[j] / step[a] : Infinity));
    const length = Math.min(1, ...reach);
    active.forEach((j, a) => this.move(j, reach[a] <= length ? 0 : theta[j] + length * step[a]));
  }

  private move(j: number, value: number): void {
    const { residual } = this;
    const { size, feature, first, end } = this.dictionary;
    const change = value - this.theta[j];
    const row = feature[j] * size;
    this.theta[j] = value;
    for (let g = first[j]; g < end[j]; g++) {
      const { gram } = this.loss[g];
      const offset = g * size;
      for (let k = 1; k < size; k++) residual[offset + k] -= change * gram[row + k];
    }
  }
}
