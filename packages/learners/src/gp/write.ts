import type { Points, Product, Writer } from '@riesz/core';
import { scaleProducts, writeScaled, writeSum } from '../problem/write';
import type { Derived } from './derived';
import type { InputAxis, Factor } from './factors';

/** What `writeFactors` computes, from the value `of`. */
function writeFactor(add: Writer, axis: InputAxis, factor: Factor, of: number): number {
  const { kind, at, mean, scale } = factor;
  const { knots, positions, reach } = axis;
  const interpolate = (places: readonly number[], y: readonly number[]): number =>
    add({ kind: 'interpolate', of, x: places.map((own) => axis.mean + axis.deviation * own), y });
  const writeRaw = (): number => {
    if (kind === 'level') return add({ kind: 'among', of, codes: [at] });
    if (kind === 'step') return add({ kind: 'above', of, cut: at });
    if (kind === 'power') {
      const spanned = interpolate([knots[0], knots[knots.length - 1]], [-1, 1]);
      return add({ kind: 'chebyshev', of: spanned, degree: at });
    }
    const position = interpolate(knots, positions);
    const first = writeSum(add, [1.5, position], [-0.5, position, position, position]);
    return add({ kind: 'chebyshev', of: first, degree: at });
  };
  return kind === 'line' ? interpolate(reach, reach) : writeScaled(add, writeRaw(), mean, scale);
}

/** `mean + unit × Σ coefficient × feature`, in the inputs that the points had before a kernel widened them. */
export function writeSolution(
  add: Writer,
  { variables, derived }: { variables: readonly InputAxis[]; derived: readonly Derived[] },
  widened: Points,
  solution: Derived & { readonly mean: number; readonly unit: number },
): Product[] {
  const first = widened.inputs.length - derived.length;
  const values = new Map<number, number>();

  function writeFeatures({ features, coefficients }: Derived, read = valueOf): Product[] {
    return features.map((feature, f) => [
      coefficients[f],
      ...feature.map((factor) => {
        const axis = variables[factor.axis];
        return writeFactor(add, axis, factor, read(axis.input));
      }),
    ]);
  }

  function writeDerived(own: Derived): Product[] {
    if (!own.along) return writeFeatures(own);
    const { input, step } = own.along;
    return [step, -step].flatMap((shift) => {
      const moved = writeSum(add, [1, valueOf(input)], [shift]);
      const products = writeFeatures(own, (other) => (other === input ? moved : valueOf(other)));
      return scaleProducts(products, 1 / (2 * shift));
    });
  }

  function valueOf(input: number): number {
    if (input < first) return input;
    const value = values.get(input) ?? writeSum(add, ...writeDerived(derived[input - first]));
    values.set(input, value);
    return value;
  }

  return [[solution.mean], ...scaleProducts(writeFeatures(solution), solution.unit)];
}
