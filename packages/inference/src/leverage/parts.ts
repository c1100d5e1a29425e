import { dot } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { contains, lookUp, mentioned, remember, type Root, type Stage } from '@riesz/core/engine';
import { residualsOf, rowsOf, type Sample, sharesOf } from '@riesz/regression';
import type { HeldOut } from '../crossfit/held-out';
import type { Partition } from '../prepare/observations';
import type { Study } from '../prepare/prepare';
import { findComparison, observedValues } from '../score/comparison';
import { findCells, recallBasis } from './basis';
import { findEvents } from './events';
import { countMembers, findMembers, type Members } from './members';
import { measureNoise } from './noise';
import type { ErrorPart } from './spread';

/** Builds the terms of errors, for one repeat and one way of clustering. */
export interface ErrorParts {
  /** The error of a mean of some values over a root's subgroup. */
  mean(root: Root, values: Float64Array): ErrorPart;
  /** The same for one root's own values, which may be of an observed outcome. */
  root(root: Root, values: Float64Array): ErrorPart;
  /** The error of a representer times its regression's residuals; `root` is its own, if it has just one. */
  stage(stage: Stage, representer: Float64Array, root?: Root): ErrorPart;
}

/**
 * Whether a root is the mean of an observed outcome, alone or less its regression among controls.
 * The share of a subgroup, such as a cohort, is not.
 */
export function readsOutcome({ graph }: Sample, root: Root): boolean {
  if (contains(root.of, 'parameter')) return false;
  if (contains(root.of, 'call')) return findComparison(graph, root) !== undefined;
  const selects = (name: string): boolean =>
    graph.roots.some(
      (other) => other !== root && other.among && mentioned(other.among, 'column').includes(name),
    );
  return !mentioned(root.of, 'column').every(selects);
}

/** A small arm says little of its own noise, so that is taken to be at least the larger arm's. */
const withNoiseFrom = (own: ErrorPart, other: Pick<ErrorPart, 'members' | 'noise'>): ErrorPart =>
  countMembers(own.members) > countMembers(other.members)
    ? own
    : {
        ...own,
        noise: {
          variance: Math.max(own.noise.variance, other.noise.variance),
          correlation: Math.max(own.noise.correlation, other.noise.correlation),
        },
      };

export function createParts(
  { sample, settings }: Study,
  heldOut: HeldOut,
  partition: Partition,
): ErrorParts {
  const membersIn = remember((rows: Int32Array): Members => findMembers(rows, partition));

  const describeStage = remember((stage: Stage): Omit<ErrorPart, 'loadings' | 'shares'> => {
    const { target, fitted, leastSquares } = lookUp(heldOut.stages, stage.name);
    const { loss, given } = stage;
    const members = membersIn(rowsOf(sample, stage));
    const noise = measureNoise(residualsOf(stage, target, fitted), members);
    const cells = findCells(sample, stage);
    const linear = leastSquares ? (stage.instruments ?? given) : [];
    const width = given.reduce(
      (total, name) => total + (sample.frame.column(name).levels?.length ?? 1),
      1,
    );
    let basis: readonly Float64Array[] | undefined;
    const fit = { width, basis: () => (basis ??= recallBasis(sample, stage, cells, linear)) };
    const own = {
      members,
      noise,
      cells,
      shared: { memo: sample.memo, partition },
      fit: settings.folds === 1 && !stage.known ? fit : undefined,
    };
    // A density is measured on about the rows that lie beyond the quantile.
    if (loss.kind === 'quantile')
      return { ...own, scarcity: 2 / Math.min(loss.level, 1 - loss.level) };
    const observed = contains(stage.of, 'column') && !contains(stage.of, 'call');
    return { ...own, events: observed ? findEvents(target) : undefined };
  });

  const mean: ErrorParts['mean'] = (root, values) => {
    const [shares, members] = [sharesOf(sample, root), membersIn(rowsOf(sample, root))];
    const centre = dot(shares, values);
    const residuals = new Float64Array(values.length);
    for (let i = 0; i < values.length; i++) residuals[i] = values[i] - centre;
    return { shares, loadings: shares, members, noise: measureNoise(residuals, members) };
  };

  return {
    mean,
    root(root, values) {
      const own = mean(root, values);
      const comparison = findComparison(sample.graph, root);
      if (!comparison) return { ...own, events: findEvents(values) };
      const { target } = lookUp(heldOut.stages, comparison.name);
      const controls = describeStage(comparison);
      const events =
        controls.events && findEvents(observedValues(sample, root, comparison), target);
      return withNoiseFrom({ ...own, events }, controls);
    },
    stage(stage, representer, root) {
      const shares = sharesOf(sample, stage);
      const own = { ...describeStage(stage), shares, loadings: product(shares, representer) };
      if (!root || findComparison(sample.graph, root) !== stage) return own;
      return withNoiseFrom(own, mean(root, lookUp(heldOut.roots, root.name).parts[0]));
    },
  };
}
