import { allRows, dot } from '@riesz/core';
import { lookUp, type Root, type Stage } from '@riesz/core/engine';
import { rowsOf, unitCount } from '@riesz/regression';
import type { HeldOut, HeldOutRoot } from '../crossfit/held-out';
import { type Parameters, valuesAt } from '../moments/plug-in';
import type { Partition } from '../prepare/observations';
import type { Study } from '../prepare/prepare';
import { clusterTotals } from '../score/covariance';
import { combine, plugInTerm } from '../score/terms';
import { correct, type Correction, type ErrorTerm } from './correct';
import { correctForLeverage } from './moments';
import { createSources, readsOutcome, remember, type Sources } from './sources';
import { spreadSource } from './spread';

/** The ways of clustering; without any, each row is a cluster. */
export const listPartitions = ({ sample, clusters }: Study): readonly Partition[] =>
  clusters.length > 0 ? clusters : [{ ids: sample.units, count: unitCount(sample) }];

/** Every way of clustering adds its variance, and the fewest degrees of freedom count. */
export function correctEachWay(
  study: Study,
  ways: readonly { partition: Partition; terms: readonly ErrorTerm[] }[],
  influence: Float64Array,
  leverage?: Float64Array,
): Correction {
  let [added, degrees] = [0, Infinity];
  for (const { partition, terms } of ways) {
    const totals = clusterTotals(influence, partition);
    const views = [correct(terms, totals)];
    if (leverage) views.push(correctForLeverage(clusterTotals(leverage, partition), totals));
    // A clustered variance has the factor G / (G − 1) already.
    const counted = study.clusters.length > 0 ? dot(totals, totals) / (partition.count - 1) : 0;
    added += Math.max(0, ...views.map((view) => view.added - counted));
    degrees = Math.min(degrees, partition.count - 1, ...views.map((view) => view.degrees));
  }
  return { added, degrees: Math.max(1, degrees) };
}

/** Corrects estimates of one repeat. `listTerms` gives, for one way of clustering, the terms of each estimate's error. */
export function createCorrector<Estimate>(
  study: Study,
  heldOut: HeldOut,
  listTerms: (sources: Sources) => (estimate: Estimate) => ErrorTerm[],
): (estimate: Estimate, influence: Float64Array, leverage?: Float64Array) => Correction {
  const lists = listPartitions(study).map((partition) => ({
    partition,
    list: listTerms(createSources(study, heldOut, partition)),
  }));
  return (estimate, influence, leverage) => {
    const ways = lists.map(({ partition, list }) => ({ partition, terms: list(estimate) }));
    return correctEachWay(study, ways, influence, leverage);
  };
}

/**
 * The terms of an estimate with these derivatives in the roots. Roots that share a regression or a
 * subgroup are summed first, since much of their errors may cancel.
 */
export const listRootTerms =
  ({ sample }: Study, heldOut: HeldOut, parameters: Parameters) =>
  (sources: Sources): ((slopes: readonly number[]) => ErrorTerm[]) => {
    const { roots, stages } = sample.graph;
    const byName = new Map(stages.map((stage) => [stage.name, stage]));
    const observed = remember((root: Root) => readsOutcome(sample, root));
    const values = (root: Root): Float64Array =>
      valuesAt(plugInTerm(sample, heldOut, root), parameters);
    const representers = (root: Root): HeldOutRoot['representers'] =>
      lookUp(heldOut.roots, root.name).representers;
    const representer = (root: Root, { name }: Stage): Float64Array =>
      lookUp(representers(root), name).values;
    // Averages of many means, as in an event study, meet each term alone again and again.
    const alone = remember((root: Root) =>
      remember((stage: Stage | undefined) =>
        spreadSource(
          stage
            ? sources.stage(stage, representer(root, stage), root)
            : sources[observed(root) ? 'root' : 'mean'](root, values(root)),
        ),
      ),
    );

    return (slopes) => {
      const groups = new Map<unknown, { stage?: Stage; used: number[] }>();
      const join = (key: unknown, k: number, stage?: Stage): unknown =>
        groups.set(key, { stage, used: [...(groups.get(key)?.used ?? []), k] });
      for (const k of allRows(roots.length).filter((own) => slopes[own] !== 0)) {
        join(observed(roots[k]) ? roots[k] : rowsOf(sample, roots[k]), k);
        for (const name of representers(roots[k]).keys()) join(name, k, lookUp(byName, name));
      }
      return [...groups.values()].map(({ stage, used }) => {
        const first = roots[used[0]];
        if (used.length === 1) return { slope: slopes[used[0]], spread: alone(first)(stage) };
        const total = combine(
          used.map((k) => slopes[k]),
          used.map((k) => (stage ? representer(roots[k], stage) : values(roots[k]))),
        );
        const source = stage ? sources.stage(stage, total) : sources.mean(first, total);
        return { slope: 1, spread: spreadSource(source) };
      });
    };
  };
