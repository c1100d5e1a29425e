import { checkOptions, isObject, RieszError, type Rule } from '@riesz/core';

const asNumber = (text: string): number => (text.trim() === '' ? NaN : Number(text));

function asJson(flag: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new RieszError(
      'invalid-option',
      `--${flag} starts like JSON but is not valid: ${text}. Put keys and text in double quotes, and the whole in single quotes.`,
    );
  }
}

const isJson = (text: string): boolean => /^\s*[[{]/.test(text);

const itemsOf = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');

/** The text as one value. A tab is hard to type, so `\t` stands for it. */
function singles(text: string): unknown[] {
  const truth = text === 'true' || text === 'false' ? [text === 'true'] : [];
  return [asNumber(text), text, ...truth, ...(text === '\\t' ? ['\t'] : [])];
}

function lists(text: string, earlier: unknown): unknown[] {
  const before: unknown[] = Array.isArray(earlier) ? earlier : [];
  return [itemsOf(text), itemsOf(text).map(asNumber)].map((items) => [...before, ...items]);
}

function firstAccepted(flag: string, rule: Rule, text: string, readings: unknown[]): unknown {
  const found = readings.find((reading) => rule.accepts(reading));
  if (found !== undefined) return found;
  throw new RieszError('invalid-option', `--${flag} must be ${rule.expected}, not "${text}".`);
}

/** The value of a key that has no rule here, and is checked by whatever takes it. */
function guess(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return Number.isFinite(asNumber(text)) ? asNumber(text) : text;
}

/** What is wrong with a key's value, down to the syntax of its formulas. */
function findFault(flag: string, key: string, rule: Rule, value: unknown): RieszError | undefined {
  try {
    return void checkOptions(`--${flag}`, { [key]: value }, { [key]: rule });
  } catch (error) {
    if (error instanceof RieszError) return error;
    throw error;
  }
}

/** The form of a rule that takes an object, if it has one. */
const findObject = (rule: Rule): Rule | undefined =>
  (rule.choices ?? [rule]).find(({ schema }) => schema.type === 'object');

/** An object with one more key. Where the keys are fixed, `limits.cells` reaches inside. */
function withKey(flag: string, rule: Rule, key: string, text: string, earlier: unknown): object {
  const before = isObject(earlier) ? earlier : {};
  const [name, ...rest] = rule.keys ? key.split('.') : [key];
  const inner = rule.keys && Object.hasOwn(rule.keys, name) ? rule.keys[name] : rule.each;
  const path = `${flag} ${name}`;
  if (inner && rest.length > 0) {
    const nested = withKey(path, findObject(inner) ?? inner, rest.join('.'), text, before[name]);
    return { ...before, [name]: nested };
  }
  if (isJson(text)) return { ...before, [key]: asJson(path, text) };
  if (!inner && rule.keys) checkOptions(`--${flag}`, { [key]: text }, rule.keys);
  if (!inner) return { ...before, [key]: guess(text) };
  // A formula may hold commas, so the whole text is tried before its items.
  const readings = [text, ...singles(text), ...lists(text, before[name])];
  const faults = readings.map((reading) => findFault(flag, name, inner, reading));
  const sound = faults.indexOf(undefined);
  if (sound >= 0) return { ...before, [name]: readings[sound] };
  throw faults[readings.indexOf(firstAccepted(path, inner, text, readings))];
}

/** The first reading of a flag's text that its rule accepts. A list or an object grows when the flag is repeated. */
export function valueOf(flag: string, rule: Rule, text: string, earlier: unknown): unknown {
  if (isJson(text)) {
    const value = asJson(flag, text);
    checkOptions('The command', { [`--${flag}`]: value }, { [`--${flag}`]: rule });
    return value;
  }
  const object = findObject(rule);
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (object && (key ? Array.isArray(earlier) : isObject(earlier) && rule.accepts([text])))
    throw new RieszError('invalid-option', `--${flag} takes a list or key=value, and not both.`);
  if (object && key) return withKey(flag, object, key.trim(), value, earlier);
  const [one, many] = [singles(text), lists(text, earlier)];
  const readings = itemsOf(text).length > 1 ? [...many, ...one] : [...one, ...many];
  if (rule !== object) return firstAccepted(flag, rule, text, readings);
  throw new RieszError('invalid-option', `--${flag} takes key=value or JSON, not "${text}".`);
}
