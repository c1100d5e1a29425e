import { isObject, type Rule, rules } from '@riesz/core';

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
      return key === undefined
        ? [given, conform(rules.anything, value)]
        : [key, conform(known[key], value)];
    });
  return Object.fromEntries(entries) as Record<string, unknown>;
}

/** How R sends a vector with names. They may be keys, or only left over from `sapply` or `quantile`. */
interface NamedVector {
  $names: string[];
  $values: unknown[];
}

const isNamedVector = (value: unknown): value is NamedVector =>
  isObject(value) && '$names' in value;

/** In `list(trees = settings["trees"])`, the vector's one name only repeats its key. */
const withoutOwnName = (key: string, value: unknown): unknown =>
  isNamedVector(value) && value.$names.length === 1 && value.$names[0] === key
    ? value.$values[0]
    : value;

/** An object if the rule takes one, and otherwise the bare values. */
function readNamed(rule: Rule, { $names: names, $values: values }: NamedVector): unknown {
  const object = Object.fromEntries(names.map((name, at) => [name, values[at]]));
  const takesObject =
    rule.accepts(object) ||
    alternatives(rule).some(({ keys, schema }) => keys ?? schema.type === 'object');
  const areKeys = new Set(names).size === names.length && !names.includes('');
  if (takesObject && areKeys) return object;
  return values.length === 1 ? values[0] : values;
}

/** A value in the shape of its rule. R cannot tell a list of one from its item, nor `[]` from `{}`. */
function conform(rule: Rule, given: unknown): unknown {
  const value = isNamedVector(given) ? readNamed(rule, given) : given;
  const forms = alternatives(rule);
  const inside = (type: string): Rule | undefined =>
    forms.find(({ each, schema }) => each && schema.type === type)?.each;
  const [item, entry] = [inside('array'), inside('object')];
  if (Array.isArray(value)) {
    if (value.length === 0 && !rule.accepts(value) && rule.accepts({})) return {};
    return value.map((own) => conform(item ?? rules.anything, own));
  }
  if (isObject(value)) {
    const keys = forms.find((form) => form.keys)?.keys;
    if (keys) return conformKeys(keys, value);
    if (!item || entry || rule.accepts(value)) {
      const entries = Object.entries(value).map(([name, own]) => [
        name,
        conform(entry ?? rules.anything, withoutOwnName(name, own)),
      ]);
      return Object.fromEntries(entries);
    }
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
