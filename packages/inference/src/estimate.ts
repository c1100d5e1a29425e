import {
  custom,
  type Data,
  type Estimand,
  type Frame,
  type Mean,
  type Model,
  RieszError,
  rules,
  toFrame,
} from '@riesz/core';
import { createBalancer } from './balance/balance';
import { pilotAndSurvey } from './balance/search';
import { cutIntoBlocks, fitInBlocks } from './blocks/blocks';
import { crossFit } from './crossfit/crossfit';
import type { Split } from './crossfit/pool';
import type { Analyse } from './feature';
import { extensions, planFeatures } from './features';
import { estimateImputed } from './imputations/imputations';
import { findSets } from './imputations/sets';
import { infer } from './infer/infer';
import { solveInstruments } from './instruments/solve';
import { expandPatterns } from './options/patterns';
import { checkSettings, type EstimateOptions, type Settings } from './options/settings';
import { balanceResidual, offsetOutcome } from './partialling';
import { borrow } from './plan/borrow';
import { planFits } from './plan/plan';
import { planSplits } from './plan/splits';
import { prepare, type Study } from './prepare/prepare';
import { locateQuantiles } from './quantiles/locate';
import { inferQuantiles } from './quantiles/quantiles';
import { fitFromRanks } from './quantiles/ranks';
import { createResult, type Result } from './result/result';
import { score } from './score/score';
import type { Request } from './variants/list';
import { fitVariants, joinVariants, type Planned } from './variants/variants';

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
function shareProgress(
  fits: number,
  onProgress: Settings['onProgress'],
): () => Settings['onProgress'] {
  let started = 0;
  return () => {
    const before = started++;
    return ({ done, total }) => {
      if (before === 0 || done > 0)
        onProgress?.({ done: before * total + done, total: fits * total });
    };
  };
}

/** The steps of the engine. Each fit of a study takes the next share of the progress. */
function createAnalyser(settings: Settings, nextProgress: () => Settings['onProgress']): Analyse {
  const fit = async (
    study: Study,
    onProgress?: Settings['onProgress'],
  ): Promise<readonly Split[]> => {
    const planned = await planFits(study, extensions);
    const blocks = cutIntoBlocks(planned);
    if (blocks) return fitInBlocks(planned, blocks, { ...study.settings, onProgress });
    const plan = await pilotAndSurvey(planned, settings);
    const { early, balance } = createBalancer(plan, settings);
    const splits = await balance(await crossFit(plan, { ...study.settings, onProgress }, early));
    return splits.map((split) => balanceResidual(study, plan, split));
  };
  return async (given) => {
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
}

/** Checks a study against its data, with all its features, before anything is fitted. */
async function planStudy(request: Request, table: Frame): Promise<Planned> {
  const { model, settings } = expandPatterns(request.model, request.settings, table.names);
  const study = await planSplits(prepare(model, table, { ...settings, among: request.among }));
  const features = planFeatures(study);
  const fits = 1 + features.refits;
  return {
    study,
    fits,
    async run(onProgress) {
      const analyse = createAnalyser(study.settings, shareProgress(fits, onProgress));
      const overall = await analyse(study);
      return createResult(overall, await features.report(overall, analyse));
    },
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
  const request = { model: toModel(target), settings: checkSettings(options) };
  const { outcomes, specifications, imputations, onProgress } = request.settings;
  const sets = findSets(data, imputations);
  if (sets) return estimateImputed(request, sets, planStudy);
  if (outcomes ?? specifications)
    return joinVariants(await fitVariants(request, toFrame(data), planStudy));
  return (await planStudy(request, toFrame(data))).run(onProgress);
}
