import { byAxis, type Component, type ShapeProduct } from '../components';
import type { Factor } from '../factors';
import { translate } from '../inherit';
import type { Kernel } from '../learn';
import type { Shape } from '../variables';
import type { Survey } from './survey';

/**
 * A survey of some `covariates`, among so many `inputs`, as if it had been made in a kernel's variables.
 * Its scores go on reading the variables that they were found in, which follow the kernel's and are idle.
 */
export function graft(
  survey: Survey,
  kernel: Kernel,
  covariates: readonly number[],
  inputs: number,
): Survey {
  const inputOf = (input: number): number =>
    covariates[input] ?? inputs + kernel.derived.length + input - covariates.length;
  const shift = <Part extends Factor | Shape>(part: Part): Part => ({
    ...part,
    name: `surveyed ${part.name}`,
    axis: kernel.variables.length + part.axis,
  });
  const shiftShape = (shape: Shape): Shape =>
    shift({ ...shape, factors: shape.factors.map(shift) });
  const isDerived = (axis: number): boolean => survey.variables[axis].input >= covariates.length;

  const variables = survey.variables.map((own, axis) => ({
    ...own,
    name: undefined,
    input: inputOf(own.input),
    idle: own.idle || !isDerived(axis),
    line: shiftShape(own.line),
    curve: shiftShape(own.curve),
    smooth: shiftShape(own.smooth),
  }));
  const derived = survey.derived.map(({ features, coefficients, along }) => ({
    features: features.map((feature) => feature.map(shift)),
    coefficients,
    along: along && { ...along, input: inputOf(along.input) },
  }));

  const carryShape = (shape: Shape): Shape | never[] => {
    if (isDerived(shape.axis)) return shiftShape(shape);
    const partner = kernel.variables.find(({ input }) => input === variables[shape.axis].input);
    return partner ? translate(shape, survey.variables[shape.axis], partner) : [];
  };
  const carry = ({ shapes, share }: ShapeProduct): ShapeProduct[] => {
    const carried = shapes.flatMap(carryShape);
    return carried.length === shapes.length ? [{ shapes: byAxis(carried), share }] : [];
  };
  const components = survey.components
    .map((own): Component => ({ ...own, terms: own.terms.flatMap(carry) }))
    .filter(({ terms }) => terms.length > 0);
  return { ...survey, variables: [...kernel.variables, ...variables], derived, components };
}
