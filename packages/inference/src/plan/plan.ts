import type { Sample } from '@riesz/regression';
import type { Settings } from '../options/settings';
import type { Study } from '../prepare/prepare';
import type { Extension } from './extension';
import { buildLearners, type Learners } from './learners';

/** All that the tasks of one study share. */
export interface Plan extends Pick<Settings, 'folds' | 'seed' | 'method'> {
  readonly sample: Sample;
  readonly learners: Learners;
  /** The extensions that the study calls for, in the order in which they run. */
  readonly requests: ReadonlyMap<Extension, unknown>;
}

export async function planFits(study: Study, extensions: readonly Extension[]): Promise<Plan> {
  const { sample, settings } = study;
  const { folds, seed, method } = settings;
  const requests = new Map(
    extensions
      .map((extension) => [extension, extension.request(study)] as const)
      .filter(([, request]) => request !== undefined),
  );
  const learners = await buildLearners(sample.graph, settings.learner);
  return { sample, learners, folds, seed, method, requests };
}
