import { checkOptions, type Learner, RieszError, rules } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import type { LearnerFactory } from '@riesz/learners';
import type { LearnerFactories } from './adapters';

/** The modules of your own learners, by the name that a study gives each. */
export type LearnerModules = Readonly<Record<string, string | URL>>;

/** A relative path would be read against this file, and against another in a worker. */
const isAbsolute = (value: unknown): boolean =>
  value instanceof URL || (typeof value === 'string' && /^[a-z][a-z\d+.-]+:/i.test(value));

export const moduleRule = rules.record(
  'an object of URLs',
  rules.rule("a whole URL, such as new URL('./learner.js', import.meta.url)", isAbsolute),
);

/** The learner under the spec that names its module, so that a worker makes the same one. */
function withSpec(learner: Learner, name: string, options: object): Learner {
  if (typeof learner?.fit !== 'function' || !Array.isArray(learner.losses)) {
    throw new RieszError(
      'invalid-learner',
      `The module of learner "${name}" made no learner. Its function must return an object with "name", "losses" and "fit".`,
    );
  }
  return {
    ...learner,
    name: learner.name,
    losses: learner.losses,
    roles: learner.roles,
    ready: learner.ready?.bind(learner),
    fit: learner.fit.bind(learner),
    spec: { name, ...options },
  };
}

async function load(name: string, url: string): Promise<LearnerFactory> {
  let module: Record<string, unknown>;
  try {
    module = (await import(/* @vite-ignore */ /* webpackIgnore: true */ url)) as typeof module;
  } catch (error) {
    throw new RieszError(
      'module-failed',
      `The module of learner "${name}" could not be loaded: ${errorMessage(error)}. Check its path, and that it is JavaScript.`,
      { cause: error },
    );
  }
  const factory = [module[name], module.default].find((each) => typeof each === 'function');
  if (factory) return (options) => withSpec(factory(options) as Learner, name, options);
  throw new RieszError(
    'module-failed',
    `The module of learner "${name}" exports no function that makes it. Export one as the default, or as "${name}".`,
  );
}

/** Imports each module, and takes the function that it exports under the learner's name or by default. */
export async function loadLearners(learnerModules: LearnerModules = {}): Promise<LearnerFactories> {
  checkOptions('The run', { learnerModules }, { learnerModules: moduleRule });
  if (Object.hasOwn(learnerModules, 'auto')) {
    throw new RieszError(
      'invalid-option',
      'A module cannot take the name "auto", which is the default learner. Give it another.',
    );
  }
  const factories: [string, LearnerFactory][] = [];
  for (const [name, url] of Object.entries(learnerModules))
    factories.push([name, await load(name, String(url))]);
  return Object.fromEntries(factories);
}
