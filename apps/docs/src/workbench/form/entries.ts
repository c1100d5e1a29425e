import type { Rule } from '@riesz/core';
import { spelled } from './literals';

/** One part of the form, as the user has filled it in so far. Its shape follows the option's rule. */
export type Entry =
  | { kind: 'column'; text: string }
  | { kind: 'file'; text: string; file?: File }
  | { kind: 'columns'; names: string[] }
  | { kind: 'option'; text: string; options: readonly unknown[] }
  | { kind: 'typed'; text: string; as: Typed }
  | { kind: 'group'; fields: Field[] }
  | { kind: 'list' | 'record'; items: Item[]; each: Rule }
  | { kind: 'either'; chosen: number; choices: { rule: Rule; entry: Entry }[] };

/** How typed text becomes a value. A `literal` is a number if it looks like one, and else text. */
export type Typed = 'text' | 'formula' | 'number' | 'literal' | 'literals' | 'json';

export interface Field {
  key: string;
  rule: Rule;
  entry: Entry;
}

/** An element of a list or, with its name, of a record. */
export interface Item {
  name: string;
  entry: Entry;
}

type Values = Readonly<Record<string, unknown>>;

const isColumn = (rule?: Rule): boolean => rule?.expected === 'a column name';
const isColumns = (rule: Rule): boolean => rule.schema.type === 'array' && isColumn(rule.each);
const isPath = ({ expected }: Rule): boolean => expected.startsWith('the path');
const isScalar = (rule: Rule): boolean =>
  rule.choices?.every(isScalar) ?? (!rule.keys && !rule.each && rule.schema.type !== 'object');

/** These learners need options, or an adapter that the page lacks. */
const notByName: unknown[] = ['stack', 'tune', 'tfjs', 'ml-random-forest'];

function optionsOf({ schema }: Rule): readonly unknown[] | undefined {
  // The rule for a learner takes any name, as users may add their own.
  if (Array.isArray(schema.examples))
    return (schema.examples as unknown[]).filter((name) => !notByName.includes(name));
  return schema.type === 'boolean' ? [true, false] : (schema.enum as unknown[] | undefined);
}

function typedAs(rule: Rule): Typed {
  const { type } = rule.schema;
  if (rule.expected.startsWith('a formula')) return 'formula';
  if (type === 'number' || type === 'integer') return 'number';
  if (type === 'string') return 'text';
  if (/^an? object/.test(rule.expected)) return 'json';
  return type === 'array' || rule.accepts([]) ? 'literals' : 'literal';
}

function textOf(value: unknown, as: Typed): string {
  if (value === undefined) return '';
  if (as === 'json' || (as === 'formula' && typeof value === 'object'))
    return JSON.stringify(value);
  return as.startsWith('literal') ? [value].flat().map(spelled).join(', ') : String(value);
}

function eitherFor(rule: Rule, choices: readonly Rule[], value: unknown): Entry {
  // "A column or a list of columns" is asked for as a list.
  if (choices.some(isColumn) && choices.some(isColumns))
    return { kind: 'columns', names: [value ?? []].flat() as string[] };
  if (choices.some(isPath) && typeof value !== 'object')
    return { kind: 'file', text: textOf(value, 'text') };
  const chosen = Math.max(
    0,
    choices.findIndex((choice) => choice.accepts(value)),
  );
  return {
    kind: 'either',
    chosen,
    choices: choices.map((choice, at) => ({
      rule: choice,
      entry: entryFor({ ...choice, required: rule.required }, at === chosen ? value : undefined),
    })),
  };
}

/** Whether a switch is set to "With settings", which turns it on though none of them is filled in. */
export const isSwitchedOn = ({ choices, chosen }: Entry & { kind: 'either' }): boolean =>
  choices[chosen].entry.kind === 'group' && choices.some(({ rule }) => rule.accepts(true));

export const itemFor = (each: Rule, name = '', value?: unknown): Item => ({
  name,
  entry: entryFor({ ...each, required: true }, value),
});

/** The part of the form for a rule, holding a value if there is one. */
function entryFor(rule: Rule, value?: unknown): Entry {
  const { keys, each, choices } = rule;
  const options = optionsOf(rule);
  if (isColumn(rule)) return { kind: 'column', text: textOf(value, 'text') };
  if (isColumns(rule)) return { kind: 'columns', names: [...((value ?? []) as string[])] };
  if (options) return { kind: 'option', options, text: textOf(value, 'text') };
  if (choices && !isScalar(rule)) return eitherFor(rule, choices, value);
  if (keys) return { kind: 'group', fields: fieldsFor(keys, value as Values | undefined) };
  const kind = rule.schema.type === 'array' ? 'list' : 'record';
  if (each && (kind === 'record' || !isScalar(each) || typedAs(each) === 'formula')) {
    const items = Object.entries(value ?? {}).map(([name, inner]) =>
      itemFor(each, kind === 'record' ? name : '', inner),
    );
    return { kind, each, items: items.length === 0 && rule.required ? [itemFor(each)] : items };
  }
  const as = typedAs(rule);
  return { kind: 'typed', as, text: textOf(value, as) };
}

export const fieldsFor = (rules: Readonly<Record<string, Rule>>, values: Values = {}): Field[] =>
  Object.entries(rules).map(([key, rule]) => ({ key, rule, entry: entryFor(rule, values[key]) }));
