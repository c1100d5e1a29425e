import { criticalValue, twoSidedP } from '@riesz/core/probability';
import { combine, type Slopes } from './event-study';
import { bisect, upperTail } from './numerics';

const NODES = 48;

/** The widths of the identified set, in standard errors, among which the worst is sought. */
const WIDTHS = [...Array.from({ length: 25 }, (_, i) => (i / 12) ** 2), 10];

/** The chance that two standard normals with correlation sin(angle) exceed `a` and `b` (Sheppard). */
function bothExceed(a: number, b: number, angle: number): number {
  let integral = 0;
  for (let node = 0.5; node < NODES; node++) {
    const sine = Math.sin((angle * node) / NODES);
    integral += Math.exp((2 * a * b * sine - a * a - b * b) / (2 - 2 * sine * sine));
  }
  return upperTail(a) * upperTail(b) + (integral * angle) / NODES / (2 * Math.PI);
}

/**
 * The critical value at which the union of two estimates' intervals covers any point between their
 * means. It misses only if both err the same way, so the value falls from the two-sided one to the
 * one-sided one as their correlation falls (compare Imbens and Manski 2004).
 */
function calibrate(angle: number, { level, degrees }: Slopes): number {
  const covers = (z: number): boolean =>
    WIDTHS.every(
      (width) => bothExceed(z, z - width, angle) + bothExceed(z, z + width, angle) <= 1 - level,
    );
  return criticalValue(1 - twoSidedP(bisect(covers, 0, criticalValue(level))), degrees);
}

/**
 * An interval when no slope of the trend after the base period exceeds a bound times the steepest
 * before it (Rambachan and Roth 2023). The effect then lies between two linear combinations of the
 * slopes. Which slope is steepest is unknown, so this is the union of the intervals under each.
 */
export function boundMagnitudes(slopes: Slopes): (bound: number) => [number, number] {
  const { before, effect, level, degrees } = slopes;
  const length = effect.reduce((total, own) => total + own);
  const twoSided = criticalValue(level, degrees);
  const criticals = new Map<number, number>();
  const critical = (correlation: number): number => {
    // Rounding the correlation up errs on the wide side, and lets bounds share the work.
    const angle = Math.min(Math.ceil(100 * Math.asin(correlation)) / 100, Math.PI / 2);
    const value = criticals.get(angle) ?? calibrate(angle, slopes);
    criticals.set(angle, value);
    return value;
  };

  return (bound) => {
    const parallel = combine(slopes, effect);
    const ends = [-1, 1].map((sign) => parallel.estimate + sign * twoSided * parallel.se);
    for (let steepest = 0; bound > 0 && steepest < before; steepest++) {
      const sides = [-1, 1].map((sign) =>
        combine(
          slopes,
          effect.map((own, j) => (j === steepest ? sign * bound * length : own)),
        ),
      );
      // The two sides average to the plain estimate, which gives their covariance.
      const [low, high] = sides.map(({ se }) => se);
      const correlation = (4 * parallel.se ** 2 - low ** 2 - high ** 2) / (2 * low * high);
      const z = critical(correlation > 0 ? Math.min(correlation, 1) : 0);
      ends.push(...sides.flatMap(({ estimate, se }) => [estimate - z * se, estimate + z * se]));
    }
    return [Math.min(...ends), Math.max(...ends)];
  };
}
