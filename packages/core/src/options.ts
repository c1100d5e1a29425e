import { RieszError } from './errors';
import { listed, suggestion } from './text';

/** What an option must be: a test, and the words that finish "must be …". */
export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  required?: boolean;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const rule = (expected: string, accepts: Rule['accepts']): Rule => ({ expected, accepts });
const numeric = (expected: string, test: (value: number) => boolean): Rule =>
  rule(expected, (value) => typeof value === 'number' && Number.isFinite(value) && test(value));

/** The rules that `checkOptions` takes. */
export const rules = {
  rule,
  required: (inner: Rule): Rule => ({ ...inner, required: true }),
  anything: rule('anything', () => true),
  flag: rule('true or false', (value) => typeof value === 'boolean'),
  object: rule('an object', isObject),
  record: (expected: string, inner: Rule): Rule =>
    rule(expected, (value) => isObject(value) && Object.values(value).every(inner.accepts)),
  column: rule('a column name', isText),
  columns: rule('a list of column names', (value) => Array.isArray(value) && value.every(isText)),
  positive: numeric('a positive number', (value) => value > 0),
  nonNegative: numeric('zero or a positive number', (value) => value >= 0),
  share: numeric('a number strictly between 0 and 1', (value) => value > 0 && value < 1),
  between: (least: number, most: number): Rule =>
    numeric(`a number from ${least} to ${most}`, (value) => value >= least && value <= most),
  whole: (least: number, most = Infinity): Rule =>
    numeric(
      most === Infinity
        ? `a whole number, at least ${least}`
        : `a whole number from ${least} to ${most}`,
      (value) => Number.isSafeInteger(value) && value >= least && value <= most,
    ),
  oneOf: (...choices: (string | number)[]): Rule =>
    rule(`one of ${listed(choices, 20)}`, (value) => choices.some((choice) => choice === value)),
  either: (...choices: Rule[]): Rule =>
    rule(choices.map((choice) => choice.expected).join(', or '), (value) =>
      choices.some((choice) => choice.accepts(value)),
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
