import {
  custom,
  type Data,
  type Estimand,
  type Mean,
  type Model,
  RieszError,
  rules,
  toFrame,
} from '@riesz/core';
import { createBalancer } from './balance/balance';
import { crossFit } from './crossfit/crossfit';
import type { Split } from './crossfit/pool';
import type { Analyse } from './feature';
import { extensions, planFeatures } from './features';
import { infer } from './infer/infer';
import { solveInstruments } from './instruments/solve';
import { expandPatterns } from './options/patterns';
import { checkSettings, type EstimateOptions, type Settings } from './options/settings';
import { balanceResidual, offsetOutcome } from './partialling';
import { pilot } from './pilot/pilot';
import { borrow } from './plan/borrow';
import { planFits } from './plan/plan';
import { planSplits } from './plan/splits';
import { prepare, type Study } from './prepare/prepare';
import { locateQuantiles } from './quantiles/locate';
import { inferQuantiles } from './quantiles/quantiles';
import { fitFromRanks } from './quantiles/ranks';
import { createResult, type Result } from './result/result';
import { score } from './score/score';

function toModel(target: Model | Readonly<Record<string, Mean>>): Model {
  if (!rules.object.accepts(target)) {
    throw new RieszError(
      'invalid-option',
      'estimate takes a model, or an object of means such as { effect: mean(…) }, and then the data.',
    );
  }
  return typeof target.prepare === 'function'
    ? (target as Model)
    : custom({ means: target as Record<string, Mean> });
}

/** Gives each of several fits in turn its share of one count of progress. */
function shareProgress(fits: number, { onProgress }: Settings): () => Settings['onProgress'] {
  let started = 0;
  return () => {
    const before = started++;
    return ({ done, total }) => {
      if (before === 0 || done > 0)
        onProgress?.({ done: before * total + done, total: fits * total });
    };
  };
}

/** The names of the estimates, where the types can know them. */
type Names<Target> =
  Target extends Estimand<infer Name>
    ? Name
    : Target extends Model
      ? string
      : `${keyof Target & (string | number)}`;

/** Debiased estimates with confidence intervals, for a model or for some named means. */
export async function estimate<
  Target extends Model | Readonly<Record<string, Mean>>,
  Derived extends string = never,
>(
  target: Target,
  data: Data,
  options: EstimateOptions & { derived?: { readonly [Name in Derived]?: unknown } } = {},
): Promise<Result<Names<Target> | Derived>> {
  const [written, checked, table] = [toModel(target), checkSettings(options), toFrame(data)];
  const { model, settings: asked } = expandPatterns(written, checked, table.names);
  const prepared = await planSplits(prepare(model, table, asked));
  const { settings } = prepared;
  const features = planFeatures(prepared);
  const nextProgress = shareProgress(1 + features.refits, settings);

  const fit = async (
    study: Study,
    onProgress?: Settings['onProgress'],
  ): Promise<readonly Split[]> => {
    const plan = await pilot(await planFits(study, extensions), settings);
    const { early, balance } = createBalancer(plan, settings);
    const splits = await balance(await crossFit(plan, { ...study.settings, onProgress }, early));
    return splits.map((split) => balanceResidual(study, plan, split));
  };
  const analyse: Analyse = async (given) => {
    if (given.sample.graph.roots.some(({ quantile }) => quantile)) {
      const located = await locateQuantiles(given, fit);
      const splits = await fitFromRanks(located, (study) => fit(study, nextProgress()));
      return inferQuantiles(located, splits);
    }
    const { study, instrumented } = await solveInstruments(
      await borrow(await offsetOutcome(given, fit)),
    );
    const splits = await fit(study, nextProgress());
    const repeats = splits.map((heldOut) => ({ heldOut, solution: score(study, heldOut) }));
    return infer(study, repeats, { instrumented });
  };

  const overall = await analyse(prepared);
  return createResult(overall, await features.report(overall, analyse));
}
