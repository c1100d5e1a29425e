import type { Component } from './components';
import type { Variable } from './variables';

/**
 * What the data say of one feature. Given the other features its estimate is normal, with its prior
 * variance plus its sampling variance.
 */
export interface Reading {
  readonly shares: readonly (readonly [component: number, share: number])[];
  readonly estimate: number;
  readonly sampling: number;
}

/** A pooled component's prior counts as so many features, which keeps it from vanishing. */
const KEPT = 4;
/** What a sparse component must add to the log likelihood. Less than that, it only adds noise. */
const LEAST_EVIDENCE = 2;

/** For each component, the total of a function of its part of each feature's variance. */
function addUp(
  variances: readonly number[],
  readings: readonly Reading[],
  term: (part: number, total: number, square: number) => number,
): number[] {
  const sums = variances.map(() => 0);
  for (const { shares, estimate, sampling } of readings) {
    let total = sampling;
    for (const [c, share] of shares) total += variances[c] * share;
    for (const [c, share] of shares) sums[c] += term(variances[c] * share, total, estimate ** 2);
  }
  return sums;
}

/** MacKay's fixed-point step for each component's variance. */
export function updateVariances(
  components: readonly Component[],
  variances: readonly number[],
  readings: readonly Reading[],
): number[] {
  const observed = addUp(
    variances,
    readings,
    (part, total, square) => (part * square) / total ** 2,
  );
  const expected = addUp(variances, readings, (part, total) => part / total);
  return components.map(({ kind }, c) => {
    if (kind === 'fixed') return variances[c];
    if (kind === 'pooled') return (variances[c] * (observed[c] + KEPT)) / (expected[c] + KEPT / 2);
    return expected[c] > 0 ? (variances[c] * observed[c]) / expected[c] : 0;
  });
}

/**
 * The components that earn their place. Those of the same covariates stand in for each other, so each
 * looks needless beside the rest, and only the weakest goes. `sampling` is the variance of one
 * coefficient's estimate.
 */
export function prune(
  variables: readonly Variable[],
  components: readonly Component[],
  readings: readonly Reading[],
  sampling: number,
): Component[] {
  const evidence = addUp(
    components.map(({ variance }) => variance),
    readings,
    (part, total, square) =>
      ((square * part) / (total - part) / total + Math.log1p(-part / total)) / 2,
  );
  // The fewer of the inputs matter, the less likely it is that one more does.
  const real = evidence.filter(
    (own, c) => components[c].kind === 'sparse' && own > Math.log(variables.length),
  );
  const least = Math.max(LEAST_EVIDENCE, Math.log(variables.length / (1 + real.length)));
  const [thinned, dropped] = [new Set<string>(), new Set<number>()];
  for (const c of [...components.keys()].sort((a, b) => evidence[a] - evidence[b])) {
    const { kind, variance, terms } = components[c];
    if (kind !== 'sparse') continue;
    const covariates = terms[0].shapes
      .flatMap(({ axis }) => (variables[axis].treatment ? [] : axis))
      .join();
    if (variance <= LEAST_EVIDENCE * sampling) dropped.add(c);
    else if (evidence[c] < least && !thinned.has(covariates)) {
      dropped.add(c);
      thinned.add(covariates);
    }
  }
  return components.filter((_, c) => !dropped.has(c));
}
