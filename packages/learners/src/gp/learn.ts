import { dot, positionsWhere, type Problem, sum, takeProblem, unitDraw } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { cellMeans } from './cells';
import { type Clustering, designEffect, independent, measureClustering } from './clustering';
import { type Component, nameProduct, sparse } from './components';
import { totals } from './features';
import { maximiseLikelihood, type Posterior, type Training } from './likelihood';
import { pooledComponents } from './pooled';
import { findProducts } from './search';
import { fitIndex, type Index } from './single-index';
import { stepFinder } from './steps';
import { describeInputs, type Shape, type Variable } from './variables';

/** What is learned about a regression: its kernel, and the noise around it. */
export interface Kernel extends Pick<Posterior, 'components' | 'noise'> {
  readonly variables: readonly Variable[];
  /** The sum of covariates that the last variables read, if it has one. */
  readonly index?: Index;
  readonly clustering: Clustering;
  /** How much smaller a held-out residual's square is for the kernel's having seen its row. */
  readonly optimism: number;
}

/** A kernel is learned on about so many rows at most. */
const MOST_ROWS = 50_000;
/** A product gains one input in a round, and a curve its step in the next. */
const ROUNDS = 4;
/** A pooled component starts at so many times the variance of one coefficient's estimate. */
const POOLED = 30;

/** What makes weights sum to their effective sample size (Kish's). */
export const kishScale = (q: Float64Array): number => sum(q) / dot(q, q);

function standardise(whole: Problem): Training {
  const share = MOST_ROWS / whole.q.length;
  const kept = positionsWhere(whole.q.length, (j) => whole.q[j] > 0 && unitDraw(0, j) < share);
  const { points, q, l, units } = takeProblem(whole, kept);
  const [scale, mean] = [kishScale(q), sum(l) / sum(q)];
  const centred = l.map((value, j) => value / q[j] - mean);
  const deviation =
    Math.sqrt(
      dot(
        q,
        centred.map((value) => value * value),
      ) / sum(q),
    ) || 1;
  return {
    variables: describeInputs(points),
    points,
    units,
    clustering: independent,
    q: q.map((weight) => weight * scale),
    y: centred.map((value) => value / deviation),
    size: scale * sum(q),
  };
}

/** The regression on a line in each covariate, as large at first as its correlation with the target. */
function fitLines(training: Training): Posterior {
  const { variables, points, q, y, size } = training;
  const lines = variables.filter(({ treatment }) => !treatment).map(({ line }) => line);
  const features = lines.flatMap(({ factors }) => factors.map((factor) => [factor]));
  const products = totals(
    { axes: variables, features },
    points,
    q.map((w, j) => w * y[j]),
  );
  const squares = variables.map(() => 1 / size);
  features.forEach(([{ axis }], f) => (squares[axis] += (products[f] / size) ** 2));
  const components = [
    ...cellMeans(variables),
    ...lines.map((line) => sparse([line], squares[line.axis])),
  ];
  return maximiseLikelihood(training, { components, noise: 0.5 });
}

/** Adds the components that the residuals call for and learns all sizes again, until none is found. */
function grow(training: Training, posterior: Posterior): Posterior {
  const { variables, points, size, clustering } = training;
  const findSteps = stepFinder(training);
  const straighten = (shape: Shape): Shape =>
    shape === variables[shape.axis].curve ? variables[shape.axis].line : shape;
  const name = ({ terms }: Component): string => nameProduct(terms[0].shapes);
  for (let round = 0; round < ROUNDS; round++) {
    const { components, noise, residuals } = posterior;
    const known = new Set(components.map(name));
    const squares = product(residuals, residuals);
    const findings = findProducts(
      { variables, components, clustering },
      { points, residuals, squares },
      known,
    );
    // A curve's first wave is nearly a line, so the likelihood gets both to choose from.
    const products = findings.flatMap(({ shapes, ratio }) =>
      [shapes, shapes.map(straighten)].map((each) => sparse(each, (ratio * noise) / size / 2)),
    );
    const found = [...findSteps(posterior), ...products].filter(
      (component) => !known.has(name(component)) && known.add(name(component)),
    );
    if (found.length === 0) break;
    posterior = maximiseLikelihood(training, { components: [...components, ...found], noise });
  }
  return posterior;
}

/** The rows with their clustering, which the residuals from the lines reveal, and those lines. */
function start(problem: Problem): { training: Training; posterior: Posterior } {
  const rows = standardise(problem);
  const first = fitLines(rows);
  const clustering = measureClustering(rows, first.residuals);
  const training = { ...rows, clustering };
  return { training, posterior: clustering.excess > 0 ? fitLines(training) : first };
}

/** How many of the rows' degrees of freedom it takes to learn one number for each of some products. */
const countDegrees = (
  { clustering }: Training,
  products: readonly (readonly { axis: number }[])[],
): number => products.reduce((all, parts) => all + designEffect(clustering, parts), 0);

/** Grows the kernel from the lines or, if that fits better, from a curve in an index of them. */
function search(problem: Problem): { training: Training; posterior: Posterior; index?: Index } {
  const { training, posterior: linear } = start(problem);
  const posterior = grow(training, linear);
  const curved = fitIndex(training, linear);
  if (!curved) return { training, posterior };
  // The index's noise does not count the coefficients that were fitted inside it.
  const uncounted = 1 + countDegrees(training, curved.index.features) / training.size;
  return curved.posterior.noise * uncounted < posterior.noise
    ? { ...curved, posterior: grow(curved.training, curved.posterior) }
    : { training, posterior };
}

/** Learns a regression's kernel: its components by score tests, their sizes by marginal likelihood. */
export function learnKernel(problem: Problem): Kernel {
  const { training, posterior: found, index } = search(problem);
  const { variables, size, clustering } = training;
  const pooled = pooledComponents(variables, found.components, (POOLED * found.noise) / size);
  const { components, noise } = maximiseLikelihood(training, {
    components: [...found.components, ...pooled],
    noise: found.noise,
  });
  // Akaike's correction, for each size and each of the index's coefficients that was learned.
  const sizes = components
    .filter(({ kind }) => kind !== 'fixed')
    .map(({ terms }) => terms[0].shapes);
  const optimism = 1 + (2 * countDegrees(training, [...sizes, ...(index?.features ?? [])])) / size;
  return { variables, index, clustering, components, noise, optimism };
}
