import type { Problem } from '@riesz/core';
import { cellMeans } from './cells';
import { type Clustering, designEffect, measureClustering } from './clustering';
import { sparse } from './components';
import { totals } from './features';
import { addComponents, grow } from './grow';
import { convert, inherit, inheritOnce, type Inner } from './inherit';
import { maximiseLikelihood, NEGLIGIBLE, type Posterior } from './likelihood';
import { pooledComponents } from './pooled';
import { fitIndex, type Index } from './single-index';
import { standardise, type Training } from './training';

/** What is learned about a regression: its kernel, and the noise around it. */
export interface Kernel extends Inner {
  /** The sum of covariates that the last variables read, if it has one. */
  readonly index?: Index;
  readonly clustering: Clustering;
  /** How much smaller a held-out residual's square is for the kernel's having seen its row. */
  readonly optimism: number;
}

/** A pooled component starts at so many times the variance of one coefficient's estimate. */
const POOLED = 30;

/** The regression on a line in each covariate, as large at first as its correlation with the target. */
function fitLines(training: Training): Posterior {
  const { variables, points, l, size } = training;
  const lines = variables.filter(({ treatment }) => !treatment).map(({ line }) => line);
  const features = lines.flatMap(({ factors }) => factors.map((factor) => [factor]));
  const products = totals({ axes: variables, features }, points, l);
  const squares = variables.map(() => 1 / size);
  features.forEach(([{ axis }], f) => (squares[axis] += (products[f] / size) ** 2));
  const components = [
    ...cellMeans(variables),
    ...lines.map((line) => sparse([line], squares[line.axis])),
  ];
  return maximiseLikelihood(training, { components, noise: 0.5 });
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

/**
 * Grows the kernel from the lines and from what the inner regressions found or, if that fits better,
 * from a curve in an index of the lines.
 */
function search(
  problem: Problem,
  inner: readonly Kernel[],
): { training: Training; posterior: Posterior; index?: Index } {
  const { training, posterior: linear } = start(problem);
  const found = inner
    .flatMap((kernel) => inherit({ ...kernel, inherited: [] }, training))
    .filter(({ kind }) => kind === 'sparse');
  const posterior = grow(training, addComponents(training, linear, found));
  const curved = fitIndex(training, linear, posterior);
  if (!curved) return { training, posterior };
  // The index's noise does not count the coefficients that were fitted inside it.
  const uncounted = 1 + countDegrees(training, curved.index.features) / training.size;
  return curved.posterior.noise * uncounted < posterior.noise
    ? { ...curved, posterior: grow(curved.training, curved.posterior) }
    : { training, posterior };
}

/**
 * Learns a regression's kernel: its components by score tests, their sizes by marginal likelihood.
 * `inner` are the kernels inside its target, and `averaged` the inputs that an outer one averages over.
 */
export function learnKernel(
  problem: Problem,
  inner: readonly Kernel[] = [],
  averaged: readonly string[] = [],
): Kernel {
  const { training, posterior: found, index } = search(problem, inner);
  const { variables, size, scale, clustering } = training;
  const variance = (POOLED * found.noise) / size;
  const pooled = pooledComponents(variables, found.components, averaged, variance);
  const { components, noise } = maximiseLikelihood(
    training,
    { ...found, components: [...found.components, ...pooled] },
    NEGLIGIBLE,
  );
  // Akaike's correction, for each size and each of the index's coefficients that was learned.
  const sizes = components
    .filter(({ kind }) => kind !== 'fixed')
    .map(({ terms }) => terms[0].shapes);
  const optimism = 1 + (2 * countDegrees(training, [...sizes, ...(index?.features ?? [])])) / size;
  const inherited = inheritOnce(inner, training);
  // Inner regressions may share theirs, whose noise must not count once for each path to it.
  const innerNoise =
    inner.reduce((all, own) => all + convert(own, training) * own.noise, 0) +
    Math.max(0, ...inner.map((own) => convert(own, training) * own.innerNoise));
  return {
    variables,
    index,
    clustering,
    components,
    inherited,
    innerNoise,
    noise,
    scale,
    optimism,
  };
}
