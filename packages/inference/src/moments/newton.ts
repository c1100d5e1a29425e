import { RieszError } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import type { Matrix } from '@riesz/core/matrix';
import { applied, norm, pseudoInverse } from '../algebra/matrices';
import type { Parameters } from './plug-in';

/** Equations in the parameters, each scaled so that 1 is a large value. */
export interface System {
  values(parameters: Parameters): number[];
  jacobian(parameters: Parameters): Matrix;
}

const MOST_STEPS = 200;

const shown = (parameters: Parameters): string =>
  [...parameters].map(([name, value]) => `${name} = ${Number(value.toPrecision(4))}`).join(', ');

function failure(names: string[], parameters: Parameters, fault: string): RieszError {
  return new RieszError(
    'no-convergence',
    `The moments could not be solved for parameter ${listed(names)}: ${fault} (at ${shown(parameters)}). Try other starting values, and check that the moments can be zero on this data.`,
  );
}

/** How the parameters move with the equations at a solution. A singular Jacobian is an error. */
export function invertJacobian(system: System, parameters: Parameters): Matrix {
  const { inverse, loose } = pseudoInverse(system.jacobian(parameters));
  if (loose.length === 0) return inverse.neg();
  const names = [...parameters.keys()].filter((_, j) => loose.includes(j));
  throw new RieszError(
    'singular-jacobian',
    `The moments do not identify parameter ${listed(names)}: their Jacobian is singular at ${shown(parameters)}. ` +
      'Look for a constant or collinear column, a repeated moment or perfect prediction, or try other starting values.',
  );
}

/** The equations' tangent at a point. Solving it takes one Newton step from there. */
export function tangentAt(system: System, at: Parameters): System {
  const [values, jacobian] = [system.values(at), system.jacobian(at)];
  const from = [...at.values()];
  return {
    values(parameters) {
      const step = [...parameters.values()].map((value, j) => value - from[j]);
      return applied(jacobian, step).map((change, k) => values[k] + change);
    },
    jacobian: () => jacobian,
  };
}

/** Minimises the equations' sum of squares by Newton steps, halved until each one helps. */
export function solve(system: System, start: Parameters): Parameters {
  const names = [...start.keys()];
  let [parameters, values] = [start, system.values(start)];
  let restless = names;
  for (let iteration = 0; iteration < MOST_STEPS; iteration++) {
    const jacobian = system.jacobian(parameters);
    const sizes = jacobian.transpose().to2DArray().map(norm);
    if (!Number.isFinite(norm(values) + norm(sizes))) {
      const faulty = names.filter((_, j) => !Number.isFinite(sizes[j]));
      throw failure(
        faulty.length > 0 ? faulty : names,
        parameters,
        'they or their derivatives are not finite',
      );
    }
    const step = applied(pseudoInverse(jacobian).inverse, values);
    const gain = norm(applied(jacobian, step));
    const from = [...parameters.values()];
    const moved = (length: number): Parameters =>
      new Map(names.map((name, j) => [name, from[j] - length * step[j]]));
    restless = names.filter((_, j) => Math.abs(step[j]) > 1e-6 * (1 + Math.abs(from[j])));
    if (gain < 1e-9 && restless.length === 0) return moved(1);

    let length = 1;
    let next = system.values(moved(length));
    while (!(norm(next) < norm(values)) && length > 1e-12)
      next = system.values(moved((length /= 2)));
    if (norm(next) < norm(values)) [parameters, values] = [moved(length), next];
    // With more equations than parameters, rounding hides the last gains from the sum of squares.
    else if (gain < 1e-6 * norm(values) || (gain < 1e-6 && restless.length === 0))
      return parameters;
    else
      throw failure(
        restless.length > 0 ? restless : names,
        parameters,
        'no step brings them closer to zero',
      );
  }
  throw failure(
    restless.length > 0 ? restless : names,
    parameters,
    `they did not converge in ${MOST_STEPS} steps`,
  );
}
