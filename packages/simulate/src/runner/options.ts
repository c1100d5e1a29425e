import { checkOptions, type Executor, type Rule, rules } from '@riesz/core';
import type { Progress } from '@riesz/inference';
import type { LearnerFactories, LearnerModules } from '@riesz/study';
import type { Design, StudyKeys } from '../data/design';
import { findSource, type DesignSource } from '../designs/registry';
import type { WorldFamily } from '../worlds/families';
import { type Cell, checkCell } from './cell';
import type { Store } from './store';

export interface SimulateOptions {
  /** The name of a built-in design or a family of worlds, or one of your own. */
  design: string | Design | WorldFamily;
  /** Units in each run. Default 1,000. */
  n?: number;
  /** Default 100. */
  runs?: number;
  /** Default 1. */
  seed?: number;
  /** Keys that replace those of the design's study, such as `{ learner: 'lasso' }`. */
  study?: StudyKeys;
  /** One of the design's rival estimators, to run in place of its study. */
  baseline?: string;
  /** Your own learners, by the name that the study gives them. They run on the calling thread. */
  learners?: LearnerFactories;
  /** The URLs of modules that export your own learners, by name. Threads can load these. */
  learnerModules?: LearnerModules;
  /** As many as pay by default. */
  threads?: number;
  /** Where the runs take place, in place of `threads`. */
  executor?: Executor;
  store?: Store;
  /** Counts runs, stored ones included. */
  onProgress?(progress: Progress): void;
  signal?: AbortSignal;
}

const { about, required } = rules;

const isFunction = (value: unknown): boolean => typeof value === 'function';

const having = (expected: string, parts: Record<string, Rule['accepts']>): Rule =>
  rules.rule(
    expected,
    (value) =>
      rules.object.accepts(value) &&
      Object.entries(parts).every(([key, accepts]) => accepts(Reflect.get(value as object, key))),
  );

const ownDesign = having('a design with a name, generate, a study and a truth', {
  name: rules.text.accepts,
  generate: isFunction,
  study: rules.object.accepts,
  truth: rules.record('numbers', rules.number).accepts,
});

const ownFamily = having('a family with a name, draw and a study', {
  name: rules.text.accepts,
  draw: isFunction,
  study: rules.object.accepts,
});

/** The rules for the options that are plain data, and so can be flags. */
const simulationRules = {
  design: about('The design to draw data from', required(rules.text)),
  n: about('Units in each run (default 1000)', rules.whole(2, 10_000_000)),
  runs: about('Data sets to draw (default 100)', rules.whole(1, 1_000_000)),
  seed: about('The source of all randomness (default 1)', rules.whole(0)),
  study: about("Keys that replace those of the design's study", rules.object),
  baseline: about('A rival estimator to run in place of the study', rules.text),
  threads: about(
    'Threads to run on; by default, chosen by the size of the job',
    rules.whole(1, 1024),
  ),
} satisfies Record<string, Rule>;

/** The checked options as a cell, its design and the number of runs. */
export function planSimulation(options: SimulateOptions): {
  cell: Cell;
  source: DesignSource;
  total: number;
} {
  checkOptions('simulate', options, {
    ...simulationRules,
    design: required(rules.either(rules.text, rules.either(ownDesign, ownFamily))),
    learners: rules.object,
    learnerModules: rules.object,
    executor: having('an executor', { run: isFunction }),
    store: having('a store', { read: isFunction, write: isFunction }),
    onProgress: rules.rule('a function', isFunction),
    signal: having('an AbortSignal', { throwIfAborted: isFunction }),
  });
  const { n = 1000, runs = 100, seed = 1, study, baseline } = options;
  const source = typeof options.design === 'string' ? findSource(options.design) : options.design;
  const changes = Object.entries(study ?? {}).filter(([, value]) => value !== undefined);
  const method =
    baseline === undefined
      ? { study: { ...source.study, ...Object.fromEntries(changes) } }
      : { baseline, ...(changes.length > 0 && { study }) };
  const cell = { design: source.name, n, seed, ...method };
  checkCell(cell, source);
  return { cell, source, total: runs };
}
