import { byAxis, type Component, nameProduct, type ShapeProduct } from './components';
import { indicator } from './factors';
import { type Shape, shapeOf, type Variable } from './variables';

/** A regression's inputs and the standard deviation of its target, whose square is its variances' unit. */
interface Outer {
  readonly variables: readonly Variable[];
  readonly scale: number;
}

export interface Inner extends Outer {
  readonly components: readonly Component[];
  /** What only its weights have: the terms of the regressions inside its target, and its scores' tangents. */
  readonly balanced: readonly Component[];
  readonly noise: number;
  /** The noise of those regressions. */
  readonly innerNoise: number;
}

/**
 * An inner regression's unit of variance in an outer one's. A formula may rescale the inner fit, which
 * can be no more than the whole of the outer target.
 */
export const convert = (inner: Inner, outer: Outer): number =>
  Math.min((inner.scale / outer.scale) ** 2, 1 / Math.max(0, 1 - inner.noise));

/** A shape of an input, as the same input has it on other rows. */
export function translate(shape: Shape, from: Variable, to: Variable): Shape {
  const same = (['line', 'curve', 'smooth'] as const).find((key) => from[key].name === shape.name);
  if (same) return to[same];
  const [{ kind, at, mean, scale, isCondition }] = shape.factors;
  return shapeOf({
    ...indicator(to.line.axis, kind === 'step' ? kind : 'level', at, mean),
    scale,
    isCondition,
  });
}

/**
 * The part of an inner regression's kernel that lies in an outer one's inputs. The inner one's errors
 * there pass whole into the outer one's target, where no residual shows them, so the outer weights
 * must balance them too.
 */
export function inherit(inner: Inner, outer: Outer): Component[] {
  const partners = inner.variables.map(({ name }) =>
    name === undefined ? undefined : outer.variables.find((own) => own.name === name),
  );
  const carry = ({ shapes, share }: ShapeProduct): ShapeProduct[] => {
    const kept: Shape[] = [];
    for (const shape of shapes) {
      const [from, to] = [inner.variables[shape.axis], partners[shape.axis]];
      // A later treatment is set to a value, which leaves the rest of its product.
      if (!to && from.treatment) continue;
      const own = to && translate(shape, from, to);
      if (!own) return [];
      kept.push(own);
    }
    return [{ shapes: byAxis(kept), share }];
  };
  const ratio = convert(inner, outer);
  return [...inner.components, ...inner.balanced]
    .filter(({ kind }) => kind !== 'fixed')
    .map((own) => ({ ...own, terms: own.terms.flatMap(carry), variance: own.variance * ratio }))
    .filter(({ terms }) => terms.length > 0);
}

/**
 * What several inner kernels hand on. A component that comes by many paths is taken from the kernel
 * that has most of it, or shared regressions would double the list at each level.
 */
export function inheritOnce(inner: readonly Inner[], outer: Outer): Component[] {
  const largest = new Map<string, Component[]>();
  const size = (same: readonly Component[] = []): number =>
    same.reduce((total, { variance }) => total + variance, 0);
  for (const kernel of inner) {
    const own = new Map<string, Component[]>();
    for (const component of inherit(kernel, outer)) {
      const terms = component.terms.map(({ shapes, share }) => `${nameProduct(shapes)} ${share}`);
      const key = `${component.kind} ${terms.join()}`;
      own.set(key, [...(own.get(key) ?? []), component]);
    }
    for (const [key, same] of own) if (size(same) > size(largest.get(key))) largest.set(key, same);
  }
  return [...largest.values()].flat();
}
