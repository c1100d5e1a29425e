import { byAxis, type Component, singleProducts, type Term } from './components';
import type { Shape, Variable } from './variables';

/** Up to this many treatments, each joint cell has a mean and each treatment a component of its own. */
export const MOST_CROSSED = 4;
/** Pairs are pooled among so many inputs. */
const MOST_PAIRED = 16;
/** In units of the target's variance: too wide to shrink even a cell of one row. */
const FLAT = 100;
const POWER = 0.5;

/** The constant and the means of the treatment cells. */
export function cellMeans(variables: readonly Variable[]): Component[] {
  const lines = variables.filter(({ treatment }) => treatment).map(({ line }) => line);
  const products: Shape[][] = [[]];
  for (const line of lines) {
    const others = lines.length <= MOST_CROSSED ? products : [[]];
    products.push(...others.map((shapes) => [...shapes, line]));
  }
  return products.map((shapes) => ({
    terms: [{ shapes, share: 1 }],
    variance: FLAT,
    kind: 'fixed',
  }));
}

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
  const each = variables
    .filter(({ treatment }) => treatment)
    .map(({ line }) => terms.map(({ shapes, share }) => ({ shapes: [...shapes, line], share })));
  const differences = each.length <= MOST_CROSSED ? each : [each.flat()];
  return [lines, curves, pairs, ...differences].flatMap((part) => pool(part, variance));
}
