import { listed } from './text';

/** A piece of JSON Schema. */
export type Schema = Readonly<Record<string, unknown>>;

/** What an option must be: a test, and the words that finish "must be …". */
export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  /** The same rule for editors; its `description` is also the option's help text. */
  schema: Schema;
  required?: boolean;
  /** The rules inside a value, so that a fault is reported with its whole path. */
  keys?: Readonly<Record<string, Rule>>;
  each?: Rule;
  choices?: readonly Rule[];
  /** Throws if an accepted value has a fault of its own, as a formula's syntax may. */
  inspect?(value: unknown): void;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const rule = (expected: string, accepts: Rule['accepts'], schema: Schema = {}): Rule => ({
  expected,
  accepts,
  schema,
});
const numeric = (expected: string, test: (value: number) => boolean, bounds: Schema = {}): Rule =>
  rule(expected, (value) => typeof value === 'number' && Number.isFinite(value) && test(value), {
    type: 'number',
    ...bounds,
  });
const list = (expected: string, each: Rule): Rule => ({
  ...rule(expected, (value) => Array.isArray(value) && value.every(each.accepts), {
    type: 'array',
    items: each.schema,
  }),
  each,
});
const column = rule('a column name', isText, { type: 'string' });

/** The JSON Schema of an object with these keys and no others. */
export function schemaOf(known: Readonly<Record<string, Rule>>): Schema {
  const entries = Object.entries(known);
  return {
    type: 'object',
    properties: Object.fromEntries(entries.map(([key, { schema }]) => [key, schema])),
    required: entries.filter(([, { required }]) => required).map(([key]) => key),
    additionalProperties: false,
  };
}

/** The rules that `checkOptions` takes. */
export const rules = {
  rule,
  required: (inner: Rule): Rule => ({ ...inner, required: true }),
  about: (description: string, inner: Rule): Rule => ({
    ...inner,
    schema: { ...inner.schema, description },
  }),
  anything: rule('anything', () => true),
  flag: rule('true or false', (value) => typeof value === 'boolean', { type: 'boolean' }),
  text: { ...column, expected: 'text' },
  column,
  columns: list('a list of column names', column),
  list,
  object: rule('an object', isObject, { type: 'object' }),
  shaped: (keys: Readonly<Record<string, Rule>>): Rule => ({
    ...rule('an object', isObject, schemaOf(keys)),
    keys,
  }),
  record: (expected: string, each: Rule): Rule => ({
    ...rule(expected, (value) => isObject(value) && Object.values(value).every(each.accepts), {
      type: 'object',
      additionalProperties: each.schema,
    }),
    each,
  }),
  number: numeric('a number', () => true),
  positive: numeric('a positive number', (value) => value > 0, { exclusiveMinimum: 0 }),
  nonNegative: numeric('zero or a positive number', (value) => value >= 0, { minimum: 0 }),
  share: numeric('a number strictly between 0 and 1', (value) => value > 0 && value < 1, {
    exclusiveMinimum: 0,
    exclusiveMaximum: 1,
  }),
  between: (least: number, most: number): Rule =>
    numeric(`a number from ${least} to ${most}`, (value) => value >= least && value <= most, {
      minimum: least,
      maximum: most,
    }),
  whole: (least: number, most = Infinity): Rule =>
    numeric(
      most === Infinity
        ? `a whole number, at least ${least}`
        : `a whole number from ${least} to ${most}`,
      (value) => Number.isSafeInteger(value) && value >= least && value <= most,
      { type: 'integer', minimum: least, ...(most < Infinity && { maximum: most }) },
    ),
  oneOf: (...choices: (string | number)[]): Rule =>
    rule(`one of ${listed(choices, 20)}`, (value) => choices.some((choice) => choice === value), {
      enum: choices,
    }),
  either: (...choices: Rule[]): Rule => ({
    expected: choices.map((choice) => choice.expected).join(', or '),
    accepts: (value) => choices.some((choice) => choice.accepts(value)),
    schema: { anyOf: choices.map((choice) => choice.schema) },
    choices,
  }),
};
