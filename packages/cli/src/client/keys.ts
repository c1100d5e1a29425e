import { isObject, RieszError, type Rule, rules } from '@riesz/core';
import { formulaRule } from '@riesz/core/model';
import { commonRules, models } from '@riesz/study';

type Rules = Readonly<Record<string, Rule>>;

/** In a specification, null takes a key away. Anywhere else it is an argument that was not given. */
const removal = rules.rule('null', (value) => value === null);

/** The rules of a model's study. A specification has the same keys, or those of another model. */
export function rulesFor(model: unknown): Rules {
  const own = { ...models.get(String(model))?.rules, ...commonRules };
  const all = [...[...models.values()].map((kind) => kind.rules), own].flatMap(
    Object.entries<Rule>,
  );
  const keys = Object.fromEntries(all.map(([key, rule]) => [key, rules.either(rule, removal)]));
  return { ...own, specifications: rules.record('specifications', rules.shaped(keys)) };
}

export const snakeCase = (key: string): string =>
  key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const alternatives = (rule: Rule): readonly Rule[] => rule.choices?.flatMap(alternatives) ?? [rule];

/** Options under their keys in a study. Python adds `_` to a reserved word. */
export function conformKeys(
  known: Rules,
  options: Record<string, unknown>,
): Record<string, unknown> {
  const entries = Object.entries(options).flatMap(([given, value]) => {
    const spelled = given.replace(/_$/, '');
    const key = Object.keys(known).find((own) => own === given || snakeCase(own) === spelled);
    const rule = key === undefined ? rules.anything : known[key];
    if (value === null && !alternatives(rule).includes(removal)) return [];
    return [[key ?? given, conform(rule, value)] as const];
  });
  return Object.fromEntries(entries);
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

const takesFormulas = (rule: Rule): boolean =>
  alternatives(rule).some(
    ({ expected, each }) => expected === formulaRule.expected || (each && takesFormulas(each)),
  );

/** The columns of R's `~ a + b`. Where a key takes formulas, that would read as their sum. */
function readColumnNames(rule: Rule, names: string[]): string | string[] {
  if (names.length === 1) return names[0];
  if (!takesFormulas(rule)) return names;
  throw new RieszError(
    'invalid-option',
    `A one-sided formula only names columns. To compute, give text: "${names.join(' + ') || 1}".`,
  );
}

/** A value in the shape of its rule. R cannot tell a list of one from its item, nor `[]` from `{}`. */
export function conform(rule: Rule, given: unknown): unknown {
  if (isObject(given) && '$columns' in given)
    return conform(rule, readColumnNames(rule, given.$columns as string[]));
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

const keysWithin = (known: Rules): string[] =>
  Object.entries(known).flatMap(([key, rule]) => [key, ...keysInside(rule)]);

const keysInside = (rule: Rule): string[] =>
  alternatives(rule).flatMap(({ keys, each }) =>
    keys ? keysWithin(keys) : each ? keysInside(each) : [],
  );

/** A message with keys spelled as arguments are. A word that the user wrote stays as it is. */
export function respell(message: string, known: Rules, written: string): string {
  const keys = new Set(keysWithin(known));
  return message.replace(/\w+/g, (word) =>
    keys.has(word) && !written.includes(word) ? snakeCase(word) : word,
  );
}
