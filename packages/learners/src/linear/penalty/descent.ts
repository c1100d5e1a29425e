import { cholesky, unwhiten, whiten } from '../cholesky';
import { type Dictionary, massOf, type Method, overTerms } from './dictionary';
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
  path(dictionary, loss, mass, start) {
    const state = begin(dictionary, loss, start);
    return {
      theta: state.theta,
      solve: (penalty, tolerance, loading = dictionary.loading) =>
        descend(state, penalty * mass, loading, tolerance * state.range),
    };
  },
  size: (theta, loading) => theta.reduce((total, x, j) => total + loading[j] * Math.abs(x), 0),
};

/** Memory for leaps, which are too many and too small to allocate their own. */
type Room = Record<'gram' | 'lower' | 'pull' | 'white' | 'step', Float64Array>;

function roomFor(terms: number): Room {
  const [gram, lower] = [0, 1].map(() => new Float64Array(terms * terms));
  const [pull, white, step] = [0, 1, 2].map(() => new Float64Array(terms));
  return { gram, lower, pull, white, step };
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
  room: Room | undefined;
}

function begin(dictionary: Dictionary, loss: readonly Centred[], start?: Float64Array): State {
  const { size, groups, feature } = dictionary;
  const residual = new Float64Array(groups * size);
  loss.forEach(({ linear }, g) => residual.set(linear, g * size));
  const curvature = overTerms(dictionary, (g, k) => loss[g].gram[k * size + k]);
  const range = overTerms(dictionary, (g, k) => loss[g].linear[k]).reduce(
    (most, pull, j) => (curvature[j] > 0 ? Math.max(most, pull ** 2 / curvature[j]) : most),
    0,
  );
  const theta = new Float64Array(feature.length);
  const state = { dictionary, loss, theta, residual, curvature, range, room: undefined };
  start?.forEach((value, j) => value !== 0 && curvature[j] > 0 && move(state, j, value));
  return state;
}

/** Sweeps until no step gains more than `enough`. */
function descend(state: State, threshold: number, loading: Float64Array, enough: number): void {
  const { theta, dictionary } = state;
  let everyTerm = true;
  // A loss that needed a leap at one penalty will need one at the next.
  for (let done = 0, leapAt = state.room ? 0 : 5; done < MOST_SWEEPS; done++) {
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
    let pull = curvature[j] * theta[j];
    for (let g = first[j]; g < end[j]; g++) pull += residual[g * size + feature[j]];
    const excess = Math.abs(pull) - threshold * loading[j];
    const next = excess > 0 ? (pull > 0 ? excess : -excess) / curvature[j] : 0;
    const change = next - theta[j];
    if (change === 0) continue;
    move(state, j, next);
    largest = Math.max(largest, curvature[j] * change * change);
  }
  return largest;
}

/** Writes the loss in the active terms alone, at their present signs, to `gram` and `pull`. */
function restrict(
  { theta, residual, loss, dictionary }: State,
  { gram, pull }: Room,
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
    pull[a] = -threshold * loading[j] * Math.sign(theta[j]);
    for (let g = first[j]; g < end[j]; g++) {
      const own = loss[g].gram;
      pull[a] += residual[g * size + feature[j]];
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
  if (!state.room || state.room.pull.length < count)
    state.room = roomFor(Math.min(theta.length, count + 16));
  const { gram, lower, pull, white, step } = state.room;
  restrict(state, state.room, active, threshold, loading);
  let among = active.map((_, a) => a);
  for (let attempt = 0; attempt < MOST_DROPS; attempt++) {
    const factor = cholesky(gram, count, { among, lower });
    unwhiten(factor, whiten(factor, pull, white), step.fill(0));
    const reach = (a: number): number =>
      theta[active[a]] * step[a] < 0 ? -theta[active[a]] / step[a] : Infinity;
    const length = among.reduce((least, a) => Math.min(least, reach(a)), 1);
    for (const a of among) {
      move(state, active[a], reach(a) <= length ? 0 : theta[active[a]] + length * step[a]);
      pull[a] *= 1 - length;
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
