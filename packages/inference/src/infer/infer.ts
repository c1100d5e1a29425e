import type { Split } from '../crossfit/pool';
import type { Study } from '../prepare/prepare';
import { clusteredCovariance } from '../score/covariance';
import type { Solution } from '../score/score';
import { degreesOfFreedom } from './degrees';
import { deltaMethod, deriveFunctionals, type Functional, type Joint, pooled } from './joint';
import { makeRising } from './rising';
import { omitEmptyRatios } from './scales';

/** One random split, scored. */
export interface Repeat {
  readonly heldOut: Split;
  readonly solution: Solution;
}

/** A fitted study, with everything that its result is computed from. */
export interface Analysis extends Study {
  readonly repeats: readonly Repeat[];
  /** The parameters and the means, pooled over the repeats. */
  readonly base: Joint;
  /** Every estimate, derived ones too, as a function of the base. */
  readonly functionals: ReadonlyMap<string, Functional>;
}

/** Pools the repeats into estimates with their covariance and degrees of freedom. */
export function infer(study: Study, repeats: readonly Repeat[]): Analysis {
  const { sample, clusters } = study;
  const { parameters, roots } = sample.graph;
  const means = roots.filter(({ kind }) => kind === 'mean');
  const names = [...parameters.keys(), ...means.map(({ name }) => name)];
  const raw = pooled(
    repeats.map(({ solution: { estimates } }) => ({
      names,
      estimates: estimates.map(({ estimate }) => estimate),
      covariance: clusteredCovariance(
        estimates.map(({ influence }) => influence),
        clusters,
      ),
      degrees: degreesOfFreedom(clusters, names),
    })),
  );
  const { joint: base, warnings: moved } = makeRising(raw, study.prepared.rising);
  const { graph, warnings: omitted } = omitEmptyRatios(sample.graph, base, study.prepared.scales);
  return {
    ...study,
    sample: graph === sample.graph ? sample : { ...sample, graph },
    warnings: [...study.warnings, ...moved, ...omitted],
    repeats,
    base,
    functionals: deriveFunctionals(base, graph.derived),
  };
}

/** The estimates that the model reports. */
export const reportedBy = ({ base, functionals, sample }: Analysis): Joint =>
  deltaMethod(base, functionals, sample.graph.estimates);
