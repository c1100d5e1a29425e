import { type Learner, type LearnerChoice, type LearnerSpec, RieszError } from '@riesz/core';
import { type LearnerFactory, learnerFrom } from '@riesz/learners';
import { isLearner } from './saved';

/** Further learners that a study may name, each made from the options in its spec. */
export type LearnerFactories = Readonly<Record<string, LearnerFactory>>;

/** Each adapter's name in a study, with the export of `@riesz/<name>` that makes it. */
const adapters = new Map([
  ['tfjs', 'tfjs'],
  ['ml-random-forest', 'mlRandomForest'],
]);

async function load(name: string, exported: string): Promise<LearnerFactory> {
  const specifier = `@riesz/${name}`;
  try {
    const module = (await import(
      /* @vite-ignore */ /* webpackIgnore: true */ specifier
    )) as LearnerFactories;
    return module[exported];
  } catch (error) {
    throw new RieszError(
      'adapter-missing',
      `Learner "${name}" needs its adapter, which could not be loaded. Install it: npm install ${specifier}`,
      { cause: error },
    );
  }
}

/** Whether a spec, or any value inside it, passes a test. */
export const holds = (spec: unknown, test: (part: unknown) => boolean): boolean =>
  test(spec) ||
  (typeof spec === 'object' &&
    spec !== null &&
    Object.values(spec).some((part) => holds(part, test)));

/** The learner of a spec. An adapter is loaded only when the spec names it. */
export async function buildLearner(
  spec: LearnerSpec,
  further: LearnerFactories = {},
): Promise<Learner> {
  const loaded: Record<string, LearnerFactory> = {};
  for (const [name, exported] of adapters) {
    if (!Object.hasOwn(further, name) && !isLearner(spec) && holds(spec, (part) => part === name))
      loaded[name] = await load(name, exported);
  }
  return learnerFrom(spec, { ...loaded, ...further });
}

/** A choice of learners with each of its specs built. */
export async function buildChoice(
  choice: LearnerChoice,
  further?: LearnerFactories,
): Promise<LearnerChoice> {
  if (typeof choice === 'string' || 'name' in choice)
    return buildLearner(choice as LearnerSpec, further);
  const roles: [string, unknown][] = [];
  for (const [role, spec] of Object.entries(choice)) {
    const known = (role === 'regression' || role === 'riesz') && spec !== undefined;
    roles.push([role, known ? await buildLearner(spec as LearnerSpec, further) : spec]);
  }
  return Object.fromEntries(roles) as LearnerChoice;
}
