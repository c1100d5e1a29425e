import { byAxis, type Component, singleProducts, type Term } from './components';
import type { Shape, Variable } from './variables';

/** Up to this many treatments, each joint cell has a mean and each treatment a component of its own. */
export const MOST_CROSSED = 4;
/** Pairs are pooled among so many inputs. */
const MOST_PAIRED = 16;
/** In units of the target's variance: too wide to shrink even a cell of one row. */
export const FLAT = 100;
const POWER = 0.5;

/** The constant, each treatment, and, if they are few, all their products. */
function contrasts(variables: readonly Variable[]): Shape[][] {
  const lines = variables.filter(({ treatment }) => treatment).map(({ line }) => line);
  const products: Shape[][] = [[]];
  for (const line of lines) {
    const others = lines.length <= MOST_CROSSED ? products : [[]];
    products.push(...others.map((shapes) => [...shapes, line]));
  }
  return products;
}

/** Each arm of a binary treatment and, if the treatments are few, each of their joint cells. */
export function cells(variables: readonly Variable[]): Shape[][] {
  const each = variables.map(({ arms }) => arms).filter(({ length }) => length > 0);
  const joint = (each.length > 1 && each.length <= MOST_CROSSED ? each : []).reduce<Shape[][]>(
    (all, arms) => all.flatMap((cell) => arms.map((arm) => [...cell, arm])),
    [[]],
  );
  return [...each.flat().map((arm) => [arm]), ...joint.filter(({ length }) => length > 0)];
}

/** The means of the treatment cells. */
export const cellMeans = (variables: readonly Variable[]): Component[] =>
  contrasts(variables).map((shapes) => ({
    terms: [{ shapes, share: 1 }],
    variance: FLAT,
    kind: 'fixed',
  }));

function pool(terms: readonly Term[], variance: number): Component[] {
  const total = terms.reduce((sum, { share }) => sum + share, 0);
  if (!(total > 0)) return [];
  const shared = terms.map(({ shapes, share }) => ({
    shapes: byAxis(shapes),
    share: share / total,
  }));
  return [{ terms: shared, variance, kind: 'pooled' }];
}

/**
 * What the tests miss is small, and mostly near what they found: in the inputs that matter, their
 * curves, their pairs, and their differences between treatment cells.
 */
export function pooledComponents(
  variables: readonly Variable[],
  found: readonly Component[],
  variance: number,
): Component[] {
  const terms = singleProducts(found)
    .map(({ shapes, share }) => ({
      shapes: shapes.filter(({ axis }) => !variables[axis].treatment),
      share: share ** POWER,
    }))
    .filter(({ shapes }) => shapes.length > 0);
  const relevance = variables.map(() => 0);
  for (const { shapes, share } of terms) for (const { axis } of shapes) relevance[axis] += share;
  const covariates = variables.filter(({ treatment }) => !treatment);
  const lines = covariates.map(({ line }) => ({ shapes: [line], share: 1 }));
  const curves = covariates
    .map(({ curve }) => ({ shapes: [curve], share: relevance[curve.axis] }))
    .sort((a, b) => b.share - a.share);
  const pairs = curves.slice(0, MOST_PAIRED).flatMap((first, k) =>
    curves.slice(0, k).map((second) => ({
      shapes: [...first.shapes, ...second.shapes],
      share: first.share * second.share,
    })),
  );
  // Main effects of the treatments have one size, and their interactions another.
  const differences = [1, 2].map((order) =>
    contrasts(variables)
      .filter(({ length }) => Math.min(length, 2) === order)
      .flatMap((contrast) =>
        terms.map(({ shapes, share }) => ({ shapes: [...shapes, ...contrast], share })),
      ),
  );
  return [lines, curves, pairs, ...differences].flatMap((part) => pool(part, variance));
}
