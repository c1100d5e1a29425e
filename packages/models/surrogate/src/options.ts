import { type FormulaLike, rules } from '@riesz/core';
import {
  type ArmOptions,
  armRules,
  conditionRule,
  type IndexSource,
  someColumns,
} from '@riesz/core/model';

/** The observational sample alone, which is enough to fit an index and save it. */
export interface HistoryOptions {
  /** The long-term outcome, needed in the observational sample only. */
  readonly outcome: string;
  /** The short-term outcomes, seen in both samples. */
  readonly surrogates: readonly string[];
  readonly covariates?: readonly string[];
}

export interface TwoSampleOptions extends HistoryOptions, ArmOptions {
  /** True on the experiment's rows. A table from `stackSamples` needs none. */
  readonly experimental?: FormulaLike;
  /** The rows that the effect is averaged over. */
  readonly target?: 'all' | 'experimental';
}

/** An experiment alone, with an index that was saved earlier. */
export interface SavedIndexOptions extends ArmOptions {
  /** What `loadModel` returns. A study file gives its path. */
  readonly index: IndexSource | string;
  /** By default those of the index. */
  readonly covariates?: readonly string[];
}

export type SurrogateOptions = TwoSampleOptions | HistoryOptions | SavedIndexOptions;

const { about, required } = rules;
const { treated, control } = armRules;

export const surrogateRules = {
  outcome: about('The long-term outcome, needed in the observational sample only', rules.column),
  treatment: about(
    'The treatment in the experiment; without one, an index is fitted on all rows, to be saved',
    rules.column,
  ),
  surrogates: about('The short-term outcomes, seen in both samples', someColumns),
  treated,
  control,
  covariates: about('Baseline covariates, seen in both samples', rules.columns),
  experimental: about(
    "True on the experiment's rows; not needed when the samples are two tables",
    conditionRule,
  ),
  target: about('The rows that the effect is averaged over', rules.oneOf('all', 'experimental')),
  index: about(
    'A saved surrogate index, in place of the outcome, the surrogates and the observational sample',
    rules.either({ ...rules.text, expected: 'the path of a saved model' }, rules.object),
  ),
};

/** The rules when a study cannot do without some keys. */
export const requiring = (...keys: (keyof typeof surrogateRules)[]): typeof surrogateRules => ({
  ...surrogateRules,
  ...Object.fromEntries(keys.map((key) => [key, required(surrogateRules[key])])),
});
