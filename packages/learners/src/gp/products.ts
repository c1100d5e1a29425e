import { jointCells } from './cells';
import { type Clustering, designEffect } from './clustering';
import { byAxis, type Component, nameProduct, singleProducts, visitFeatures } from './components';
import { type Feature, type Residuals, scoreProducts } from './features';
import type { Shape, Variable } from './variables';

/** A candidate is tested on its features with at least this share: the first 8 waves of a curve. */
const LEADING = 1 / 64;
/** Those of a product that is extended by a further input: the first 3 waves. */
const LEADING_PARENT = 1 / 9;
const MOST_COVARIATES = 3;
/** These two bound the time of a round, whatever the number of inputs. */
const MOST_PARENTS = 80;
const MOST_FOUND = 20;

/** A feature of a product: where it stands in a list, and its share. */
interface Spanned {
  readonly position: number;
  readonly share: number;
}

/** The leading features of some products, in one list. */
function listFeatures(
  products: readonly (readonly Shape[])[],
  least: number,
): { features: Feature[]; spans: Spanned[][] } {
  const [features, positions] = [[] as Feature[], new Map<string, number>()];
  const spans = products.map((shapes) => {
    const span: Spanned[] = [];
    visitFeatures(shapes, least, (feature, share) => {
      const name = nameProduct(feature);
      if (!positions.has(name)) positions.set(name, features.push(feature) - 1);
      span.push({ position: positions.get(name) ?? 0, share });
    });
    return span;
  });
  return { features, spans };
}

/**
 * The most that the log likelihood gains from a component whose features have these squared
 * z-statistics and shares, and the signal-to-noise ratio at which it does.
 */
function bestGain(squares: readonly number[], shares: readonly number[]): [number, number] {
  let best: [number, number] = [0, 0];
  const highest = Math.max(...squares.map((square, k) => square / shares[k]));
  for (let ratio = highest; ratio > 1; ratio /= 3) {
    let gain = 0;
    for (let k = 0; k < squares.length; k++) {
      const signal = ratio * shares[k];
      gain += ((squares[k] * signal) / (1 + signal) - Math.log1p(signal)) / 2;
    }
    if (gain > best[0]) best = [gain, ratio];
  }
  return best;
}

const distinct = <Item>(items: readonly Item[], name: (item: Item) => string): Item[] => [
  ...new Map(items.map((item) => [name(item), item])).values(),
];

/** A product that the residuals call for, and its best variance over that of one coefficient's estimate. */
export interface Finding {
  readonly shapes: readonly Shape[];
  readonly ratio: number;
}

/**
 * The products that the residuals call for, by score tests. A candidate is a shape of one input,
 * alone or times a line or a product that the kernel has. It must gain more than the logarithm of the
 * number of candidates like it, which is a prior under which about one of them is real.
 */
export function findProducts(
  {
    variables,
    components,
    clustering,
  }: { variables: readonly Variable[]; components: readonly Component[]; clustering: Clustering },
  residuals: Residuals,
  known: ReadonlySet<string> = new Set(),
): Finding[] {
  const present = singleProducts(components)
    .map(({ shapes }) => shapes)
    .filter((shapes) => shapes.every(({ axis }) => !variables[axis].idle));
  const active = variables.filter(({ idle }) => !idle);
  const shapes = distinct(
    [...active.flatMap(({ line, curve }) => [line, curve]), ...present.flat()],
    ({ name }) => name,
  );
  const lines = active.map(({ line }) => [line]);
  const countCovariates = (product: readonly Shape[]): number =>
    product.filter(({ axis }) => !variables[axis].treatment).length;
  const parents = distinct(
    [[], ...jointCells(active), ...present, ...present.flat().map((shape) => [shape]), ...lines],
    nameProduct,
  )
    .filter((parent) => countCovariates(parent) < MOST_COVARIATES)
    .slice(0, MOST_PARENTS);
  const left = listFeatures(parents, LEADING_PARENT);
  const right = listFeatures(
    shapes.map((shape) => [shape]),
    LEADING,
  );
  const sides: [Feature[], Feature[]] = [left.features, right.features];
  const { scores, variances, width } = scoreProducts(variables, sides, residuals);

  const best = new Map<string, Finding & { excess: number }>();
  parents.forEach((parent, p) => {
    const rivals = active.length * (countCovariates(parent) > 0 ? parents.length / 2 : 1);
    const threshold = Math.log(rivals);
    shapes.forEach((shape, s) => {
      if (parent.some(({ axis }) => axis === shape.axis)) return;
      const [squares, shares]: number[][] = [[], []];
      const effect = designEffect(clustering, [...parent, shape]);
      let excess = 0;
      for (const first of left.spans[p]) {
        for (const second of right.spans[s]) {
          const at = first.position * width + second.position;
          const share = first.share * second.share;
          if (share < LEADING || !(variances[at] > 0)) continue;
          const square = scores[at] ** 2 / (effect * variances[at]);
          squares.push(square);
          shares.push(share);
          excess += Math.max(0, square - 1) / 2;
        }
      }
      if (excess <= threshold) return;
      const [gain, ratio] = bestGain(squares, shares);
      const product = byAxis([...parent, shape]);
      if (gain <= threshold || known.has(nameProduct(product))) return;
      // Shapes of the same inputs look alike, so only the best of them is taken.
      const inputs = product.map(({ axis }) => axis).join();
      if (gain - threshold <= (best.get(inputs)?.excess ?? 0)) return;
      best.set(inputs, { shapes: product, ratio: ratio * effect, excess: gain - threshold });
    });
  });
  return [...best.values()].sort((a, b) => b.excess - a.excess).slice(0, MOST_FOUND);
}
