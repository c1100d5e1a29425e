import { type FormulaLike, isObject, type Rule, rules } from '@riesz/core';
import { type ArmName, armRule, conditionRule, formulaRule, someColumns } from '@riesz/core/model';

/** One period. Its parts happen in this order. */
export interface PeriodOptions {
  /** Measured before the period's treatment. */
  readonly covariates?: readonly string[];
  /** One column, several in the order in which they are given, or none. */
  readonly treatment?: string | readonly string[];
  /** True for units that are still seen after the period's treatment. */
  readonly observed?: FormulaLike;
  /** True for units that have had another event, after which the event cannot happen. */
  readonly competing?: FormulaLike;
  /** True for units whose event has happened by the end of the period. */
  readonly event?: FormulaLike;
}

/** A treatment drawn at random: with this chance, or with the odds of usual care multiplied. */
export type Lottery = { readonly chance: FormulaLike } | { readonly odds: FormulaLike };

/** What a policy does with one treatment. */
export type Choice = FormulaLike | boolean | Lottery;

/** What a policy does in one period: with all its treatments, or with each by name. */
export type Assignment = Choice | Readonly<Record<string, Choice>>;

export interface SequenceOptions {
  /** Measured after the last period. It may be left out when that period has an event. */
  readonly outcome?: string;
  /** Baseline covariates, which every period conditions on. */
  readonly covariates?: readonly string[];
  /** One treatment for all periods, given in the first. */
  readonly treatment?: string;
  /** The periods in order; for long data, one that describes them all. */
  readonly periods: readonly PeriodOptions[] | PeriodOptions;
  /** What each policy does in each period; the last entry repeats. */
  readonly policies: Readonly<Record<string, readonly Assignment[] | Assignment>>;
  /** The label that 1 stands for in the policies, when the treatments have two labels. */
  readonly treated?: ArmName;
  /** Long data: the column that identifies a unit. */
  readonly unit?: string;
  /** Long data: the column that orders the periods. */
  readonly time?: string;
  /** Long data: `entry` counts each unit's periods from its own first row. */
  readonly align?: 'time' | 'entry';
  /** Long data: whether a unit whose rows end early is censored, or has completed its sequence. */
  readonly earlyEnd?: 'censored' | 'complete';
  /** Long data: true on the rows at which a trial may start. Periods then count from each trial's start. */
  readonly eligible?: FormulaLike;
  /** With `eligible`: how many periods each trial is followed for. */
  readonly followUp?: number;
  /** With `eligible`: whether large data have only a sample of their overlapping trials followed. */
  readonly sampleTrials?: boolean;
  /** The periods by which risks are reported, besides the last. */
  readonly times?: readonly number[];
  /** Which risk is reported: with the competing event as it occurs, or had it been prevented. */
  readonly competingEvent?: 'occurs' | 'prevented';
  /** The terms of a marginal structural model: formulas in the treatments, or values by policy. */
  readonly terms?: Readonly<Record<string, FormulaLike | Readonly<Record<string, number>>>>;
  /** Conditions on this many periods only, counting the current one. */
  readonly history?: number;
  /** Keeps the first period's covariates, and each measurement's mean over the periods before `history`. */
  readonly summarise?: boolean;
  /** Estimates the derivative of each policy's mean in the last treatment. */
  readonly slope?: boolean;
  /** The units that a history-dependent policy is fitted on. */
  readonly fitAmong?: 'auto' | 'all' | 'followers';
}

export type LongOptions = SequenceOptions & { readonly unit: string; readonly time: string };

/** Each period's regressions nest inside those of the one before. */
export const mostPeriods = 100;
export const usualFollowUp = 24;

const { about, required } = rules;

const periodRule = rules.shaped({
  covariates: about("Columns measured before the period's treatment", rules.columns),
  treatment: about(
    "The period's treatment, or several in order",
    rules.either(rules.column, someColumns),
  ),
  observed: about("True for units still seen after the period's treatment", conditionRule),
  competing: about('True for units that have had an event that rules out the event', conditionRule),
  event: about('True for units whose event has happened by the end of the period', conditionRule),
});

