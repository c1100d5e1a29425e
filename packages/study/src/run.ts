import type { Data, RegressionDefinition } from '@riesz/core';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { stackSamples } from '@riesz/surrogate';
import { buildChoice, type LearnerFactories } from './adapters';
import { savedStudy } from './saved';
import { checkStudy, partsOf, type Study } from './study';

export interface RunOptions extends Pick<EstimateOptions, 'executor' | 'onProgress' | 'signal'> {
  /** Your own learners, by the name that the study gives them. */
  learners?: LearnerFactories;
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
  if (study.model !== 'custom' || !study.regressions) return built(study);
  const regressions: [string, RegressionDefinition][] = [];
  for (const [name, regression] of Object.entries(study.regressions)) {
    regressions.push([name, await built(regression as RegressionDefinition)]);
  }
  return built({ ...study, regressions: Object.fromEntries(regressions) });
}

/** Runs a study on some data. The study's own `data` key is not read. */
export async function runStudy(
  study: Study,
  data: StudyData,
  { learners, ...controls }: RunOptions = {},
): Promise<Result> {
  const { model, settings } = partsOf(await withLearners(checkStudy(study), learners));
  const result = await estimate(model, tableOf(study, data), { ...settings, ...controls });
  return Object.assign(result, { study: savedStudy(study) });
}
