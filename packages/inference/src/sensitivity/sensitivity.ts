import { lookUp } from '@riesz/core/engine';
import type { Addition } from '../feature';
import { tabulate } from '../infer/estimates';
import type { Estimate } from '../infer/format';
import { pooled } from '../infer/joint';
import { findNull } from '../infer/readings';
import { type Slopes, slopesByName } from '../infer/slopes';
import { fillStrength } from '../options/sensitivity';
import { forRefit } from '../options/settings';
import { checkLinear } from '../prepare/linear';
import type { Study } from '../prepare/prepare';
import { clusteredCovariance } from '../score/covariance';
import { combineInfluence } from '../score/score';
import { combine } from '../score/terms';
import { type Omission, omit, strengthAt } from './benchmark';
import { biasBounds, biasFactor, robustnessValue, type Scale } from './bounds';
import type { Benchmark, EstimateSensitivity, Sensitivity } from './format';
import { findConsumers } from './formulas';
import { measureNorms, type Used } from './norms';
import { type Assessed, sampleTreated, selectTreated, withTreated } from './treated';

/** A study refitted without some covariates. */
interface ShortStudy {
  readonly omission: Omission;
  readonly analysis: Assessed;
}

/** Σ weight · ‖residual‖ · ‖a‖ over the stages, for each list of weights, and the norms themselves. */
function measureScales(
  analysis: Assessed,
  name: string,
  slopes: Slopes,
  used: readonly Used[],
  weightings: readonly number[][],
): { scales: Scale[]; stages: EstimateSensitivity['stages'] } {
  const { sample, base, repeats, clusters } = analysis;
  const { gradient } = lookUp(analysis.functionals, name);
  const stages = used.map(({ stage }) => ({ regression: stage.name, residual: 0, representer: 0 }));
  const joints = repeats.map(({ heldOut, solution }, repeat) => {
    const totals = weightings.map(() => ({
      estimate: 0,
      influence: new Float64Array(sample.frame.length) as Float64Array,
    }));
    used.forEach((own, t) => {
      const arms = selectTreated(analysis, slopes, own.stage, repeat);
      const { residual, representer, product } = measureNorms(sample, heldOut, slopes, own, arms);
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
      influence: combineInfluence(solution, gradient),
    };
    return totals.map((total) => ({
      names: [name, 'scale'],
      estimates: [own.estimate, total.estimate],
      covariance: clusteredCovariance([own.influence, total.influence], clusters),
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
      ? average((own) => biasFactor({ ...own, correlation: 1 })) / explained
      : average((own) => biasFactor({ ...own, outcome: 1, correlation: 1 }));
  return { outcome: explained ** 2, representer: moved ** 2 / (1 + moved ** 2) };
}

function assess(
  analysis: Assessed,
  estimate: Estimate,
  all: readonly Used[],
  shorts: readonly ShortStudy[],
  { strength, null: explained }: Omit<Sensitivity, 'estimates'>,
): EstimateSensitivity[] {
  const { name } = estimate;
  const { level } = analysis.settings;
  const slopes = slopesByName(analysis, name);
  const { roots } = analysis.repeats[0].heldOut;
  const names = new Set(
    [...slopes.keys()].flatMap((root) => [...lookUp(roots, root).representers.keys()]),
  );
  const used = all.filter(({ stage }) => names.has(stage.name) && !stage.auxiliary);
  if (used.length === 0) return [];

  const measured = shorts.map((short) =>
    used.map(({ stage }) => strengthAt(analysis, short.analysis, short.omission, slopes, stage)),
  );
  const weightings = [
    used.map(() => 1),
    ...measured.map((own) => own.map((each) => biasFactor({ ...each, correlation: 1 }))),
  ];
  const {
    scales: [scale, ...benchmarked],
    stages,
  } = measureScales(analysis, name, slopes, used, weightings);
  const at = (multiple: number): ReturnType<typeof biasBounds> =>
    biasBounds(estimate, scale, multiple, level);
  const holds = ({ lower, upper }: { lower: number; upper: number }): boolean =>
    lower <= explained && explained <= upper;
  return [
    {
      name,
      ...scale,
      stages,
      bounds: at(biasFactor(strength)),
      robustness: robustnessValue((multiple) => holds(at(multiple)), strength.correlation),
      intervalRobustness: robustnessValue(
        (multiple) => holds(at(multiple).interval),
        strength.correlation,
      ),
      benchmarks: shorts.map((short, b) => ({
        columns: short.omission.columns,
        shift: estimate.estimate - lookUp(short.analysis.functionals, name).estimate,
        stages: measured[b],
        strength: evenStrength(measured[b], stages),
        bounds: biasBounds(estimate, benchmarked[b], strength.correlation, level),
      })),
    },
  ];
}

/** How far confounders that were omitted at any stage could move each estimate. */
export function planSensitivity(study: Study): Addition<Sensitivity> | undefined {
  const { sample, settings } = study;
  if (!settings.sensitivity) return undefined;
  checkLinear(sample.graph, 'The sensitivity bound', 'Leave "sensitivity" out.');
  const options = settings.sensitivity === true ? {} : settings.sensitivity;
  const scenario = { strength: fillStrength(options), null: options.null ?? 0 };
  const omissions = (options.benchmarks ?? []).map((columns) => omit(sample, [columns].flat()));
  return {
    refits:
      omissions.length +
      [sample, ...omissions.map((own) => own.sample)].filter(sampleTreated).length,
    async report(fitted, analyse) {
      const overall = await withTreated(fitted, analyse);
      const { graph } = overall.sample;
      const all = graph.stages.map((stage) => ({ stage, consumers: findConsumers(graph, stage) }));
      // A short study borrows from other arms only if the long one did, so that their rows agree.
      const borrowed = overall.sample.subgroups !== sample.subgroups;
      const prepared = borrowed ? study.prepared : { ...study.prepared, treatments: undefined };
      const shorts: ShortStudy[] = [];
      for (const omission of omissions) {
        const short = { ...study, prepared, sample: omission.sample, settings: forRefit(settings) };
        shorts.push({ omission, analysis: await withTreated(await analyse(short), analyse) });
      }
      const estimates = tabulate(overall.reported, settings.level).flatMap((estimate) => {
        const tested = findNull(fitted.readings.get(estimate.name));
        const own = tested !== 0 && options.null === undefined ? { null: tested } : {};
        const found = assess(overall, estimate, all, shorts, { ...scenario, ...own });
        return found.map((each) => ({ ...each, ...own }));
      });
      return { ...scenario, estimates };
    },
  };
}
