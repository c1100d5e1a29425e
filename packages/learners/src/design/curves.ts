import { cholesky, whiten } from '@riesz/core/matrix';
import { weightedQuantiles } from '../problem/pilot';

/** Nonlinear functions of one standardised input, orthonormal to each other and to a line. */
export interface Curves {
  readonly count: number;
  /** Each curve is a row of `mixing` times the powers and then the spline's terms. */
  readonly recipe: {
    readonly degree: number;
    readonly low: number;
    readonly high: number;
    readonly knots: readonly number[];
    readonly mixing: Float64Array;
  };
  /** Writes curve `c` of `values[from + i]` to `values[to + c * stride + i]`. */
  write(values: Float64Array, from: number, to: number, stride: number, length: number): void;
}

/** Levels from the middle outwards, so that the first curves are the broadest. */
function coarseToFine(count: number): number[] {
  const order: number[] = [];
  const spans = [[0, count + 1]];
  for (const [low, high] of spans) {
    if (high - low < 2) continue;
    const middle = (low + high) >> 1;
    order.push(middle / (count + 1));
    spans.push([low, middle], [middle, high]);
  }
  return order;
}

const cube = (x: number): number => (x > 0 ? x * x * x : 0);

/** Powers up to `degree`, then a natural cubic spline with `splines` inner knots at quantiles. */
export function findCurves(
  sample: Float64Array,
  weights: Float64Array,
  degree: number,
  splines: number,
): Curves {
  const tail = Math.min(0.025, 0.5 / (splines + 1));
  const [low, high, ...inner] = splines
    ? weightedQuantiles(sample, weights, [tail, 1 - tail, ...coarseToFine(splines)])
    : [0, 0];
  const knots = inner.filter((knot) => knot > low && knot < high);
  const size = 1 + degree + knots.length;
  const raw = new Float64Array(size).fill(1);
  const evaluate = (x: number): void => {
    for (let power = 1; power <= degree; power++) raw[power] = raw[power - 1] * x;
    const beyond = cube(x - high);
    const first = (cube(x - low) - beyond) / (high - low);
    for (let k = 0; k < knots.length; k++) {
      raw[1 + degree + k] = first - (cube(x - knots[k]) - beyond) / (high - knots[k]);
    }
  };

  const gram = new Float64Array(size * size);
  for (let i = 0; i < sample.length; i++) {
    evaluate(sample[i]);
    for (let a = 0; a < size; a++) {
      for (let b = 0; b <= a; b++) gram[a * size + b] += weights[i] * raw[a] * raw[b];
    }
  }
  const factor = cholesky(
    gram.map((value) => value / gram[0]),
    size,
    { tolerance: 1e-9 },
  );
  const count = Math.max(0, factor.kept.length - 2);
  const mixing = new Float64Array(count * size);
  for (let a = 0; a < size; a++) {
    const white = whiten(
      factor,
      raw.map((_, b) => Number(a === b)),
    );
    for (let c = 0; c < count; c++) mixing[c * size + a] = white[c + 2];
  }
  return {
    count,
    recipe: { degree, low, high, knots, mixing },
    write(values, from, to, stride, length) {
      for (let i = 0; i < length; i++) {
        evaluate(values[from + i]);
        for (let c = 0; c < count; c++) {
          let value = 0;
          for (let a = 0; a < size; a++) value += mixing[c * size + a] * raw[a];
          values[to + c * stride + i] = value;
        }
      }
    },
  };
}
