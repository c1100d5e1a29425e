import { type Rule, rules } from '@riesz/core';

const MOST = 100;

/** The rule for the points along a curve, such as its doses. */
export function levelsRule(noun: string, each: Rule): Rule {
  const list = rules.list(`a list of 1 to ${MOST} different ${noun}`, each);
  return {
    ...list,
    accepts: (value) =>
      Array.isArray(value) &&
      list.accepts(value) &&
      value.length > 0 &&
      value.length <= MOST &&
      new Set(value).size === value.length,
    schema: { ...list.schema, minItems: 1, maxItems: MOST },
  };
}
