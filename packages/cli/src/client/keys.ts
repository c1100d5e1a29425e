import { isObject, type Rule } from '@riesz/core';

export const snakeCase = (key: string): string =>
  key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const alternatives = (rule: Rule): readonly Rule[] => rule.choices?.flatMap(alternatives) ?? [rule];

/** Options under their keys in a study. Python adds `_` to a reserved word, and null is no value. */
export function conformKeys(
  known: Readonly<Record<string, Rule>>,
  options: Record<string, unknown>,
): Record<string, unknown> {
  const entries = Object.entries(options)
    .filter(([, value]) => value !== null)
    .map(([given, value]) => {
      const spelled = given.replace(/_$/, '');
      const key = Object.keys(known).find((own) => own === given || snakeCase(own) === spelled);
      return key === undefined ? [given, value] : [key, conform(known[key], value)];
    });
  return Object.fromEntries(entries) as Record<string, unknown>;
}

/** A value in the shape of its rule. R cannot tell a list of one from its item, nor `[]` from `{}`. */
function conform(rule: Rule, value: unknown): unknown {
  const forms = alternatives(rule);
  const inside = (type: string): Rule | undefined =>
    forms.find(({ each, schema }) => each && schema.type === type)?.each;
  const [item, entry] = [inside('array'), inside('object')];
  if (Array.isArray(value)) {
    if (value.length === 0 && !rule.accepts(value) && rule.accepts({})) return {};
    return item ? value.map((own) => conform(item, own)) : value;
  }
  if (isObject(value)) {
    const keys = forms.find((form) => form.keys)?.keys;
    if (keys) return conformKeys(keys, value);
    const entries = Object.entries(value);
    if (entry) return Object.fromEntries(entries.map(([name, own]) => [name, conform(entry, own)]));
  }
  if (rule.accepts(value)) return value;
  const listed = [item ? conform(item, value) : value];
  return rule.accepts(listed) ? listed : value;
}

const keysWithin = (known: Readonly<Record<string, Rule>>): string[] =>
  Object.entries(known).flatMap(([key, rule]) => [key, ...keysInside(rule)]);

const keysInside = (rule: Rule): string[] =>
  alternatives(rule).flatMap(({ keys, each }) =>
    keys ? keysWithin(keys) : each ? keysInside(each) : [],
  );

/** A message with keys spelled as arguments are. A word that the user wrote stays as it is. */
export function respell(
  message: string,
  known: Readonly<Record<string, Rule>>,
  written: string,
): string {
  const keys = new Set(keysWithin(known));
  return message.replace(/\w+/g, (word) =>
    keys.has(word) && !written.includes(word) ? snakeCase(word) : word,
  );
}
