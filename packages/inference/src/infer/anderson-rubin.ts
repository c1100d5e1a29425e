import { dot } from '@riesz/core';
import { quadraticForm } from '@riesz/core/matrix';
import { criticalValue, twoSidedP } from '@riesz/core/probability';
import { total } from '../algebra/matrices';
import type { Interval, WeakMoments } from './format';
import type { Inversion, Joint } from './joint';
import { hotelling } from './wald';

/** Anderson and Rubin's p-value for `near · values + far · slopes`. With `near` zero the candidate is infinite. */
function testMoments(moments: WeakMoments, near: number, far: number): number {
  const { values, slopes, covariance, degrees } = moments;
  const size = values.length;
  const variance = values.map((_, j) =>
    values.map(
      (_other, k) =>
        near ** 2 * covariance[j][k] +
        near * far * (covariance[j][size + k] + covariance[size + j][k]) +
        far ** 2 * covariance[size + j][size + k],
    ),
  );
  const means = values.map((value, j) => near * value + far * slopes[j]);
  const [square, rank] = quadraticForm(variance, means);
  return rank > 0 ? hotelling(square, size, degrees).p : 1;
}

const STEPS = 180;
const HALVINGS = 40;

/**
 * The candidates that the test does not reject, in rising order. The line is searched as a half
 * circle, which reaches infinity, in the units that give the moments one variance all round it.
 */
export function andersonRubinSet(moments: WeakMoments, level: number): Interval[] {
  const { estimate, values, slopes, covariance } = moments;
  const size = values.length;
  const trace = (row: number, column: number): number =>
    total(values.map((_, j) => covariance[row + j][column + j]));
  const centre = -trace(0, size) / trace(size, size);
  const spread = trace(0, 0) / trace(size, size);
  const scale = Math.sqrt(Math.max(spread - centre ** 2, 1e-12 * spread));
  const accepts = (angle: number): boolean =>
    testMoments(moments, Math.cos(angle), centre * Math.cos(angle) - scale * Math.sin(angle)) >=
    1 - level;
  // A narrow set lies about the least-squares solution of the moments.
  const [left, right] = [Float64Array.from(values), Float64Array.from(slopes)];
  const best = Math.atan((centre + dot(left, right) / dot(right, right)) / scale);
  const angles = Array.from({ length: STEPS + 1 }, (_, k) => Math.PI * (k / STEPS - 0.5));
  const grid = [...angles, best].sort((a, b) => a - b);
  const accepted = grid.map(accepts);
  const ends = grid.slice(1).flatMap((angle, k) => {
    if (accepted[k] === accepted[k + 1]) return [];
    let [low, high] = [grid[k], angle];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (low + high) / 2;
      [low, high] = accepts(middle) === accepted[k] ? [middle, high] : [low, middle];
    }
    return estimate - centre + scale * Math.tan(low);
  });
  const all = [...(accepted[0] ? [-Infinity] : []), ...ends, Infinity];
  return all.flatMap((lower, k) =>
    k % 2 === 0 && k + 1 < all.length ? { lower, upper: all[k + 1] } : [],
  );
}

/**
 * The interval spans the whole set. With instruments to spare it spans the usual interval too: the
 * set shrinks to nothing as they disagree, which is no sign of precision.
 */
function invert(moments: WeakMoments, se: number): Inversion {
  const { estimate, values, degrees } = moments;
  const hasSpares = values.length > 1;
  const statistic = criticalValue(1 - testMoments(moments, 1, estimate), degrees);
  return {
    statistic: hasSpares ? Math.min(statistic, Math.abs(estimate) / se) : statistic,
    interval(critical) {
      const andersonRubin = andersonRubinSet(moments, 1 - twoSidedP(critical, degrees));
      const ends = [
        ...andersonRubin.flatMap(({ lower, upper }) => [lower, upper]),
        ...(hasSpares ? [estimate - critical * se, estimate + critical * se] : []),
      ];
      const [lower, upper] = [Math.min(...ends), Math.max(...ends)];
      return { lower, upper, andersonRubin, ...(upper === Infinity && { unbounded: true }) };
    },
  };
}

/** A joint whose estimates with weak instruments have their intervals from Anderson and Rubin's test. */
export function withAndersonRubin(joint: Joint, weak: readonly WeakMoments[] = []): Joint {
  if (weak.length === 0) return joint;
  const inversions = joint.names.map((name, j) => {
    const moments = weak.find((own) => own.name === name);
    if (!moments) return joint.inversions?.[j];
    return invert(moments, joint.adjustedSe?.[j] ?? Math.sqrt(joint.covariance[j][j]));
  });
  return { ...joint, inversions };
}
