import { type FormulaLike, rules } from '@riesz/core';
import { type ArmOptions, armRules, conditionRule } from '@riesz/core/model';

export interface SurvivalOptions extends ArmOptions {
  /** The time from the treatment to the event, the competing event or censoring. */
  readonly time: FormulaLike;
  /** The time at which each unit came under observation, on the same clock. */
  readonly entry?: FormulaLike;
  /** True for units whose follow-up ended with the event. */
  readonly event: FormulaLike;
  /** True for units whose follow-up ended with another event, after which the event cannot happen. */
  readonly competing?: FormulaLike;
  /** Measured before the treatment. They may confound it, and predict censoring. */
  readonly covariates?: readonly string[];
  /** The units that the risks are averaged over. */
  readonly target?: 'all' | 'treated';
  /** The times to report. */
  readonly times?: readonly number[];
  /** The most intervals that the whole follow-up is cut into, to allow for censoring. */
  readonly intervals?: number;
}

/** Each interval's regressions nest inside those of the one before. */
export const mostIntervals = 150;

const { about, required } = rules;

const timesRule = rules.list(`a list of 1 to ${mostIntervals} positive numbers`, rules.positive);

/** The rules for the keys of a `survival` study. */
export const survivalRules = {
  time: required(
    about(
      'The time to the event, the competing event or censoring: a column or a formula',
      conditionRule,
    ),
  ),
  event: required(about('True for units whose follow-up ended with the event', conditionRule)),
  competing: about(
    'True for units whose follow-up ended with an event that rules out the event',
    conditionRule,
  ),
  ...armRules,
  covariates: about(
    'Baseline columns that confound the treatment or predict censoring',
    rules.columns,
  ),
  times: about('The times to report; round times across the follow-up by default', {
    ...timesRule,
    accepts: (value) =>
      timesRule.accepts(value) &&
      Array.isArray(value) &&
      value.length > 0 &&
      value.length <= mostIntervals,
  }),
  intervals: about(
    'The most intervals that follow-up is cut into, to allow for censoring; 40 by default, or 100 without covariates',
    rules.whole(1, mostIntervals),
  ),
  entry: about(
    'The time at which a unit came under observation, if after 0: a column or a formula',
    conditionRule,
  ),
  target: about('The units that the risks are averaged over', rules.oneOf('all', 'treated')),
};
