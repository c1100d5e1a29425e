import { type Rule, rules } from '@riesz/core';

/** The strength of an omitted confounder. */
export interface Strength {
  /** c_y²: the share of a regression's residual variance that it explains. */
  outcome: number;
  /** c_a² / (1 + c_a²), where c_a = ‖a_long − a‖ / ‖a‖ is how far it moves the representer. */
  representer: number;
  /** ρ: the correlation of those two changes; 1 is the worst case. */
  correlation: number;
}

export interface SensitivityOptions extends Partial<Strength> {
  /** The value at which an estimate counts as explained away. Default 0. */
  null?: number;
  /** Covariates to measure a confounder against; a list inside the list is omitted together. */
  benchmarks?: readonly (string | readonly string[])[];
}

const { about } = rules;

export const strengthRules = {
  outcome: about(
    'The share of residual variance that a confounder explains (default 0.03)',
    rules.between(0, 1),
  ),
  representer: about(
    "The share of the representer's variance that is due to it (default 0.03)",
    rules.rule(
      'a number from 0 to below 1',
      (value) => typeof value === 'number' && value >= 0 && value < 1,
      { type: 'number', minimum: 0, exclusiveMaximum: 1 },
    ),
  ),
  correlation: about(
    'The correlation of its two effects (default 1, the worst case)',
    rules.rule(
      'a number above 0, at most 1',
      (value) => typeof value === 'number' && value > 0 && value <= 1,
      { type: 'number', exclusiveMinimum: 0, maximum: 1 },
    ),
  ),
} satisfies Record<keyof Strength, Rule>;

export const sensitivityRule: Rule = rules.either(
  rules.flag,
  rules.shaped({
    ...strengthRules,
    null: about('The value at which an estimate is explained away (default 0)', rules.number),
    benchmarks: about(
      'Covariates, or lists of them, to measure a confounder against',
      rules.list(
        'a list of columns, or of lists of columns',
        rules.either(rules.column, rules.columns),
      ),
    ),
  }),
);

export const fillStrength = (
  given: Partial<Strength>,
  usual: Strength = { outcome: 0.03, representer: 0.03, correlation: 1 },
): Strength => ({
  outcome: given.outcome ?? usual.outcome,
  representer: given.representer ?? usual.representer,
  correlation: given.correlation ?? usual.correlation,
});
