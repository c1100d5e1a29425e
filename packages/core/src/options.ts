import { RieszError } from './errors';
import { isObject, type Rule } from './rules';
import { listed, suggestion } from './text';

function shown(value: unknown, nested = false): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (!Array.isArray(value)) return isObject(value) ? 'an object' : String(value);
  return nested
    ? 'a list'
    : `[${value
        .slice(0, 8)
        .map((item) => shown(item, true))
        .join(', ')}]`;
}

const isPlain = (value: unknown): value is object =>
  isObject(value) &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

const within = (path: string, key: string): string => (path === '' ? key : `${path}.${key}`);

function checkKeys(
  owner: string,
  path: string,
  options: object,
  known: Readonly<Record<string, Rule>>,
): void {
  const given = new Map<string, unknown>(Object.entries(options));
  for (const key of given.keys()) {
    if (Object.hasOwn(known, key)) continue;
    const keys = Object.keys(known);
    const hint = suggestion(key, keys) || ` It takes ${listed(keys, 40) || 'none'}.`;
    throw new RieszError('unknown-key', `${owner} has no option "${within(path, key)}".${hint}`);
  }
  for (const [key, rule] of Object.entries(known)) {
    const value = given.get(key);
    if (value !== undefined) checkValue(owner, within(path, key), value, rule);
    else if (rule.required)
      throw new RieszError(
        'invalid-option',
        `${owner} needs "${within(path, key)}": ${rule.expected}.`,
      );
  }
}

function checkValue(owner: string, path: string, value: unknown, outer: Rule): void {
  const rule = outer.choices?.find((choice) => choice.accepts(value)) ?? outer;
  const { keys, each, schema } = rule;
  if (keys && isPlain(value)) checkKeys(owner, path, value, keys);
  if (each && schema.type === 'array' && Array.isArray(value)) {
    value.forEach((item, index) => checkValue(owner, `${path}[${index}]`, item, each));
  }
  if (each && schema.type === 'object' && isPlain(value)) {
    for (const [key, item] of Object.entries(value))
      checkValue(owner, within(path, key), item, each);
  }
  const subject = `"${path}" of ${owner.replace(/^(The|An?|Regression|Mean) /, (word) => word.toLowerCase())}`;
  if (!outer.accepts(value))
    throw new RieszError(
      'invalid-option',
      `${subject} must be ${outer.expected}, not ${shown(value)}.`,
    );
  try {
    rule.inspect?.(value);
  } catch (error) {
    throw error instanceof RieszError
      ? new RieszError(error.code, `In ${subject}: ${error.message}`)
      : error;
  }
}

/** Checks an options object once, at the door: no unknown keys, and each value by its rule. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  known: Record<keyof Options, Rule>,
): void {
  if (!isObject(options))
    throw new RieszError(
      'invalid-option',
      `${owner} takes an object of options, not ${shown(options)}.`,
    );
  checkKeys(owner, '', options, known);
}
