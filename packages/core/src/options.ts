import { RieszError } from './errors';
import { listed, suggestion } from './text';

/** A piece of JSON Schema. */
export type Schema = Readonly<Record<string, unknown>>;

/** What an option must be: a test, and the words that finish "must be …". */
export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  /** The same rule for editors; its `description` is also the option's help text. */
  schema: Schema;
  required?: boolean;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isObject = (value: unknown): value is object =>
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
const list = (expected: string, inner: Rule): Rule =>
  rule(expected, (value) => Array.isArray(value) && value.every(inner.accepts), {
    type: 'array',
    items: inner.schema,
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
  /** An object with these keys. Its owner checks them with `checkOptions`, to name the one at fault. */
  shaped: (known: Readonly<Record<string, Rule>>): Rule =>
    rule('an object', isObject, schemaOf(known)),
  record: (expected: string, inner: Rule): Rule =>
    rule(expected, (value) => isObject(value) && Object.values(value).every(inner.accepts), {
      type: 'object',
      additionalProperties: inner.schema,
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
  either: (...choices: Rule[]): Rule =>
    rule(
      choices.map((choice) => choice.expected).join(', or '),
      (value) => choices.some((choice) => choice.accepts(value)),
      { anyOf: choices.map((choice) => choice.schema) },
    ),
};

function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.slice(0, 8).map(shown).join(', ')}]`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Checks an options object once, at the door: no unknown keys, and each value by its rule. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  known: Record<keyof Options, Rule>,
): void {
  if (!isObject(options)) {
    throw new RieszError(
      'invalid-option',
      `${owner} takes an object of options, not ${shown(options)}.`,
    );
  }
  const given = new Map<string, unknown>(Object.entries(options));
  for (const key of given.keys()) {
    if (Object.hasOwn(known, key)) continue;
    const keys = Object.keys(known);
    const hint = suggestion(key, keys) || ` It takes ${listed(keys, 30) || 'none'}.`;
    throw new RieszError('unknown-key', `${owner} has no option "${key}".${hint}`);
  }
  for (const [key, { expected, accepts, required }] of Object.entries<Rule>(known)) {
    const value = given.get(key);
    if (value === undefined && required) {
      throw new RieszError('invalid-option', `${owner} needs "${key}": ${expected}.`);
    }
    if (value !== undefined && !accepts(value)) {
      throw new RieszError(
        'invalid-option',
        `"${key}" of ${owner} must be ${expected}, not ${shown(value)}.`,
      );
    }
  }
}
