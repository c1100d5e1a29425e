import { Frame, RieszError } from '@riesz/core';
import { differentiate, lookUp, evaluate, type Expr, toText } from '@riesz/core/engine';
import { type Rows, total } from '../algebra/matrices';
import { poolDegrees } from './degrees';
import type { Estimate } from './format';

/** A test of an estimate that needs no standard error, and the interval from inverting it. */
export interface Inversion {
  /** The values that it does not reject at this critical value of Student's t. */
  interval(critical: number): Pick<Estimate, 'lower' | 'upper' | 'andersonRubin' | 'unbounded'>;
  /** The least critical value at which it does not reject zero. */
  readonly statistic: number;
}

/** Named estimates with their covariance. */
export interface Joint {
  readonly names: readonly string[];
  readonly estimates: readonly number[];
  readonly covariance: readonly (readonly number[])[];
  /** Each estimate's standard error with its small-sample correction, and its degrees of freedom. */
  readonly adjustedSe?: readonly number[];
  readonly degrees?: readonly number[];
  /** For the estimates whose intervals are not a multiple of the standard error. */
  readonly inversions?: readonly (Inversion | undefined)[];
}

/** The estimates at some positions. */
export const subset = (
  { names, estimates, covariance, adjustedSe, degrees, inversions }: Joint,
  positions: readonly number[],
): Joint => ({
  names: positions.map((j) => names[j]),
  estimates: positions.map((j) => estimates[j]),
  covariance: positions.map((j) => positions.map((k) => covariance[j][k])),
  adjustedSe: adjustedSe && positions.map((j) => adjustedSe[j]),
  degrees: degrees && positions.map((j) => degrees[j]),
  inversions: inversions && positions.map((j) => inversions[j]),
});

/** Those of the named estimates that a joint has. */
export const among = (joint: Joint, names: readonly string[]): Joint =>
  subset(
    joint,
    names.map((name) => joint.names.indexOf(name)).filter((j) => j >= 0),
  );

/** A larger correction is mostly variance that no residual shows, whose correlations are unknown. */
const MOST_SHARED = Math.SQRT2;

/** The covariance with the adjusted standard errors in place of the plain ones. */
export function adjustedCovariance({ covariance, adjustedSe }: Joint): Rows {
  if (!adjustedSe) return covariance;
  const scales = adjustedSe.map((se, j) =>
    covariance[j][j] > 0 ? Math.min(MOST_SHARED, se / Math.sqrt(covariance[j][j])) : 0,
  );
  return covariance.map((row, j) =>
    row.map((value, k) => (j === k ? adjustedSe[j] ** 2 : value * (scales[j] * scales[k]))),
  );
}

export function checkFinite({ names, covariance }: Joint): void {
  const name = names.find((_, j) => !covariance[j].every(Number.isFinite));
  if (name === undefined) return;
  throw new RieszError(
    'not-finite',
    `The variance of "${name}" is too large to compute. Rescale the columns that it uses.`,
  );
}

/** A smooth function of a joint's estimates: its value, and its derivative in each. */
export interface Functional {
  readonly estimate: number;
  readonly gradient: readonly number[];
}

/** Each estimate of a joint, and each formula in them, as a functional. */
export function deriveFunctionals(
  { names, estimates }: Omit<Joint, 'covariance'>,
  derived: ReadonlyMap<string, Expr>,
): Map<string, Functional> {
  const functionals = new Map<string, Functional>(
    names.map((name, j) => [
      name,
      { estimate: estimates[j], gradient: names.map((_, k) => Number(j === k)) },
    ]),
  );
  const parameters = new Map(names.map((name, j) => [name, estimates[j]]));
  const [row, scope] = [Int32Array.of(0), { frame: new Frame(1, []), parameters }];
  for (const [name, expr] of derived) {
    const [estimate] = evaluate(expr, row, scope);
    const gradient = names.map(() => 0);
    differentiate(expr, row, Float64Array.of(1), scope, {
      parameter: (inner, [slope]) =>
        lookUp(functionals, inner).gradient.forEach((value, k) => (gradient[k] += slope * value)),
    });
    if (![estimate, ...gradient].every(Number.isFinite)) {
      throw new RieszError(
        'not-finite',
        `Derived estimate "${name}" = ${toText(expr)} has no finite value or derivative at the estimates. Look for a division by zero or a logarithm of zero or less, or report a difference.`,
      );
    }
    parameters.set(name, estimate);
    functionals.set(name, { estimate, gradient });
  }
  return functionals;
}

/** The delta method: the joint of the named functionals. */
export function deltaMethod(
  joint: Joint,
  functionals: ReadonlyMap<string, Functional>,
  names: readonly string[],
): Joint {
  const chosen = names.map((name) => lookUp(functionals, name));
  const supports = chosen.map(({ gradient }) =>
    [...gradient.keys()].filter((k) => gradient[k] !== 0),
  );
  const along = (j: number, values: readonly number[]): number =>
    supports[j].reduce((sum, k) => sum + chosen[j].gradient[k] * values[k], 0);
  const transform = (covariance: Rows): number[][] => {
    const half = chosen.map((_, j) => covariance.map((row) => along(j, row)));
    return chosen.map((_, j) =>
      chosen.map((_other, k) => along(Math.min(j, k), half[Math.max(j, k)])),
    );
  };
  const covariance = transform(joint.covariance);
  const plain = { names, estimates: chosen.map(({ estimate }) => estimate), covariance };
  const { degrees } = joint;
  if (!degrees) return plain;

  const adjusted = adjustedCovariance(joint);
  return {
    ...plain,
    adjustedSe: transform(adjusted).map((row, j) =>
      Math.sqrt(Math.max(0, row[j], covariance[j][j])),
    ),
    degrees: chosen.map(({ gradient }) => {
      const parts = gradient.map((slope, k) => slope ** 2 * adjusted[k][k]);
      const whole = total(parts);
      return poolDegrees(
        adjusted,
        degrees,
        parts.map((part) => part / whole),
      );
    }),
  };
}

/** The mean over repeats. The spread between their splits is added to the covariance. */
export function pooled(repeats: readonly Joint[]): Joint {
  const [{ names }] = repeats;
  const average = (value: (repeat: Joint) => number): number =>
    repeats.reduce((sum, repeat) => sum + value(repeat), 0) / repeats.length;
  const estimates = names.map((_, j) => average((repeat) => repeat.estimates[j]));
  const covariance = names.map((_, j) =>
    names.map((_other, k) =>
      average((own) => {
        // Estimates on different units are split independently.
        if (j !== k && own.covariance[j][k] === 0) return 0;
        const spread = (own.estimates[j] - estimates[j]) * (own.estimates[k] - estimates[k]);
        return own.covariance[j][k] + spread;
      }),
    ),
  );
  return { names, estimates, covariance };
}
