import { dot, type FitContext, type Problem } from '@riesz/core';
import { product, quotient } from '@riesz/core/columns';
import type { Clustering } from './clustering';
import type { Derived } from './derived';
import { convert, inherit, inheritOnce, type Inner } from './inherit';
import { maximiseLikelihood, NEGLIGIBLE, roomFor } from './likelihood';
import { pooledComponents } from './pooled';
import { optimism } from './price';
import { tangentComponents } from './scores/turn';
import { findTerms, type Search } from './search';
import { type Spread, standardise } from './training';

/** What is learned about a regression: its kernel, and the noise around it. */
export interface Kernel extends Inner {
  /** The inputs that its last variables read: its scores, and then its slope in each. */
  readonly derived: readonly Derived[];
  readonly clustering: Clustering;
  readonly copies: number;
  /** A bound on its features, in a study too large to afford all. */
  readonly room: number;
  /** The regression itself, on the rows that it was learned from. */
  readonly fit: Derived;
  readonly spread?: Spread;
  /** The variance of the noise, over that of a row of mean precision. */
  readonly noisier: number;
  /** The steps that found its terms. */
  readonly search: Search;
  /** The share of the residuals' variance that the kernel may hide on the rows that it was learned from. */
  readonly optimism: number;
}

/** A pooled component starts at so many times the variance of one coefficient's estimate. */
const POOLED = 30;

export type Nesting = Pick<FitContext<Kernel>, 'inner' | 'averaged' | 'share'>;

/** Learns the kernel of a conditional mean: its components by a search, their sizes by marginal likelihood. */
export function learnKernel(
  problem: Problem,
  search: Search,
  { inner = [], averaged = [], share }: Nesting = {},
): Kernel {
  const rows = standardise(problem, share);
  const known = inner
    .flatMap((kernel) => inherit({ ...kernel, balanced: [] }, rows))
    .filter(({ kind }) => kind === 'sparse');
  const { training, posterior: found, search: taken } = findTerms(rows, search, known);
  const { size, scale, clustering, copies } = training;
  const variance = (POOLED * found.noise) / size;
  const pooled = pooledComponents(training, found.components, averaged, variance);
  const posterior = maximiseLikelihood(
    training,
    { ...found, components: [...found.components, ...pooled] },
    NEGLIGIBLE,
  );
  const { components, noise } = posterior;
  const errors = quotient(posterior.residuals, training.q);
  const squares = product(errors, errors);
  const noisier = dot(squares, training.shares) / dot(squares, training.q) || 1;
  const { variables, derived, tangents } = tangentComponents({ training, posterior });
  // Inner regressions may share theirs, whose noise must not count once for each path to it.
  const innerNoise =
    inner.reduce((all, own) => all + convert(own, training) * own.noise * own.noisier, 0) +
    Math.max(0, ...inner.map((own) => convert(own, training) * own.innerNoise));
  return {
    variables,
    derived,
    clustering,
    copies,
    room: roomFor(training.whole, found.features.length),
    fit: { features: posterior.features, coefficients: posterior.coefficients },
    spread: training.spread,
    noisier,
    search: taken,
    components,
    balanced: [...inheritOnce(inner, training), ...tangents],
    innerNoise,
    noise,
    scale,
    optimism: optimism(training, components) / training.whole,
  };
}
