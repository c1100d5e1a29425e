import type { Instrumented } from '../instruments/solve';
import type { Study } from '../prepare/prepare';
import { clusteredCovariance } from '../score/covariance';
import { adjust, type Adjusted, type Pooled, type Repeat } from './adjust';
import { withAndersonRubin } from './anderson-rubin';
import { findCarried, withCarried } from './carried';
import type { WeakMoments } from './format';
import { among, deriveFunctionals, pooled } from './joint';
import { keepInRange, withRanges } from './ranges';
import { collectReadings, type Readings, recogniseRatios } from './readings';
import { makeRising } from './rising';
import { omitEmptyRatios } from './scales';
import { dropChanceCorrelations } from './uncorrelated';
import { findWeakMoments } from './weak';

/** A fitted study, with everything that its result is computed from. */
export type Analysis = Pooled &
  Adjusted & {
    readonly readings: Readings;
    readonly instrumented: readonly Instrumented[];
    /** For each estimate that has weak instruments, the moments that its interval comes from. */
    readonly weak: readonly WeakMoments[];
    /** For each reported estimate, the error that it carries from other data. */
    readonly carried?: readonly Float64Array[];
  };

/**
 * Pools the repeats into estimates with their covariance and degrees of freedom. `solved` are the
 * means and parameters, if they were found from all the repeats together.
 */
export function infer(
  study: Study,
  repeats: readonly Repeat[],
  {
    solved,
    instrumented = [],
  }: { solved?: readonly number[]; instrumented?: readonly Instrumented[] } = {},
): Analysis {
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
  const { joint: base, warnings: moved } = makeRising(
    dropChanceCorrelations(study, { ...raw, estimates: solved ?? raw.estimates }),
    study.prepared.rising,
  );
  const declared = collectReadings(study);
  const { graph, warnings: omitted } = omitEmptyRatios(sample.graph, base, declared);
  const analysis = {
    ...study,
    sample: graph === sample.graph ? sample : { ...sample, graph },
    warnings: [...study.warnings, ...moved, ...omitted],
    repeats,
    base,
    functionals: deriveFunctionals(base, graph.derived),
  };
  const readings = withRanges(
    analysis,
    recogniseRatios(declared, graph.derived, analysis.functionals),
  );
  const adjusted = { ...analysis, ...adjust(analysis), readings, instrumented };
  const weak = findWeakMoments(adjusted);
  const carried = findCarried(analysis);
  const whole = withCarried(adjusted.reported, study.prepared, carried);
  const { joint, warnings } = keepInRange(withAndersonRubin(whole, weak), readings);
  return {
    ...adjusted,
    weak,
    carried,
    reported: joint,
    warnings: [...analysis.warnings, ...warnings],
  };
}

/** A study without the levels and ratios that only accompany its effects. */
export function selectMain<Own extends Study & Partial<Adjusted>>(study: Own): Own {
  const { prepared, sample, reported } = study;
  if (!prepared.supplementary) return study;
  const estimates = sample.graph.estimates.filter(
    (name) => !(prepared.supplementary?.includes(name) && prepared.scales?.has(name)),
  );
  return {
    ...study,
    sample: { ...sample, graph: { ...sample.graph, estimates } },
    reported: reported && among(reported, estimates),
  };
}
