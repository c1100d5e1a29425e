import {
  checkOptions,
  type Executor,
  formulaRule,
  type FormulaLike,
  type LearnerChoice,
  learnerRule,
  type MissingPolicy,
  type Rule,
  rules,
} from '@riesz/core';

export type Method = 'debiased' | 'plugin';

/** How far a run has come, in (repeat, fold) tasks. */
export interface Progress {
  done: number;
  total: number;
}

export interface EstimateOptions {
  /** A learner, its name or its spec; or `{ regression, riesz }` for one in each role. Default `auto`. */
  learner?: LearnerChoice;
  /** Default 5. With 1, every function is fitted and scored on all rows. */
  folds?: number;
  /** How many random splits to average over. Default 1. */
  repeats?: number;
  /** Default 1. */
  seed?: number;
  /** The column whose rows may depend on each other. */
  cluster?: string;
  /** The column of sampling weights. */
  weights?: string;
  /** Default `debiased`. */
  method?: Method;
  /** The intervals' coverage. Default 0.95. */
  level?: number;
  /** Keeps the rows where this formula holds. */
  where?: FormulaLike;
  /** Numeric columns to treat as categories. */
  categorical?: readonly string[];
  /** What to do when a needed value is missing. Default `error`. */
  missing?: MissingPolicy;
  /** Where the folds are fitted; on the calling thread by default. */
  executor?: Executor;
  onProgress?(progress: Progress): void;
  signal?: AbortSignal;
}

const { about } = rules;

/** The rules for the options that are plain data, and so can stand in a study file. */
export const settingRules = {
  where: about('Keep the rows where this formula holds', formulaRule),
  categorical: about('Numeric columns to treat as categories', rules.columns),
  missing: about(
    'What to do when a needed value is missing',
    rules.oneOf('error', 'drop', 'indicator'),
  ),
  learner: about(
    'auto, ols, ridge, lasso, forest, boosting, net or kernel; or an object with options',
    learnerRule,
  ),
  folds: about(
    'Folds for cross-fitting (default 5); 1 fits and scores on all rows',
    rules.whole(1, 10_000),
  ),
  repeats: about('Random splits to average over (default 1)', rules.whole(1, 10_000)),
  seed: about('The source of all randomness (default 1)', rules.whole(0)),
  cluster: about('The column whose rows may depend on each other', rules.column),
  weights: about('The column of sampling weights', rules.column),
  method: about('How regularisation bias is removed', rules.oneOf('debiased', 'plugin')),
  level: about('The coverage of intervals (default 0.95)', rules.share),
} satisfies Record<string, Rule>;

const defaults = {
  learner: 'auto',
  folds: 5,
  repeats: 1,
  seed: 1,
  method: 'debiased',
  level: 0.95,
  missing: 'error',
};

/** The options, checked and with their defaults. */
export type Settings = EstimateOptions & Required<Pick<EstimateOptions, keyof typeof defaults>>;

export function settingsOf(options: EstimateOptions): Settings {
  checkOptions('estimate', options, {
    ...settingRules,
    executor: rules.object,
    onProgress: rules.rule('a function', (value) => typeof value === 'function'),
    signal: rules.rule('an AbortSignal', rules.object.accepts),
  });
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) } as Settings;
}
