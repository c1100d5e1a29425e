import { isObject, type Rule, rules } from '@riesz/core';

/** An outcome that is one column's mean over another's, such as revenue per order. */
export interface RatioOfMeans {
  readonly of: string;
  readonly per: string;
}

export type Outcome = string | RatioOfMeans;

/** Outcomes in a list go by their columns' names. */
export type Outcomes = readonly Outcome[] | Readonly<Record<string, Outcome>>;

/** Keys of the model or of the study, in place of their own. `null` removes one. */
export type Specification = Readonly<Record<string, unknown>>;

const { either, required, column } = rules;

const outcomeRule = either(column, {
  ...rules.shaped({ of: required(column), per: required(column) }),
  expected: 'a ratio of means, as { "of": column, "per": column }',
});

/** A rule for a list or an object, which may not be empty. */
const some = (rule: Rule): Rule => ({
  ...rule,
  accepts: (value) => rule.accepts(value) && Object.keys(value as object).length > 0,
  schema: { ...rule.schema, [rule.schema.type === 'array' ? 'minItems' : 'minProperties']: 1 },
});

export const outcomesRule = either(
  some(rules.list('a list of columns', outcomeRule)),
  some(rules.record('an object with a column or a ratio of means for each name', outcomeRule)),
);

export const specificationsRule = some(
  rules.record('an object with the keys that differ, for each name', rules.object),
);

export const isRatio = (outcome: Outcome): outcome is RatioOfMeans => isObject(outcome);
