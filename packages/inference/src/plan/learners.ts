import {
  checkOptions,
  type Learner,
  type LearnerChoice,
  type LearnerSpec,
  RieszError,
  type Role,
  rules,
} from '@riesz/core';
import { type Graph, type Stage, termTitle } from '@riesz/core/engine';
import { learnerFrom } from '@riesz/learners';

/** The learner of each role, for each regression by name. */
export type Learners<Each = Learner> = ReadonlyMap<string, Readonly<Record<Role, Each>>>;

type Single = Learner | LearnerSpec;

/** A choice as one learner for each role; a role that it leaves open falls back. */
export function splitRoles(
  choice: LearnerChoice | undefined,
  fallback: Record<Role, Single> = { regression: 'auto', representer: 'auto' },
): Record<Role, Single> {
  if (choice === undefined) return fallback;
  if (!rules.object.accepts(choice) || typeof choice === 'string' || 'name' in choice) {
    return { regression: choice as Single, representer: choice as Single };
  }
  checkOptions('A learner without a "name"', choice, {
    regression: rules.anything,
    riesz: rules.anything,
  });
  return {
    regression: choice.regression ?? fallback.regression,
    representer: choice.riesz ?? fallback.representer,
  };
}

function checkAble(learner: Learner, stage: Stage, role: Role): void {
  const loss = role === 'regression' ? stage.loss.kind : 'squared';
  const refuse = (task: string, fix: string): never => {
    throw new RieszError(
      'unsupported-learner',
      `Learner "${learner.name}" cannot fit ${task}, which ${termTitle(stage)} needs. ${fix}`,
    );
  };
  if (learner.roles && !learner.roles.includes(role)) {
    refuse(`a ${role}`, 'Give each role its own learner: { "regression": …, "riesz": … }.');
  }
  if (!learner.losses.includes(loss))
    refuse(`the ${loss} loss`, 'Use "auto" there, or another learner that has this loss.');
}

/** Builds every regression's learners, and refuses a mismatch before any fitting. */
export async function buildLearners(graph: Graph, choice: LearnerChoice): Promise<Learners> {
  const built = new Map<Single, Learner>();
  const build = (single: Single): Learner => {
    const learner = built.get(single) ?? learnerFrom(single as LearnerSpec);
    built.set(single, learner);
    return learner;
  };
  const usual = splitRoles(choice);
  Object.values(usual).forEach(build);
  const learners = new Map<string, Record<Role, Learner>>();
  for (const stage of graph.stages) {
    const roles = splitRoles(stage.learner, usual);
    const [regression, representer] = [build(roles.regression), build(roles.representer)];
    if (!stage.known) checkAble(regression, stage, 'regression');
    if (stage.representers.size === 0) checkAble(representer, stage, 'representer');
    learners.set(stage.name, { regression, representer });
  }
  for (const learner of built.values()) await learner.ready?.();
  return learners;
}
