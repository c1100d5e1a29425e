import { type FormulaLike, type Rule, rules } from '@riesz/core';
import { formulaRule, someColumns } from '@riesz/core/model';

export interface ChoiceOptions {
  /** The column that identifies units. */
  readonly unit: string;
  /** The column of periods: numbers or dates. */
  readonly time: string;
  /** 1 renews and 0 keeps. */
  readonly action: string;
  /** The state variables, as the unit sees them before it acts. */
  readonly state: string | readonly string[];
  /** For each parameter, what it multiplies in the payoff of renewing less that of keeping. */
  readonly payoff: Readonly<Record<string, FormulaLike>>;
  /** The known discount factor. */
  readonly discount: number;
  /** State variables that a renewal does not reset, and that move alike under both actions. */
  readonly persistent?: readonly string[];
}

const { about, column, required } = rules;

/** The rules for the options of `choice`. */
export const choiceRules = {
  unit: about('The column that identifies units', required(column)),
  time: about('The column of periods: numbers or dates', required(column)),
  action: about('The action: 1 renews and 0 keeps', required(column)),
  state: about(
    'The state variables, as seen before the action',
    required(rules.either(someColumns, column)),
  ),
  payoff: about(
    'For each parameter, what it multiplies in the payoff of renewing less that of keeping',
    required(rules.record('an object with a formula for each parameter', formulaRule)),
  ),
  discount: about('The known discount factor', required(rules.between(0, 1))),
  persistent: about('State variables that the action does not affect', rules.columns),
} satisfies Record<keyof ChoiceOptions, Rule>;
