import {
  type Learner,
  type LearnerSpec,
  type Loss,
  RieszError,
  type Role,
  rules,
} from '@riesz/core';

export function isLearner(value: unknown): value is Learner {
  return typeof value === 'object' && value !== null && 'fit' in value && 'losses' in value;
}

export const learnerRule = rules.rule('a learner, such as lasso()', isLearner);

/** A value as data, with learners as their specs; `undefined` if one of them has none. */
function asData(value: unknown): unknown {
  if (isLearner(value)) return value.spec;
  if (!Array.isArray(value)) return value;
  const items = value.map(asData);
  return items.includes(undefined) ? undefined : items;
}

/** Options as data, or `undefined` if they hold a learner that a worker could not rebuild. */
export function optionsAsData(options: object): Record<string, unknown> | undefined {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const entries = given.map(([key, value]) => [key, asData(value)] as const);
  return entries.some(([, data]) => data === undefined) ? undefined : Object.fromEntries(entries);
}

export function toSpec(name: string, options: object): LearnerSpec | undefined {
  const data = optionsAsData(options);
  return data && { name, ...data };
}

const LOSSES: readonly Loss['kind'][] = ['squared', 'logit', 'quantile'];
const ROLES: readonly Role[] = ['regression', 'representer'];

/** A learner made of others can do what all of them can, once all of them are ready. */
export function commonAbilities(
  name: string,
  parts: readonly Learner[],
  own = LOSSES,
): Pick<Learner, 'name' | 'losses' | 'roles' | 'ready'> {
  const losses = own.filter((loss) => parts.every((part) => part.losses.includes(loss)));
  const roles = ROLES.filter((role) => parts.every((part) => part.roles?.includes(role) ?? true));
  if (losses.length === 0 || roles.length === 0) {
    throw new RieszError(
      'invalid-option',
      `The learners in ${name} have no ${roles.length === 0 ? 'role' : 'loss'} in common. Leave out the one that differs.`,
    );
  }
  const ready = async (): Promise<void> =>
    void (await Promise.all(parts.map((part) => part.ready?.())));
  return { name, losses, roles, ...(parts.some((part) => part.ready) && { ready }) };
}
