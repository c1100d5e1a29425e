import { deriveSeed } from '@riesz/core';
import { lookUp, type Root, type Stage, stagesBelow } from '@riesz/core/engine';
import type { Learned, Sample, Searched, Training } from '@riesz/regression';
import type { Settings } from '../options/settings';
import type { Study } from '../prepare/prepare';
import type { Extension } from './extension';
import { buildLearners, type Learners } from './learners';
import { targetFreeTest } from './target-free';

/** All that the tasks of one study share. */
export interface Plan extends Pick<Settings, 'folds' | 'seed' | 'method'> {
  readonly sample: Sample;
  readonly learners: Learners;
  /** The means and moments whose representers are solved once, on the whole sample. */
  readonly balanced: ReadonlySet<string>;
  /** What the pilot learned, by regression. */
  readonly hyperparameters: ReadonlyMap<string, Learned>;
  /** What has been searched out ahead for the weights, by mean. */
  readonly searched: ReadonlyMap<string, Searched>;
  /** Where the study is cut into blocks, the share of its rows in this plan. */
  readonly share: number;
  /** The extensions that the study calls for, in the order in which they run. */
  readonly requests: ReadonlyMap<Extension, unknown>;
}

/** A cross-fitted representer needs those before it as functions, so all that are not known balance, or none. */
function findBalanced(study: Study, learners: Learners): Set<string> {
  const { sample, settings } = study;
  if (settings.method === 'plugin') return new Set();
  const { graph } = sample;
  const isTargetFree = targetFreeTest(study);
  const balanced = graph.roots.filter((root) => {
    const unknown = stagesBelow(graph, root).filter((stage) => !stage.representers.has(root.name));
    const isAble = (stage: Stage): boolean =>
      lookUp(learners, stage.name).representer.balance !== undefined && isTargetFree(root, stage);
    return unknown.length > 0 && unknown.every(isAble);
  });
  return new Set(balanced.map(({ name }) => name));
}

export async function planFits(study: Study, extensions: readonly Extension[]): Promise<Plan> {
  const { sample, settings } = study;
  const { folds, seed, method } = settings;
  const learners = await buildLearners(sample.graph, settings.learner);
  const requests = new Map(
    extensions
      .map((extension) => [extension, extension.request(study, learners)] as const)
      .filter(([, request]) => request !== undefined),
  );
  const balanced = findBalanced(study, learners);
  const unlearned = { hyperparameters: new Map(), searched: new Map(), share: 1 };
  return { sample, learners, balanced, folds, seed, method, requests, ...unlearned };
}

/** Some of a plan's rows as a training set. `identity` names the task, for its randomness. */
export const trainOn = (
  { learners, hyperparameters, seed, share }: Plan,
  sample: Sample,
  cache: Training['cache'],
  ...identity: (string | number)[]
): Training => ({
  sample,
  learnerOf: (stage, role) => lookUp(learners, stage.name)[role],
  hyperparameters,
  share,
  cache,
  seed: deriveSeed(seed, ...identity),
});

/** Whether the representers of a mean or moment are solved once, on the whole sample. */
export const isBalanced = ({ balanced }: Plan, root: Root): boolean => balanced.has(root.name);
