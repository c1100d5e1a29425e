import { type FormulaLike, rules } from '@riesz/core';
import { type ArmOptions, armRules, conditionRule, someColumns } from '@riesz/core/model';

/** Columns that are seen or missing together; or columns, and the condition for being seen. */
export type WaveOptions =
  readonly string[] | { readonly columns: readonly string[]; readonly observed: FormulaLike };

export interface AttritionOptions extends Partial<ArmOptions> {
  /** The last wave. It is missing for the units that have left. */
  readonly outcome: string;
  /** Seen for every unit. */
  readonly covariates?: readonly string[];
  /** The waves between the covariates and the outcome, in order. */
  readonly waves?: readonly WaveOptions[];
  /** `gone` ignores whatever a unit reports after it first misses a wave. */
  readonly returning?: 'error' | 'gone';
  /** Whether a unit with only part of a wave is `seen`, and left to the `missing` policy, or `gone`. */
  readonly partial?: 'seen' | 'gone';
}

const { about, required } = rules;

const waveRule = rules.either(
  someColumns,
  rules.shaped({
    columns: required(about("The wave's columns", rules.columns)),
    observed: required(about('True for units that are seen in the wave', conditionRule)),
  }),
);

/** The rules for the keys of an `attrition` study. */
export const attritionRules = {
  outcome: required(about('The last wave, missing for units that have left', rules.column)),
  covariates: about('Columns seen for every unit', rules.columns),
  waves: about(
    'The waves before the outcome, each a list of columns that are seen or missing together',
    rules.list(
      'a list of waves, each a list of columns or an object with "columns" and "observed"',
      waveRule,
    ),
  ),
  ...armRules,
  treatment: about(
    'A baseline treatment, to estimate its effect in place of the mean',
    rules.column,
  ),
  returning: about(
    '"gone" ignores what a unit reports after it first misses a wave',
    rules.oneOf('error', 'gone'),
  ),
  partial: about(
    'Whether a unit with only part of a wave counts as seen or as gone',
    rules.oneOf('seen', 'gone'),
  ),
};

export const columnsIn = (wave: WaveOptions): readonly string[] =>
  'columns' in wave ? wave.columns : wave;
