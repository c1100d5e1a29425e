import type { Study } from '../prepare/prepare';
import { clusteredCovariance } from '../score/covariance';
import { adjust, type Adjusted, type Pooled, type Repeat } from './adjust';
import { deriveFunctionals, pooled } from './joint';
import { makeRising } from './rising';
import { omitEmptyRatios } from './scales';

/** A fitted study, with everything that its result is computed from. */
export type Analysis = Pooled & Adjusted;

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
    })),
  );
  const { joint: base, warnings: moved } = makeRising(raw, study.prepared.rising);
  const { graph, warnings: omitted } = omitEmptyRatios(sample.graph, base, study.prepared.scales);
  const analysis = {
    ...study,
    sample: graph === sample.graph ? sample : { ...sample, graph },
    warnings: [...study.warnings, ...moved, ...omitted],
    repeats,
    base,
    functionals: deriveFunctionals(base, graph.derived),
  };
  return { ...analysis, ...adjust(analysis) };
}
