import { cholesky, unwhiten, whiten } from '../cholesky';
import { type Dictionary, massOf, type Method, overTerms, type Path } from './dictionary';
import type { Centred } from './quadratic';

const MOST_SWEEPS = 2000;
const MOST_DROPS = 12;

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

/** Memory for leaps, which are too many and too small to allocate their own. */
type Room = Record<'gram' | 'lower' | 'pull' | 'white' | 'step', Float64Array>;

function roomFor(terms: number): Room {
  const [gram, lower] = [0, 1].map(() => new Float64Array(terms * terms));
  const [pull, white, step] = [0, 1, 2].map(() => new Float64Array(terms));
  return { gram, lower, pull, white, step };
}

class Descent implements Path {
  readonly theta: Float64Array;
  /** `linear − gram · slopes` of each group. */
  private readonly residual: Float64Array;
  private readonly curvature: Float64Array;
  /** The most that one term alone lowers the loss: the unit of the tolerance. */
  private readonly range: number;
  private room?: Room;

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
    // A loss that needed a leap at one penalty will need one at the next.
    for (let sweep = 0, leapAt = this.room ? 0 : 5; sweep < MOST_SWEEPS; sweep++) {
      const settled: boolean = this.sweep(threshold, loading, everyTerm) <= enough;
      if (settled && everyTerm) return;
      everyTerm = settled;
      if (settled || sweep < leapAt) continue;
      // Leaps get about as much time as sweeps do.
      const active: number[] = [];
      for (let j = 0; j < this.theta.length; j++) if (this.theta[j] !== 0) active.push(j);
      const cost = Math.floor(active.length ** 2 / (16 * this.dictionary.size));
      if (sweep >= cost) this.leap(active, threshold, loading);
      leapAt = sweep + cost + 2;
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
   * present signs, dropping each term that reaches zero on the way.
   */
  private leap(active: readonly number[], threshold: number, loading: Float64Array): void {
    const { theta, residual, loss } = this;
    const { size, feature, first, end } = this.dictionary;
    const count = active.length;
    if (!this.room || this.room.pull.length < count)
      this.room = roomFor(Math.min(theta.length, count + 16));
    const { gram, lower, pull, white, step } = this.room;
    gram.fill(0, 0, count * count);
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
    let among = active.map((_, a) => a);
    for (let attempt = 0; attempt < MOST_DROPS; attempt++) {
      const factor = cholesky(gram, count, { among, lower });
      unwhiten(factor, whiten(factor, pull, white), step.fill(0));
      const reach = (a: number): number =>
        theta[active[a]] * step[a] < 0 ? -theta[active[a]] / step[a] : Infinity;
      const length = among.reduce((least, a) => Math.min(least, reach(a)), 1);
      for (const a of among) {
        this.move(active[a], reach(a) <= length ? 0 : theta[active[a]] + length * step[a]);
        pull[a] *= 1 - length;
      }
      if (length === 1) return;
      among = among.filter((a) => theta[active[a]] !== 0);
    }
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
