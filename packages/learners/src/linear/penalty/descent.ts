import { cholesky, unwhiten, whiten } from '@riesz/core/matrix';
import { type Dictionary, sumWeights, type PenaltySolver, overTerms } from './dictionary';
import type { Centred } from './quadratic';

const MOST_SWEEPS = 2000;
const MOST_DROPS = 12;

/** The lasso, by coordinate descent on Gram matrices with an active set. */
export const descent: PenaltySolver = {
  name: 'lasso',
  grid(dictionary, loss) {
    const gradient = overTerms(dictionary, (g, k) => loss[g].linear[k]);
    const top = gradient.reduce(
      (most, x, j) => Math.max(most, Math.abs(x) / dictionary.loading[j]),
      0,
    );
    return Array.from(
      { length: top > 0 ? 44 : 1 },
      (_, step) => (top / sumWeights(loss)) * 0.75 ** step,
    );
  },
  path(dictionary, loss, totalWeight, start) {
    const state = begin(dictionary, loss, start);
    return {
      theta: state.theta,
      solve: (penalty, tolerance, loading = dictionary.loading) =>
        descend(state, penalty * totalWeight, loading, tolerance * state.range),
    };
  },
  size: (theta, loading) => theta.reduce((total, x, j) => total + loading[j] * Math.abs(x), 0),
};

/** Memory for leaps, which are too many and too small to allocate their own. */
type Scratch = Record<'gram' | 'lower' | 'gradient' | 'white' | 'step', Float64Array>;

function createScratch(terms: number): Scratch {
  const [gram, lower] = [0, 1].map(() => new Float64Array(terms * terms));
  const [gradient, white, step] = [0, 1, 2].map(() => new Float64Array(terms));
  return { gram, lower, gradient, white, step };
}

/** Not a class: V8 discards code compiled for a class whenever a collection finds no instance. */
interface State {
  readonly dictionary: Dictionary;
  readonly loss: readonly Centred[];
  readonly theta: Float64Array;
  /** `linear − gram · slopes` of each group. */
  readonly residual: Float64Array;
  readonly curvature: Float64Array;
  /** The most that one term alone lowers the loss: the unit of the tolerance. */
  readonly range: number;
  scratch: Scratch | undefined;
}

function begin(dictionary: Dictionary, loss: readonly Centred[], start?: Float64Array): State {
  const { size, groups, feature } = dictionary;
  const residual = new Float64Array(groups * size);
  loss.forEach(({ linear }, g) => residual.set(linear, g * size));
  const curvature = overTerms(dictionary, (g, k) => loss[g].gram[k * size + k]);
  const range = overTerms(dictionary, (g, k) => loss[g].linear[k]).reduce(
    (most, gradient, j) => (curvature[j] > 0 ? Math.max(most, gradient ** 2 / curvature[j]) : most),
    0,
  );
  const theta = new Float64Array(feature.length);
  const state = { dictionary, loss, theta, residual, curvature, range, scratch: undefined };
  start?.forEach((value, j) => value !== 0 && curvature[j] > 0 && move(state, j, value));
  return state;
}

/** Sweeps until no step gains more than `enough`. */
function descend(state: State, threshold: number, loading: Float64Array, enough: number): void {
  const { theta, dictionary } = state;
  let everyTerm = true;
  // A loss that needed a leap at one penalty will need one at the next.
  for (let done = 0, leapAt = state.scratch ? 0 : 5; done < MOST_SWEEPS; done++) {
    const settled: boolean = sweep(state, threshold, loading, everyTerm) <= enough;
    if (settled && everyTerm) return;
    everyTerm = settled;
    if (settled || done < leapAt) continue;
    // Leaps get about as much time as sweeps do.
    const active: number[] = [];
    for (let j = 0; j < theta.length; j++) if (theta[j] !== 0) active.push(j);
    const cost = Math.floor(active.length ** 2 / (16 * dictionary.size));
    if (done >= cost) leap(state, active, threshold, loading);
    leapAt = done + cost + 2;
  }
}

/** Returns the largest gain of one step. */
function sweep(state: State, threshold: number, loading: Float64Array, everyTerm: boolean): number {
  const { theta, residual, curvature } = state;
  const { size, feature, first, end } = state.dictionary;
  let largest = 0;
  for (let j = 0; j < theta.length; j++) {
    if ((theta[j] === 0 && !everyTerm) || curvature[j] === 0) continue;
    let gradient = curvature[j] * theta[j];
    for (let g = first[j]; g < end[j]; g++) gradient += residual[g * size + feature[j]];
    const excess = Math.abs(gradient) - threshold * loading[j];
    const next = excess > 0 ? (gradient > 0 ? excess : -excess) / curvature[j] : 0;
    const change = next - theta[j];
    if (change === 0) continue;
    move(state, j, next);
    largest = Math.max(largest, curvature[j] * change * change);
  }
  return largest;
}

/** Writes the loss in the active terms alone, at their present signs, to `gram` and `gradient`. */
function restrict(
  { theta, residual, loss, dictionary }: State,
  { gram, gradient }: Scratch,
  active: readonly number[],
  threshold: number,
  loading: Float64Array,
): void {
  const { size, feature, first, end } = dictionary;
  const count = active.length;
  gram.fill(0, 0, count * count);
  for (let a = 0; a < count; a++) {
    const j = active[a];
    const row = feature[j] * size;
    gradient[a] = -threshold * loading[j] * Math.sign(theta[j]);
    for (let g = first[j]; g < end[j]; g++) {
      const own = loss[g].gram;
      gradient[a] += residual[g * size + feature[j]];
      for (let b = 0; b <= a; b++) {
        const k = active[b];
        if (first[k] <= g && g < end[k]) gram[a * count + b] += own[row + feature[k]];
      }
    }
    // Along a direction that only the penalty sees, this makes the step long but finite.
    gram[a * count + a] *= 1 + 1e-9;
  }
}

/**
 * Sweeps crawl when inputs are nearly collinear. This goes straight for the minimum at the
 * present signs, dropping each term that reaches zero on the way.
 */
function leap(
  state: State,
  active: readonly number[],
  threshold: number,
  loading: Float64Array,
): void {
  const { theta } = state;
  const count = active.length;
  if (!state.scratch || state.scratch.gradient.length < count)
    state.scratch = createScratch(Math.min(theta.length, count + 16));
  const { gram, lower, gradient, white, step } = state.scratch;
  restrict(state, state.scratch, active, threshold, loading);
  let among = active.map((_, a) => a);
  for (let attempt = 0; attempt < MOST_DROPS; attempt++) {
    const factor = cholesky(gram, count, { among, lower });
    unwhiten(factor, whiten(factor, gradient, white), step.fill(0));
    const reach = (a: number): number =>
      theta[active[a]] * step[a] < 0 ? -theta[active[a]] / step[a] : Infinity;
    const length = among.reduce((least, a) => Math.min(least, reach(a)), 1);
    for (const a of among) {
      move(state, active[a], reach(a) <= length ? 0 : theta[active[a]] + length * step[a]);
      gradient[a] *= 1 - length;
    }
    if (length === 1) return;
    among = among.filter((a) => theta[active[a]] !== 0);
  }
}

function move(state: State, j: number, value: number): void {
  const { residual } = state;
  const { size, feature, first, end } = state.dictionary;
  const change = value - state.theta[j];
  const row = feature[j] * size;
  state.theta[j] = value;
  for (let g = first[j]; g < end[j]; g++) {
    const { gram } = state.loss[g];
    const offset = g * size;
    for (let k = 1; k < size; k++) residual[offset + k] -= change * gram[row + k];
  }
}
