import { allRows, readInput } from '@riesz/core';
import { type Component, nameProduct, sparse } from './components';
import { type Factor, indicator, writeFactors } from './factors';
import { evaluate, type Feature } from './features';
import type { Posterior, Training } from './likelihood';
import { shapeOf, type Variable } from './variables';

/** A step must stand out from a line and this many waves. */
const SMOOTH_WAVES = 4;
/** The squared z-statistic that the best of all places exceeds by chance about one time in twenty. */
const THRESHOLD = 12;
const LEAST_ROWS = 5;

/** A constant, a line and the first waves, each times `partner`, made orthonormal under `q`. */
function smoothBasis(
  variable: Variable,
  x: Float64Array,
  partner: Float64Array,
  q: Float64Array,
): Float64Array[] {
  const n = x.length;
  const factors = [...variable.line.factors, ...variable.curve.factors.slice(0, SMOOTH_WAVES)];
  const values = new Float32Array(n * (factors.length + 1)).fill(1, 0, n);
  writeFactors(variable, factors, x, values.subarray(n), n);
  const inner = (a: Float64Array, b: Float64Array): number => {
    let total = 0;
    for (let j = 0; j < n; j++) total += q[j] * a[j] * b[j];
    return total;
  };
  const basis: Float64Array[] = [];
  for (let start = 0; start < values.length; start += n) {
    const column = new Float64Array(n);
    for (let j = 0; j < n; j++) column[j] = values[start + j] * partner[j];
    const before = inner(column, column);
    for (const known of basis) {
      const along = inner(known, column);
      for (let j = 0; j < n; j++) column[j] -= along * known[j];
    }
    const after = inner(column, column);
    if (after <= 1e-8 * before) continue;
    for (let j = 0; j < n; j++) column[j] /= Math.sqrt(after);
    basis.push(column);
  }
  return basis;
}

/** The step in one input that, times `partner`, explains the most beyond a smooth curve. */
function bestStep(
  { points, q, variables }: Training,
  axis: number,
  order: Int32Array,
  partner: Float64Array,
  residuals: Float64Array,
): { gain: number; factor: Factor; height: number } | undefined {
  const x = readInput(points, variables[axis].input);
  const basis = smoothBasis(variables[axis], x, partner, q);
  const explained = basis.map((column) => column.reduce((sum, b, j) => sum + b * residuals[j], 0));
  const along = new Float64Array(basis.length);
  let best: [gain: number, rank: number, height: number] = [0, 0, 0];
  for (let rank = 0, total = 0, square = 0; rank < x.length - LEAST_ROWS; rank++) {
    const j = order[rank];
    total += partner[j] * residuals[j];
    square += q[j] * partner[j] * partner[j];
    let [score, novelty] = [total, square];
    for (let k = 0; k < basis.length; k++) {
      along[k] += q[j] * partner[j] * basis[k][j];
      score -= along[k] * explained[k];
      novelty -= along[k] * along[k];
    }
    if (rank + 1 < LEAST_ROWS || x[j] === x[order[rank + 1]] || novelty <= 1e-4 * square) continue;
    if (score * score > best[0] * novelty) best = [score ** 2 / novelty, rank, score / novelty];
  }
  const [gain, rank, height] = best;
  if (gain === 0) return undefined;
  const place = x[order[rank]] / 2 + x[order[rank + 1]] / 2;
  return { gain, height, factor: indicator(axis, 'step', place, (rank + 1) / x.length) };
}

/**
 * Waves follow a jump slowly, and a row on the wrong side of a jump in both the outcome and the
 * treatment is bias. So each curve in the kernel is offered a step, placed where it fits best.
 */
export function stepFinder(training: Training): (posterior: Posterior) => Component[] {
  const { variables, points, q } = training;
  const orders = new Map<number, Int32Array>();
  const descending = (axis: number): Int32Array => {
    const known = orders.get(axis);
    if (known) return known;
    const x = readInput(points, variables[axis].input);
    const order = allRows(x.length).sort((a, b) => x[b] - x[a] || a - b);
    orders.set(axis, order);
    return order;
  };

  return ({ components, features, coefficients, residuals, noise }) =>
    components.flatMap(({ kind, terms: [term] }) =>
      (kind === 'sparse' ? term.shapes : []).flatMap((curve) => {
        if (curve.factors[0].kind !== 'wave' || variables[curve.axis].polynomial) return [];
        const others = term.shapes.filter((shape) => shape !== curve);
        const without = (feature: Feature): Feature => feature.filter((f) => f.axis !== curve.axis);
        const own = [...features.keys()].filter(
          (f) =>
            features[f].length === term.shapes.length &&
            term.shapes.every(({ factors }, k) => factors.includes(features[f][k])),
        );
        if (own.length === 0) return [];
        const leading = own.reduce((a, b) =>
          Math.abs(coefficients[b]) > Math.abs(coefficients[a]) ? b : a,
        );
        const partner = without(features[leading]);
        const along = own.filter((f) => nameProduct(without(features[f])) === nameProduct(partner));
        const fitted = evaluate(
          { axes: variables, features: along.map((f) => features[f]) },
          along.map((f) => coefficients[f]),
          points,
        );
        const step = bestStep(
          training,
          curve.axis,
          descending(curve.axis),
          evaluate({ axes: variables, features: [partner] }, [1], points),
          fitted.map((value, j) => residuals[j] + q[j] * value),
        );
        if (!step || step.gain < THRESHOLD * noise) return [];
        const { factor, height } = step;
        return [sparse([...others, shapeOf(factor)], (height / factor.scale) ** 2)];
      }),
    );
}
