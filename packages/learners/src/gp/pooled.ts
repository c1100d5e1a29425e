import { contrasts } from './cells';
import { byAxis, type Component, singleProducts, type ShapeProduct } from './components';
import type { Training } from './training';

/** Pairs are pooled among so many inputs. */
const MOST_PAIRED = 16;

function pool(terms: readonly ShapeProduct[], variance: number): Component[] {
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
  { variables, derived }: Pick<Training, 'variables' | 'derived'>,
  found: readonly Component[],
  averaged: readonly string[],
  variance: number,
): Component[] {
  // That an input matters says more about its other effects than how much it matters.
  const terms = singleProducts(found)
    .map(({ shapes, share }) => ({
      shapes: shapes.filter(({ axis }) => !variables[axis].treatment),
      share: share ** 0.25,
    }))
    .filter(({ shapes }) => shapes.length > 0);
  const relevance = variables.map(() => 0);
  for (const { shapes, share } of terms) for (const { axis } of shapes) relevance[axis] += share;
  // A covariate matters by its part in a score too.
  derived.forEach(({ features, coefficients }, k) => {
    const squares = Array.from(coefficients, (own) => own * own);
    const [whole, own] = [
      squares.reduce((a, b) => a + b),
      relevance[variables.length - derived.length + k],
    ];
    features.forEach(([{ axis }], f) => (relevance[axis] += own * (squares[f] / whole) ** 0.25));
  });
  const covariates = variables.filter(({ treatment }) => !treatment);
  // An effect that passes through an input shrinks with that input's part in the kernel, and so does
  // its standard error. Such inputs are few among the covariates, so they have a pool of their own.
  const channels = covariates.filter(({ name }) => averaged.some((own) => own === name));
  const passing = channels.flatMap(({ line, curve }) =>
    [line, curve].map((shape) => ({ shapes: [shape], share: 1 })),
  );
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
    contrasts(variables.filter(({ idle }) => !idle))
      .filter(({ length }) => Math.min(length, 2) === order)
      .flatMap((contrast) =>
        terms.map(({ shapes, share }) => ({ shapes: [...shapes, ...contrast], share })),
      ),
  );
  return [lines, passing, curves, pairs, ...differences].flatMap((part) => pool(part, variance));
}
