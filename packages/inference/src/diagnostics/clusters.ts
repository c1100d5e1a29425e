import { dot, sum, type Warning } from '@riesz/core';
import { lookUp, stagesBelow, type Term, termTitle } from '@riesz/core/engine';
import { counted, listed } from '@riesz/core/messages';
import { rowsOf, type Sample, sharesOf } from '@riesz/regression';
import type { Analysis } from '../infer/infer';
import type { Clusters, Partition } from '../prepare/observations';
import { twoWayTerms } from '../score/covariance';
import { combineInfluence } from '../score/score';

const FEW_IN_ALL = 20;
const FEW_IN_A_TERM = 10;

/**
 * The effective number of clusters behind a term. A representer that contrasts two groups has a
 * positive and a negative side, and the thinner side counts.
 */
function effectiveClusters(
  sample: Sample,
  { ids, count }: Partition,
  term: Term,
  representer?: Float64Array,
): number {
  const [rows, shares] = [rowsOf(sample, term), sharesOf(sample, term)];
  const sides = [0, 1].map(() => new Float64Array(count));
  for (let i = 0; i < rows.length; i++) {
    const mass = shares[i] * (representer?.[i] ?? 1);
    sides[Number(mass < 0)][ids[rows[i]]] += Math.abs(mass);
  }
  const total = sum(sides[0]) + sum(sides[1]);
  return Math.min(
    ...sides
      .filter((side) => sum(side) > total / 4)
      .map((side) => sum(side) ** 2 / dot(side, side)),
  );
}

/** Warns when so few clusters carry an estimate that its standard error cannot be trusted. */
function fewClusters(
  { sample, repeats: [{ heldOut }] }: Analysis,
  way: Clusters[number],
): Warning[] {
  const { column: cluster, count: all } = way;
  if (cluster === undefined) return [];
  const warning = (cause: string): Warning[] => [
    {
      code: 'few-clusters',
      message: `${cause}, so the standard errors may be much too small. Treat the intervals with caution, or cluster at a finer level if the design allows it.`,
    },
  ];
  const terms = sample.graph.roots.flatMap((root) => {
    const { representers } = lookUp(heldOut.roots, root.name);
    return [root, ...stagesBelow(sample.graph, root)].map((term) => ({
      term,
      count: effectiveClusters(
        sample,
        way,
        term,
        term === root ? undefined : representers.get(term.name)?.values,
      ),
    }));
  });
  const [{ term, count }] = terms.sort((a, b) => a.count - b.count);
  if (count < FEW_IN_A_TERM && count < all / 1.5) {
    return warning(
      `In effect ${counted(Math.round(count), 'cluster')} of the ${all} in "${cluster}" ${Math.round(count) === 1 ? 'carries' : 'carry'} ${termTitle(term)}`,
    );
  }
  return all < FEW_IN_ALL ? warning(`"${cluster}" has only ${counted(all, 'cluster')}`) : [];
}

function twoWayWarnings({ sample, clusters, functionals, repeats }: Analysis): Warning[] {
  if (clusters.length < 2) return [];
  const names = sample.graph.estimates.filter((name) =>
    repeats.some(({ solution }) => {
      const [[[both]], [[twice]]] = twoWayTerms(
        [combineInfluence(solution, lookUp(functionals, name).gradient)],
        clusters,
      );
      return both > 0 && both - twice <= 1e-8 * both;
    }),
  );
  if (names.length === 0) return [];
  return [
    {
      code: 'two-way-variance',
      message: `The two-way variance of ${listed(names, 3)} is not positive, so the sum of the two one-way variances stands in for it, which errs on the wide side. This happens when there are few clusters, or little dependence within them; compare with clustering on one column.`,
    },
  ];
}

export const clusterWarnings = (analysis: Analysis): Warning[] => [
  ...analysis.clusters.flatMap((way) => fewClusters(analysis, way)).slice(0, 1),
  ...twoWayWarnings(analysis),
];
