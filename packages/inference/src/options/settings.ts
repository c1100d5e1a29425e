import {
  checkOptions,
  type EstimandDefinition,
  type Executor,
  type FormulaLike,
  type LearnerChoice,
  type MissingPolicy,
  RieszError,
  type Rule,
  rules,
} from '@riesz/core';
import { estimandRules, learnerRule, type Memo } from '@riesz/core/engine';
import { formulaRule } from '@riesz/core/model';
import { type HeterogeneityOptions, heterogeneityRule } from './heterogeneity';
import { type SensitivityOptions, sensitivityRule } from './sensitivity';
import { type Outcomes, outcomesRule, type Specification, specificationsRule } from './variants';

export type Method = 'debiased' | 'targeted' | 'plugin';

/** How far a run has come, in (repeat, fold) tasks. */
export interface Progress {
  done: number;
  total: number;
}

export interface EstimateOptions {
  /** A learner, its name or its spec; or `{ regression, riesz }` for one in each role. Default `auto`. */
  learner?: LearnerChoice;
  /** With 1, every function is fitted and scored on all rows. Default 5; or 1 with `ols` or no covariates. */
  folds?: number;
  /** How many random splits to average over. Default 1; or with `auto` and no `folds`, up to 6 in a small study. */
  repeats?: number;
  /** Default 1. */
  seed?: number;
  /** The column whose rows may depend on each other; or two, of which folds keep the first together. */
  cluster?: string | readonly string[];
  /** The column of sampling weights. */
  weights?: string;
  /** The column of a survey's strata. Clusters are numbered within them. */
  strata?: string;
  /** The column that counts the identical units that each row stands for. */
  frequency?: string;
  /** The column that numbers stacked completed data sets, whose results Rubin's rules pool. */
  imputations?: string;
  /** Default `debiased`. */
  method?: Method;
  /** With `sample`, intervals are for the units in hand, given their covariates. Default `all`. */
  population?: 'all' | 'sample';
  /** With `targeted`, the outcome's least and greatest possible values. 0/1 outcomes need none. */
  bounds?: readonly [lower: number, upper: number];
  /** Caps every balancing weight at this size. */
  trim?: number;
  /** Several outcomes, each in place of the model's own: columns, or ratios of their means. */
  outcomes?: Outcomes;
  /** By name, the keys in which each version of the study differs. */
  specifications?: Readonly<Record<string, Specification>>;
  /** A baseline column, or several taken one at a time; the study is refitted within each value. */
  by?: string | readonly string[];
  /** Cuts a numeric `by` column into this many quantile groups. Default 4 if it has over 50 values. */
  byQuantiles?: number;
  /** Baseline covariates on which to project the effect. */
  projection?: readonly string[];
  /** Learns how the effect varies with baseline covariates, and tests that it does. */
  heterogeneity?: boolean | HeterogeneityOptions;
  /** Bounds on the bias from omitted confounders. */
  sensitivity?: boolean | SensitivityOptions;
  /** The intervals' coverage. Default 0.95. */
  level?: number;
  /** Columns to compute before anything else, each a formula in the data's columns and the others. */
  columns?: Readonly<Record<string, FormulaLike>>;
  /** Further estimates, each a smooth formula in the model's own. */
  derived?: EstimandDefinition['derived'];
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

export const MOST_GROUPS = 50;

/** A list rule with a further test, and the lengths that its schema allows. */
const limited = (
  list: Rule,
  minItems: number,
  maxItems: number,
  test: (items: unknown[]) => boolean,
): Rule => ({
  ...list,
  accepts: (value) =>
    Array.isArray(value) &&
    value.length >= minItems &&
    value.length <= maxItems &&
    list.accepts(value) &&
    test(value),
  schema: { ...list.schema, minItems, maxItems },
});

const distinct = (items: unknown[]): boolean => new Set(items).size === items.length;

/** The rules for the options that are plain data, and so can stand in a study file. */
export const settingRules = {
  outcomes: about(
    'Several outcomes in place of "outcome": columns, or ratios of their means',
    outcomesRule,
  ),
  specifications: about(
    'Versions of the study to compare, each a name and the keys that it replaces',
    specificationsRule,
  ),
  columns: about(
    'Columns to compute first, each a name and a formula',
    rules.record('an object of formulas', formulaRule),
  ),
  where: about('Keep the rows where this formula holds', formulaRule),
  categorical: about('Numeric columns to treat as categories', rules.columns),
  missing: about(
    'What to do when a needed value is missing',
    rules.oneOf('error', 'drop', 'indicator'),
  ),
  learner: about(
    'auto, quick, gp, ols, ridge, lasso, forest, boosting, net or kernel; or an object with options',
    learnerRule,
  ),
  folds: about(
    'Folds for cross-fitting (default 5; 2 for large data, and 1 with ols or no covariates); 1 fits and scores on all rows',
    rules.whole(1, 10_000),
  ),
  repeats: about(
    'Random splits to average over (default 1, or up to 6 in a small study with auto)',
    rules.whole(1, 10_000),
  ),
  seed: about('The source of all randomness (default 1)', rules.whole(0)),
  cluster: about(
    'The column whose rows may depend on each other; two for two-way clusters',
    rules.either(
      rules.column,
      limited(rules.list('a list of two different columns', rules.column), 1, 2, distinct),
    ),
  ),
  weights: about('The column of sampling weights', rules.column),
  strata: about("The column of a survey's strata; clusters are numbered within them", rules.column),
  frequency: about(
    'The column that counts the identical units that a row stands for',
    rules.column,
  ),
  imputations: about(
    "The column that numbers stacked completed data sets, pooled by Rubin's rules",
    rules.column,
  ),
  method: about(
    'How regularisation bias is removed',
    rules.oneOf('debiased', 'targeted', 'plugin'),
  ),
  bounds: about(
    'With the targeted method, the least and greatest possible outcome',
    limited(
      rules.list('two numbers, the lower one first', rules.number),
      2,
      2,
      ([lower, upper]) => Number(lower) < Number(upper),
    ),
  ),
  trim: about('Cap every balancing weight at this size', rules.positive),
  by: about(
    'A baseline column, or several taken one at a time; adds the estimates within each value',
    rules.either(
      rules.column,
      limited(rules.list('a list of 1 to 50 different columns', rules.column), 1, 50, distinct),
    ),
  ),
  byQuantiles: about(
    'Cut a numeric "by" column into this many quantile groups',
    rules.whole(2, MOST_GROUPS),
  ),
  projection: about(
    'Baseline covariates on which to project the effect',
    limited(rules.list('a list of 1 to 100 different columns', rules.column), 1, 100, distinct),
  ),
  heterogeneity: about(
    'Learn how the effect varies between units: true, or an object of options',
    heterogeneityRule,
  ),
  sensitivity: about(
    'Bound the bias from omitted confounders: true, or an object of options',
    sensitivityRule,
  ),
  derived: about(
    'Further estimates, each a name and a formula in the others',
    estimandRules.derived,
  ),
  level: about('The confidence level (default 0.95)', rules.share),
  population: about(
    'Whom the intervals are for: the population (default), or only this sample',
    rules.oneOf('all', 'sample'),
  ),
} satisfies Record<string, Rule>;

const defaults = {
  learner: 'auto',
  seed: 1,
  method: 'debiased',
  level: 0.95,
  missing: 'error',
};

/** The options, checked and with the defaults that do not depend on the study. */
export type AskedSettings = EstimateOptions &
  Required<Pick<EstimateOptions, keyof typeof defaults>> & {
    /** For one of several outcomes: how many there are, and the work that they share. */
    readonly among?: { readonly count: number; readonly memo: Memo };
  };

/** The settings that a study is fitted with. */
export type Settings = AskedSettings & Required<Pick<EstimateOptions, 'folds' | 'repeats'>>;

function checkMethod({ method, bounds, trim, sensitivity, population }: AskedSettings): void {
  if (method === 'plugin' && population === 'sample') {
    throw new RieszError(
      'invalid-option',
      'For the sample, all of the error is in the debiasing terms, and the plug-in method has none. Use method "debiased" or "targeted".',
    );
  }
  if (bounds && method !== 'targeted') {
    throw new RieszError(
      'invalid-option',
      'Only the targeted estimator keeps within "bounds". Set method to "targeted", or leave "bounds" out.',
    );
  }
  if (method === 'plugin' && (trim || sensitivity)) {
    throw new RieszError(
      'invalid-option',
      `"${trim ? 'trim' : 'sensitivity'}" works on representers, and the plug-in method learns none. Use method "debiased" or "targeted".`,
    );
  }
}

export function checkSettings(options: EstimateOptions): AskedSettings {
  checkOptions('estimate', options, {
    ...settingRules,
    executor: rules.object,
    onProgress: rules.rule('a function', (value) => typeof value === 'function'),
    signal: rules.rule('an AbortSignal', rules.object.accepts),
  });
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = { ...defaults, ...Object.fromEntries(given) } as AskedSettings;
  checkMethod(settings);
  if (settings.byQuantiles !== undefined && settings.by === undefined) {
    throw new RieszError(
      'invalid-option',
      '"byQuantiles" cuts the column in "by". Name one there, or leave it out.',
    );
  }
  settings.signal?.throwIfAborted();
  const { by } = settings;
  return typeof by === 'object' && by.length === 1 ? { ...settings, by: by[0] } : settings;
}

/** The `by` column that every row must have. Of several, each is checked for its own groups alone. */
export const soleGrouping = ({ by }: AskedSettings): string | undefined =>
  typeof by === 'string' ? by : undefined;

/** The settings of a study that a feature fits again, without the features that add to a result. */
export const forRefit = (settings: Settings): Settings => ({
  ...settings,
  by: undefined,
  byQuantiles: undefined,
  projection: undefined,
  heterogeneity: undefined,
  sensitivity: undefined,
});
