import { deriveSeed } from '@riesz/core';
import {
  type Expr,
  lookUp,
  mentioned,
  parts,
  type Root,
  type Stage,
  stagesBelow,
} from '@riesz/core/engine';
import type { Learned, Sample, Training } from '@riesz/regression';
import type { Settings } from '../options/settings';
import type { Study } from '../prepare/prepare';
import type { Extension } from './extension';
import { buildLearners, type Learners } from './learners';

/** All that the tasks of one study share. */
export interface Plan extends Pick<Settings, 'folds' | 'seed' | 'method'> {
  readonly sample: Sample;
  readonly learners: Learners;
  /** What the pilot learned, by regression. */
  readonly hyperparameters: ReadonlyMap<string, Learned>;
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
  return { sample, learners, folds, seed, method, hyperparameters: new Map(), requests };
}

/** Some of a plan's rows as a training set. `identity` names the task, for its randomness. */
export const trainOn = (
  { learners, hyperparameters, seed }: Plan,
  sample: Sample,
  cache: Training['cache'],
  ...identity: (string | number)[]
): Training => ({
  sample,
  learnerOf: (stage, role) => lookUp(learners, stage.name)[role],
  hyperparameters,
  cache,
  seed: deriveSeed(seed, ...identity),
});

/**
 * Whether a formula multiplies a regression by a column of that regression's target, as an inverse
 * propensity weight does. Its Riesz loss then reads each row's own residual, and needs holding out.
 */
function readsTarget(formula: Expr, { name, of }: Stage): boolean {
  const target = mentioned(of, 'column');
  const calls = (expr: Expr): boolean => mentioned(expr, 'call').includes(name);
  const reads = (expr: Expr): boolean =>
    mentioned(expr, 'column').some((column) => target.includes(column));
  return parts(formula).some(
    (part) =>
      part.kind === 'apply' &&
      (part.operator === '*' || part.operator === '/') &&
      part.args.some(
        (own) => calls(own) && part.args.some((other) => other !== own && reads(other)),
      ),
  );
}

/**
 * Whether the representers of a mean or moment are solved once, on the whole sample. A cross-fitted
 * one would need those before it as functions, so all that are not known must be able to balance.
 */
export function isBalanced({ sample, learners, method }: Plan, root: Root): boolean {
  const unknown = stagesBelow(sample.graph, root).filter(
    (stage) => !stage.representers.has(root.name),
  );
  const able = (stage: Stage): boolean =>
    !stage.instruments &&
    !readsTarget(root.of, stage) &&
    lookUp(learners, stage.name).representer.balance !== undefined;
  return method !== 'plugin' && unknown.length > 0 && unknown.every(able);
}
