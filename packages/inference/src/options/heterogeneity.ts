import { type LearnerChoice, type Rule, rules } from '@riesz/core';
import { learnerRule } from '@riesz/core/engine';

export interface TreatmentRuleOptions {
  /** The columns that it may split on. By default, those of the heterogeneity. */
  columns?: readonly string[];
  /** The depth of its tree. Default 2. */
  depth?: number;
  /** The cost of treating one unit, in the outcome's units; or a cost for each arm. Default 0. */
  cost?: number | Readonly<Record<string, number>>;
  /** The largest share of units that it may treat. */
  budget?: number;
}

export interface HeterogeneityOptions {
  /** The estimate whose variation is sought. By default, the first that compares two treatments. */
  estimate?: string;
  /** The baseline columns that the effect may vary with. By default, all the covariates. */
  columns?: readonly string[];
  /** The learner of the effects. By default, the study's. */
  learner?: LearnerChoice;
  /** How many groups to cut the predicted effects into. Default 4. */
  groups?: number;
  /** Which outcomes are better, for the targeting curve and the rule. By default `lower` for the risk of an event, and else `higher`. */
  prefer?: 'higher' | 'lower';
  /** Learns whom to treat, as a shallow tree. */
  rule?: boolean | TreatmentRuleOptions;
}

const { about } = rules;

const treatmentRuleRules = {
  columns: about('The columns that the rule may split on', rules.columns),
  depth: about('The depth of its tree (default 2)', rules.whole(1, 3)),
  cost: about(
    "The cost of treating one unit, in the outcome's units; or a cost for each arm",
    rules.either(rules.nonNegative, rules.record('a cost for each arm', rules.nonNegative)),
  ),
  budget: about('The largest share of units that it may treat', rules.share),
} satisfies Record<keyof TreatmentRuleOptions, Rule>;

const heterogeneityRules = {
  estimate: about('The estimate whose variation is sought (default: the first effect)', rules.text),
  columns: about('The baseline columns that it may vary with (default: all)', rules.columns),
  learner: about("The learner of the effects (default: the study's)", learnerRule),
  groups: about('Groups to cut the predicted effects into (default 4)', rules.whole(2, 20)),
  prefer: about(
    'Which outcomes are better (default: lower for the risk of an event, else higher)',
    rules.oneOf('higher', 'lower'),
  ),
  rule: about(
    'Learn whom to treat, as a shallow tree: true, or an object of options',
    rules.either(rules.flag, rules.shaped(treatmentRuleRules)),
  ),
} satisfies Record<keyof HeterogeneityOptions, Rule>;

export const heterogeneityRule: Rule = rules.either(rules.flag, rules.shaped(heterogeneityRules));