export const isLottery = (value: unknown): value is Lottery =>
  isObject(value) && ['chance', 'odds'].includes(Object.keys(value).join());

/** In a policy, it stands for each value of the treatment in turn. */
export const wildcard = '*';

const simple = rules.either(formulaRule, rules.flag);
const lotteryRule = {
  ...rules.record('a chance or odds', formulaRule),
  accepts: (value: unknown) => isLottery(value) && Object.values(value).every(formulaRule.accepts),
};
const choiceRule = rules.either(simple, lotteryRule);
const entryRule = rules.either(simple, rules.record('an object', choiceRule));

function inspectEntry(value: unknown): void {
  if (isObject(value) && !formulaRule.accepts(value)) Object.values(value).forEach(inspectEntry);
  else if (value !== wildcard) formulaRule.inspect?.(value);
}

// It has no parts, so that a form asks for it in one box.
const assignmentRule: Rule = {
  ...rules.rule('a formula', entryRule.accepts, entryRule.schema),
  inspect: inspectEntry,
};

/** The rules for the keys of a `sequence` study. */
export const sequenceRules = {
  outcome: about(
    'The outcome, measured after the last period; optional when that period has an event',
    rules.column,
  ),
  covariates: about('Baseline covariates, which every period conditions on', rules.columns),
  periods: required(
    about(
      'The periods in order; for long data, one that describes them all',
      rules.either(rules.list('a list of periods', periodRule), periodRule),
    ),
  ),
  policies: required(
    about(
      'For each policy, a formula for the treatment in each period; the last one repeats',
      rules.record(
        'an object with a list of formulas for each policy',
        rules.either(rules.list('a list of formulas', assignmentRule), assignmentRule),
      ),
    ),
  ),
  treated: about(
    'The label that 1 stands for in the policies, when the treatments have two labels',
    armRule,
  ),
  unit: about('Long data: the column that identifies a unit', rules.column),
  time: about('Long data: the column that orders the periods', rules.column),
  history: about('Condition on this many periods only, counting the current one', rules.whole(1)),
  summarise: about(
    "Keep the first period's covariates, and means over the periods before the last history (default 2)",
    rules.flag,
  ),
  slope: about("Estimate the derivative of each policy's mean in the last treatment", rules.flag),
  fitAmong: about(
    'The units that a history-dependent policy is fitted on',
    rules.oneOf('auto', 'all', 'followers'),
  ),
  treatment: about('One treatment for all periods, given in the first', rules.column),
  align: about(
    'Long data: "entry" counts each unit\'s periods from its own first row',
    rules.oneOf('time', 'entry'),
  ),
  earlyEnd: about(
    'Long data: whether a unit whose rows end early is censored, or has completed its sequence',
    rules.oneOf('censored', 'complete'),
  ),
  competingEvent: about(
    'Report the risk with the competing event as it occurs, or had it been prevented',
    rules.oneOf('occurs', 'prevented'),
  ),
  terms: about(
    'The terms of a marginal structural model: formulas in the treatments, or values by policy',
    rules.record(
      'an object with a formula for each term',
      rules.either(formulaRule, rules.record('a number for each policy', rules.number)),
    ),
  ),
  eligible: about('Long data: true on the rows at which a trial may start', conditionRule),
  followUp: about(
    `The periods that each trial is followed for; up to ${usualFollowUp} by default`,
    rules.whole(1, mostPeriods),
  ),
  times: about(
    'The periods by which risks are reported, besides the last',
    rules.list('a list of numbers', rules.number),
  ),
  sampleTrials: about(
    'In large data, follow only a sample of the overlapping trials; true by default',
    rules.flag,
  ),
};

export const listPeriods = ({ periods }: SequenceOptions): PeriodOptions[] => [periods].flat();

/** A period's treatments. One for all periods is in force in each. */
export const listTreatments = (options: SequenceOptions, period: PeriodOptions): string[] =>
  [options.treatment ?? period.treatment ?? []].flat();
