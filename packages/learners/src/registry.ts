import { checkOptions, type Learner, type LearnerSpec, RieszError, rules } from '@riesz/core';
import { listed, suggestion } from '@riesz/core/messages';
import { auto, quick } from './auto/auto';
import { isLearner } from './combine/parts';
import { stack } from './combine/stack';
import { tune, type TuningGrid } from './combine/tune';
import { sieve } from './linear/sieve';
import { gp } from './gp/gp';
import { kernel } from './kernel/kernel';
import { lasso } from './linear/lasso';
import { ols } from './linear/ols';
import { ridge } from './linear/ridge';
import { net } from './net/net';
import { boosting } from './trees/boosting';
import { forest } from './trees/forest';

/** Makes a learner from the options in its spec, which it checks itself. */
export type LearnerFactory = (options: never) => Learner;

type Options = Record<string, unknown>;
type Build = (spec: unknown) => Learner;

const isSpec = (value: unknown): value is LearnerSpec =>
  typeof value === 'string' ||
  (typeof value === 'object' &&
    value !== null &&
    'name' in value &&
    typeof value.name === 'string');

function read(spec: unknown): { name: string } & Options {
  if (isSpec(spec)) return typeof spec === 'string' ? { name: spec } : spec;
  throw new RieszError(
    'invalid-option',
    'A learner must be a name, such as "forest", or an object with a name and options, such as { "name": "forest", "trees": 200 }.',
  );
}

/** The built-in learners. Those made of others `build` them first. */
function builtIn(build: Build): Record<string, LearnerFactory> {
  const started = (options: Options): Options =>
    isSpec(options.start) ? { ...options, start: build(options.start) } : options;
  return {
    auto,
    quick,
    gp,
    ols,
    ridge,
    lasso,
    kernel,
    sieve,
    net,
    forest: (options: Options) => forest(started(options)),
    boosting: (options: Options) => boosting(started(options)),
    stack: ({ learners, ...options }: Options) =>
      stack(Array.isArray(learners) ? learners.map(build) : [], options),
    tune: ({ learner, grid, ...options }: Options) => {
      const named = rules.rule('a learner, such as "forest"', isSpec);
      checkOptions('tune', { learner }, { learner: rules.required(named) });
      const make = (setting: Options): Learner => build({ ...read(learner), ...setting });
      return tune(make, grid as TuningGrid<Options>, options);
    },
  };
}

/**
 * The learner that a spec describes: `'forest'`, or `{ name: 'boosting', start: 'lasso' }`.
 * `further` gives the factories of other names, which may be used at any depth.
 */
export function learnerFrom(
  spec: LearnerSpec,
  further: Readonly<Record<string, LearnerFactory>> = {},
): Learner {
  const factories = new Map(Object.entries({ ...builtIn(build), ...further }));
  function build(part: unknown): Learner {
    if (isLearner(part)) return part;
    const { name, ...options } = read(part);
    const factory = factories.get(name);
    if (factory) return factory(options as never);
    const names = [...factories.keys()];
    const hint = suggestion(name, names) || ` The learners are ${listed(names, 30)}.`;
    throw new RieszError('unknown-learner', `There is no learner "${name}".${hint}`);
  }
  return build(spec);
}
