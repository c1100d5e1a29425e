import { checkOptions, type Data, inline, type RegressionDefinition, rules } from '@riesz/core';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { stackSamples } from '@riesz/surrogate';
import { buildChoice, holds, type LearnerFactories } from './adapters';
import type { ModelKinds } from './models';
import { type LearnerModules, loadLearners, moduleRule } from './modules';
import { isLearner, savedStudy } from './saved';
import { checkStudy, joinParts, type Parts, partsOf, type Study } from './study';
import { studyThreads } from './threads';
import { inSpecification, listSpecifications, studyOf } from './variants';

export interface RunOptions extends Pick<EstimateOptions, 'executor' | 'onProgress' | 'signal'> {
  /** Your own learners, by the name that the study gives them. They run on the calling thread. */
  learners?: LearnerFactories;
  /** The URLs of modules that export your own learners, by name. Threads can load these. */
  learnerModules?: LearnerModules;
  /** Your own kinds of model, by the name that the study gives them. */
  models?: ModelKinds;
}

/** One table or, for the surrogate model, one for each sample. */
export type StudyData = Data | { readonly experimental: Data; readonly observational: Data };

function tableOf({ model }: Study, data: StudyData): Data {
  const names =
    model === 'surrogate' && typeof data === 'object' && !Array.isArray(data)
      ? Object.keys(data ?? {})
      : [];
  if (names.sort().join() !== 'experimental,observational') return data as Data;
  const { experimental, observational } = data as Record<string, Data>;
  return stackSamples(experimental, observational);
}

/** The study with its learners built, those of single regressions too. */
async function withLearners(study: Study, further?: LearnerFactories): Promise<Study> {
  const built = async <Owner extends Pick<RegressionDefinition, 'learner'>>(
    owner: Owner,
  ): Promise<Owner> =>
    owner.learner === undefined
      ? owner
      : { ...owner, learner: await buildChoice(owner.learner, further) };
  const { heterogeneity: options } = study;
  const heterogeneity = typeof options === 'object' ? await built(options) : options;
  if (study.model !== 'custom' || !study.regressions) return built({ ...study, heterogeneity });
  const regressions: [string, RegressionDefinition][] = [];
  for (const [name, regression] of Object.entries(study.regressions)) {
    regressions.push([name, await built(regression as RegressionDefinition)]);
  }
  return built({ ...study, heterogeneity, regressions: Object.fromEntries(regressions) });
}

async function buildParts(
  study: Study,
  further: LearnerFactories,
  models?: ModelKinds,
): Promise<Parts> {
  if (!study.specifications) return partsOf(await withLearners(study, further), models);
  const parts: [string, Parts][] = [];
  for (const [name, specified] of listSpecifications(study)) {
    const built = await withLearners(specified, further);
    parts.push([name, inSpecification(name, () => partsOf(built, models))]);
  }
  return joinParts(study, parts);
}

/** Whether a study uses code that a thread could not load: a learner itself, or one of these. */
function isLocal(study: Study, learners: LearnerFactories): boolean {
  if (study.specifications)
    return listSpecifications(study).some(([, own]) => isLocal(own, learners));
  const regressions = study.model === 'custom' ? Object.values(study.regressions ?? {}) : [];
  const choices = [study, ...(regressions as RegressionDefinition[])].map(({ learner }) => learner);
  const names: unknown[] = Object.keys(learners);
  return holds(choices, (part) => isLearner(part) || names.includes(part));
}

/** Runs a study on some data. The study's own `data` key is not read. */
export async function runStudy(
  study: Study,
  data: StudyData,
  options: RunOptions = {},
): Promise<Result> {
  checkOptions('runStudy', options, {
    models: rules.object,
    learners: rules.object,
    learnerModules: moduleRule,
    executor: rules.anything,
    onProgress: rules.anything,
    signal: rules.anything,
  });
  const { learners = {}, learnerModules = {}, models, ...controls } = options;
  checkStudy(study, models);
  const further = { ...(await loadLearners(learnerModules)), ...learners };
  const { model, settings } = await buildParts(study, further, models);
  const threads =
    controls.executor || isLocal(study, learners)
      ? undefined
      : studyThreads({ threads: study.threads, learnerModules });
  const executor = controls.executor ?? threads ?? inline;
  try {
    const result = await estimate(model, tableOf(study, data), {
      ...settings,
      ...controls,
      executor,
    });
    for (const own of result.variants ?? []) own.result.study = savedStudy(studyOf(study, own));
    return Object.assign(result, { study: savedStudy(study) });
  } finally {
    threads?.close();
  }
}
