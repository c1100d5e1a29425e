import { checkOptions, type FormulaLike, RieszError, rules } from '@riesz/core';
import { type ArmName, armRule, checkRoles, conditionRule, formulaRule } from '@riesz/core/model';

/** One period. Its parts happen in this order. */
export interface PeriodOptions {
  /** Measured before the period's treatment. */
  readonly covariates?: readonly string[];
  readonly treatment: string;
  /** True for units that are still seen after the period's treatment. */
  readonly observed?: FormulaLike;
  /** True for units whose event has happened by the end of the period. */
  readonly event?: FormulaLike;
}

/** The treatment that a policy gives in one period. */
export type Assignment = FormulaLike | boolean;

export interface SequenceOptions {
  /** Measured after the last period. It may be left out when that period has an event. */
  readonly outcome?: string;
  /** Baseline covariates, which every period conditions on. */
  readonly covariates?: readonly string[];
  /** The periods in order; for long data, one that describes them all. */
  readonly periods: readonly PeriodOptions[] | PeriodOptions;
  /** For each policy, the treatment that it gives in each period, or one formula for all. */
  readonly policies: Readonly<Record<string, readonly Assignment[] | Assignment>>;
  /** The label that 1 stands for in the policies, when the treatments have two labels. */
  readonly treated?: ArmName;
  /** Long data: the column that identifies a unit. */
  readonly unit?: string;
  /** Long data: the column that orders the periods. */
  readonly time?: string;
  /** Conditions on this many periods only, counting the current one. */
  readonly history?: number;
  /** Estimates the derivative of each policy's mean in the last treatment. */
  readonly slope?: boolean;
  /** The units that a history-dependent policy is fitted on. */
  readonly fitAmong?: 'auto' | 'all' | 'followers';
}

const { about, required } = rules;

const periodRule = rules.shaped({
  covariates: about("Columns measured before the period's treatment", rules.columns),
  treatment: required(about("The period's treatment", rules.column)),
  observed: about("True for units still seen after the period's treatment", conditionRule),
  event: about('True for units whose event has happened by the end of the period', conditionRule),
});

const assignmentRule = { ...rules.either(formulaRule, rules.flag), expected: 'a formula' };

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
      'For each policy, a formula for the treatment in each period, or one formula for all',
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
  slope: about("Estimate the derivative of each policy's mean in the last treatment", rules.flag),
  fitAmong: about(
    'The units that a history-dependent policy is fitted on',
    rules.oneOf('auto', 'all', 'followers'),
  ),
};

export const periodsIn = ({ periods }: SequenceOptions): PeriodOptions[] => [periods].flat();

function refuse(message: string): never {
  throw new RieszError('invalid-option', message);
}

/** Everything that can be checked without the data. */
export function checkSequence(options: SequenceOptions): void {
  checkOptions('The sequence model', options, sequenceRules);
  const { outcome, covariates = [], unit, time } = options;
  const periods = periodsIn(options);
  if (periods.length === 0) refuse('"periods" is empty. List at least one period.');
  if (Object.keys(options.policies).length === 0)
    refuse('"policies" is empty. Name at least one policy.');
  if ((unit === undefined) !== (time === undefined))
    refuse('Long data needs both "unit" and "time". Give both, or neither for wide data.');
  if (unit !== undefined && periods.length > 1) {
    refuse(
      'In long data every period has the same columns. Give "periods" one entry, or leave out "unit" and "time" for wide data.',
    );
  }
  if (unit === undefined && !Array.isArray(options.periods)) {
    refuse(
      '"periods" describes one period for all, as in long data. Give "unit" and "time" too, or for wide data give a list of periods.',
    );
  }
  if (outcome === undefined && periods[periods.length - 1].event === undefined) {
    refuse('The sequence model needs "outcome", or an "event" in its last period.');
  }
  const treatments = periods.map(({ treatment }) => treatment);
  const repeated = treatments.find((name, t) => treatments.indexOf(name) < t);
  if (repeated !== undefined) {
    throw new RieszError(
      'repeated-treatment',
      `Column "${repeated}" is the treatment of two periods. Wide data needs a column for each period; for long data give "unit" and "time".`,
    );
  }
  const events = periods.map(({ event }) => event).filter((event) => typeof event === 'string');
  if (unit !== undefined && outcome !== undefined && periods[0].covariates?.includes(outcome)) {
    throw new RieszError(
      'outcome-as-covariate',
      `Column "${outcome}" is the outcome, which follows its period's treatment, so it cannot be a covariate of that period. To condition on its earlier values, list "${outcome}.lag1".`,
    );
  }
  checkRoles({
    outcome: [outcome ?? [], events].flat(),
    treatment: treatments,
    covariate: [...covariates, ...periods.flatMap((period) => period.covariates ?? [])],
  });
}
