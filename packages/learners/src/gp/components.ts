import type { Factor } from './factors';
import type { Feature } from './features';
import type { Shape } from './variables';

/** The product of some inputs' kernels, in the order of their axes, and its share of a component. */
export interface ShapeProduct {
  readonly shapes: readonly Shape[];
  readonly share: number;
}

/** A part of the kernel whose size is learned. */
export interface Component {
  readonly terms: readonly ShapeProduct[];
  readonly variance: number;
  /**
   * A `sparse` component may vanish. A `pooled` one stands for many small effects that no test could
   * find, and keeps a few degrees of freedom. A `fixed` one keeps its variance.
   */
  readonly kind: 'sparse' | 'pooled' | 'fixed';
}

/** A feature, its prior variance, and its share of each component that has it. */
export interface Prior {
  readonly name: string;
  readonly feature: Feature;
  variance: number;
  readonly shares: [component: number, share: number][];
}

export const nameProduct = (parts: readonly (Shape | Factor)[]): string =>
  parts.map(({ name }) => name).join('*');

export const byAxis = <Part extends Shape | Factor>(parts: readonly Part[]): Part[] =>
  [...parts].sort((a, b) => a.axis - b.axis);

export const sparse = (shapes: readonly Shape[], variance: number): Component => ({
  terms: [{ shapes: byAxis(shapes), share: 1 }],
  variance,
  kind: 'sparse',
});

/** The products that have a component to themselves, each with its variance, largest first. */
export const singleProducts = (components: readonly Component[]): ShapeProduct[] =>
  components
    .filter(({ kind }) => kind !== 'pooled')
    .map(({ terms, variance }) => ({ shapes: terms[0].shapes, share: variance }))
    .sort((a, b) => b.share - a.share);

/** Visits the features of a product of shapes whose share is at least `least`. */
export function visitFeatures(
  shapes: readonly Shape[],
  least: number,
  visit: (feature: Feature, share: number) => void,
  feature: Feature = [],
  share = 1,
): void {
  if (feature.length === shapes.length) return share >= least ? visit(feature, share) : undefined;
  for (const factor of shapes[feature.length].factors) {
    if (share * factor.share < least) break;
    visitFeatures(shapes, least, visit, [...feature, factor], share * factor.share);
  }
}

/** The kernel's expansion: at most `most` features with a variance above `least`, largest first. */
export function expand(components: readonly Component[], least: number, most: number): Prior[] {
  // One product has some `most` features above this share, so it bounds the work when noise is slight.
  const finest = 1 / most ** 1.25;
  const priors = new Map<string, Prior>();
  components.forEach(({ terms, variance }, component) => {
    for (const { shapes, share: whole } of terms) {
      visitFeatures(shapes, Math.max(finest, least / (variance * whole)), (feature, share) => {
        const name = nameProduct(feature);
        const prior = priors.get(name) ?? { name, feature, variance: 0, shares: [] };
        prior.variance += variance * whole * share;
        prior.shares.push([component, whole * share]);
        priors.set(name, prior);
      });
    }
  });
  return [...priors.values()].sort((a, b) => b.variance - a.variance).slice(0, most);
}
