import { Frame, RieszError } from '@riesz/core';
import { differentiate, entryOf, evaluate, type Expr, toText } from '@riesz/core/engine';

/** Named estimates with their covariance. */
export interface Joint {
  readonly names: readonly string[];
  readonly estimates: readonly number[];
  readonly covariance: readonly (readonly number[])[];
  /** With clusters, each estimate's degrees of freedom. */
  readonly degrees?: readonly number[];
}

/** The estimates at some positions. */
export const subset = (
  { names, estimates, covariance, degrees }: Joint,
  positions: readonly number[],
): Joint => ({
  names: positions.map((j) => names[j]),
  estimates: positions.map((j) => estimates[j]),
  covariance: positions.map((j) => positions.map((k) => covariance[j][k])),
  degrees: degrees && positions.map((j) => degrees[j]),
});

/** Those of the named estimates that a joint has. */
export const among = (joint: Joint, names: readonly string[]): Joint =>
  subset(
    joint,
    names.map((name) => joint.names.indexOf(name)).filter((j) => j >= 0),
  );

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
        entryOf(functionals, inner).gradient.forEach((value, k) => (gradient[k] += slope * value)),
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
  { covariance, degrees }: Joint,
  functionals: ReadonlyMap<string, Functional>,
  names: readonly string[],
): Joint {
  const chosen = names.map((name) => entryOf(functionals, name));
  const supports = chosen.map(({ gradient }) =>
    [...gradient.keys()].filter((k) => gradient[k] !== 0),
  );
  const along = (j: number, values: readonly number[]): number =>
    supports[j].reduce((total, k) => total + chosen[j].gradient[k] * values[k], 0);
  const spread = chosen.map((_, j) => covariance.map((row) => along(j, row)));
  return {
    names,
    estimates: chosen.map(({ estimate }) => estimate),
    covariance: chosen.map((_, j) =>
      chosen.map((_other, k) => along(Math.min(j, k), spread[Math.max(j, k)])),
    ),
    degrees:
      degrees &&
      supports.map((support) =>
        support.reduce((least, k) => Math.min(least, degrees[k]), Math.max(...degrees)),
      ),
  };
}

/** The mean over repeats. The spread between their splits is added to the covariance. */
export function pooled(repeats: readonly Joint[]): Joint {
  const [{ names, degrees }] = repeats;
  const average = (value: (repeat: Joint) => number): number =>
    repeats.reduce((total, repeat) => total + value(repeat), 0) / repeats.length;
  const estimates = names.map((_, j) => average((repeat) => repeat.estimates[j]));
  const covariance = names.map((_, j) =>
    names.map((_other, k) =>
      average(
        (own) =>
          own.covariance[j][k] +
          (own.estimates[j] - estimates[j]) * (own.estimates[k] - estimates[k]),
      ),
    ),
  );
  return { names, estimates, covariance, degrees };
}
