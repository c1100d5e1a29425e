import { RieszError } from '@riesz/core';
import { listed } from '@riesz/core/internal';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { Parameters } from './frozen';

/** Equations in the parameters, each scaled so that 1 is a large value. */
export interface System {
  values(parameters: Parameters): Matrix;
  jacobian(parameters: Parameters): Matrix;
}

const MOST_STEPS = 200;

const shown = (parameters: Parameters): string =>
  [...parameters].map(([name, value]) => `${name} = ${Number(value.toPrecision(4))}`).join(', ');

/** The pseudo-inverse of a Jacobian, and the positions of the parameters that it cannot tell apart. */
function invert(jacobian: Matrix): { inverse: Matrix; loose: number[] } {
  // Columns are scaled first, so that a parameter's units cannot make it look unidentified.
  const norms = Array.from(
    { length: jacobian.columns },
    (_, j) => jacobian.getColumnVector(j).norm() || 1,
  );
  const svd = new SingularValueDecomposition(jacobian.clone().divRowVector(norms));
  const flat = svd.diagonal.map((value) => !(value > 1e-9));
  const directions = svd.rightSingularVectors;
  const inverse = directions
    .clone()
    .mulRowVector(svd.diagonal.map((value, k) => (flat[k] ? 0 : 1 / value)))
    .mmul(svd.leftSingularVectors.transpose())
    .divColumnVector(norms);
  const loose = [...norms.keys()].filter((j) =>
    flat.some((isFlat, k) => isFlat && Math.abs(directions.get(j, k)) > 1e-4),
  );
  return { inverse, loose };
}

function failure(names: string[], parameters: Parameters, fault: string): RieszError {
  return new RieszError(
    'no-convergence',
    `The moments could not be solved for parameter ${listed(names)}: ${fault} (at ${shown(parameters)}). Try other starting values, and check that the moments can be zero on this data.`,
  );
}

/** How the parameters move with the equations at a solution. A singular Jacobian is an error. */
export function sensitivityOf(system: System, parameters: Parameters): Matrix {
  const { inverse, loose } = invert(system.jacobian(parameters));
  if (loose.length === 0) return inverse.neg();
  const names = [...parameters.keys()].filter((_, j) => loose.includes(j));
  throw new RieszError(
    'singular-jacobian',
    `The moments do not identify parameter ${listed(names)}: their Jacobian is singular at ${shown(parameters)}. ` +
      'Look for a constant or collinear column, a repeated moment or perfect prediction, or try other starting values.',
  );
}

/** The equations' tangent at a point. Solving it takes one Newton step from there. */
export function tangentOf(system: System, at: Parameters): System {
  const [values, jacobian] = [system.values(at), system.jacobian(at)];
  const from = [...at.values()];
  return {
    values: (parameters) =>
      jacobian
        .mmul(Matrix.columnVector([...parameters.values()].map((value, j) => value - from[j])))
        .add(values),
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
    if (!Number.isFinite(values.norm() + jacobian.norm())) {
      const faulty = names.filter((_, j) => !Number.isFinite(jacobian.getColumnVector(j).norm()));
      throw failure(
        faulty.length > 0 ? faulty : names,
        parameters,
        'they or their derivatives are not finite',
      );
    }
    const step = invert(jacobian).inverse.mmul(values);
    const gain = jacobian.mmul(step).norm();
    const from = [...parameters.values()];
    const moved = (length: number): Parameters =>
      new Map(names.map((name, j) => [name, from[j] - length * step.get(j, 0)]));
    restless = names.filter((_, j) => Math.abs(step.get(j, 0)) > 1e-6 * (1 + Math.abs(from[j])));
    if (gain < 1e-9 && restless.length === 0) return moved(1);

    let length = 1;
    let next = system.values(moved(length));
    while (!(next.norm() < values.norm()) && length > 1e-12)
      next = system.values(moved((length /= 2)));
    if (next.norm() < values.norm()) [parameters, values] = [moved(length), next];
    // With more equations than parameters, rounding hides the last gains from the sum of squares.
    else if (gain < 1e-6 * values.norm() || (gain < 1e-6 && restless.length === 0))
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
