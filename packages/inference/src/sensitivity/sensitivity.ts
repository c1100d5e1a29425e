import { entryOf, type Root, type Stage } from '@riesz/core/engine';
import { type Analysis, reportedBy } from '../analyse';
import { estimatesOf } from '../result/estimates';
import type { Estimate } from '../result/format';
import type { Benchmark, EstimateSensitivity, Sensitivity } from '../result/format-sensitivity';
import { influenceOf } from '../score/influence';
import { pooled } from '../score/joint';
import { combine } from '../score/score';
import { type Slopes, slopesOf } from '../score/slopes';
import { covarianceOf } from '../score/variance';
import { type Omission, shiftOf, strengthAt } from './benchmark';
import { boundsOf, multipleOf, robustnessOf, type Scale } from './bounds';
import { consumersOf } from './images';
import { normsOf } from './norms';
import { type SensitivityOptions, strengthOf } from './options';

/** A study refitted without some covariates. */
export interface Short {
  readonly omission: Omission;
  readonly analysis: Analysis;
}

interface Used {
  readonly stage: Stage;
  readonly consumers: readonly (Root | Stage)[];
}

/** Σ weight · ‖residual‖ · ‖a‖ over the stages, for each list of weights, and the norms themselves. */
function scalesOf(
  analysis: Analysis,
  name: string,
  slopes: Slopes,
  used: readonly Used[],
  weightings: readonly number[][],
): { scales: Scale[]; stages: EstimateSensitivity['stages'] } {
  const { sample, base, repeats, clusters } = analysis;
  const { gradient } = entryOf(analysis.functionals, name);
  const stages = used.map(({ stage }) => ({ regression: stage.name, residual: 0, representer: 0 }));
  const joints = repeats.map(({ scores, solution }) => {
    const totals = weightings.map(() => ({
      estimate: 0,
      influence: new Float64Array(sample.frame.length) as Float64Array,
    }));
    used.forEach(({ stage, consumers }, t) => {
      const { residual, representer, product } = normsOf(sample, scores, slopes, stage, consumers);
      stages[t].residual += residual / repeats.length;
      stages[t].representer += representer / repeats.length;
      totals.forEach((total, w) => {
        total.estimate += weightings[w][t] * product.estimate;
        total.influence = combine([1, weightings[w][t]], [total.influence, product.influence]);
      });
    });
    const own = {
      estimate: base.names.reduce(
        (total, _, k) => total + gradient[k] * solution.estimates[k].estimate,
        0,
      ),
      influence: influenceOf(solution, gradient),
    };
    return totals.map((total) => ({
      names: [name, 'scale'],
      estimates: [own.estimate, total.estimate],
      covariance: covarianceOf([own.influence, total.influence], clusters),
    }));
  });
  const scales = weightings.map((_, w) => {
    const { estimates, covariance } = pooled(joints.map((repeat) => repeat[w]));
    return { scale: estimates[1], variance: covariance[1][1], covariance: covariance[0][1] };
  });
  return { scales, stages };
}

/** The one strength that gives the same bias as a different one at each stage. */
function evenStrength(
  strengths: Benchmark['stages'],
  norms: EstimateSensitivity['stages'],
): Benchmark['strength'] {
  const sizes = norms.map(({ residual, representer }) => residual * representer);
  const whole = sizes.reduce((total, size) => total + size, 0) || 1;
  const average = (value: (strength: Benchmark['stages'][number]) => number): number =>
    strengths.reduce((total, strength, t) => total + (sizes[t] / whole) * value(strength), 0);
  const explained = average(({ outcome }) => Math.sqrt(outcome));
  const moved =
    explained > 0
      ? average((own) => multipleOf({ ...own, correlation: 1 })) / explained
      : average((own) => multipleOf({ ...own, outcome: 1, correlation: 1 }));
  return { outcome: explained ** 2, representer: moved ** 2 / (1 + moved ** 2) };
}

function assess(
  analysis: Analysis,
  estimate: Estimate,
  all: readonly Used[],
  shorts: readonly Short[],
  { strength, null: explained }: Omit<Sensitivity, 'estimates'>,
): EstimateSensitivity[] {
  const { name } = estimate;
  const { level } = analysis.settings;
  const slopes = slopesOf(analysis, name);
  const { roots } = analysis.repeats[0].scores;
  const names = new Set(
    [...slopes.keys()].flatMap((root) => [...entryOf(roots, root).representers.keys()]),
  );
  const used = all.filter(({ stage }) => names.has(stage.name));
  if (used.length === 0) return [];

  const measured = shorts.map((short) =>
    used.map(({ stage }) => strengthAt(analysis, short.analysis, short.omission, slopes, stage)),
  );
  const weightings = [
    used.map(() => 1),
    ...measured.map((own) => own.map((each) => multipleOf({ ...each, correlation: 1 }))),
  ];
  const {
    scales: [scale, ...benchmarked],
    stages,
  } = scalesOf(analysis, name, slopes, used, weightings);
  const at = (multiple: number): ReturnType<typeof boundsOf> =>
    boundsOf(estimate, scale, multiple, level);
  const holds = ({ lower, upper }: { lower: number; upper: number }): boolean =>
    lower <= explained && explained <= upper;
  return [
    {
      name,
      ...scale,
      stages,
      bounds: at(multipleOf(strength)),
      robustness: robustnessOf((multiple) => holds(at(multiple)), strength.correlation),
      intervalRobustness: robustnessOf(
        (multiple) => holds(at(multiple).interval),
        strength.correlation,
      ),
      benchmarks: shorts.map((short, b) => ({
        columns: short.omission.columns,
        shift: shiftOf(analysis, short.analysis, name),
        stages: measured[b],
        strength: evenStrength(measured[b], stages),
        bounds: boundsOf(estimate, benchmarked[b], strength.correlation, level),
      })),
    },
  ];
}

/** How far confounders that were omitted at any stage could move each estimate. */
export function sensitivityOf(
  analysis: Analysis,
  options: SensitivityOptions,
  shorts: readonly Short[],
): Sensitivity {
  const { graph } = analysis.sample;
  const scenario = { strength: strengthOf(options), null: options.null ?? 0 };
  const all = graph.stages.map((stage) => ({ stage, consumers: consumersOf(graph, stage) }));
  const estimates = estimatesOf(reportedBy(analysis), analysis.settings.level);
  return {
    ...scenario,
    estimates: estimates.flatMap((estimate) => assess(analysis, estimate, all, shorts, scenario)),
  };
}
