import { RieszError, type Rule } from '@riesz/core';
import { type Command, Option } from 'commander';

export const kebab = (key: string): string =>
  key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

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

/** The first reading of a flag's text that its rule accepts. A list or an object grows when the flag is repeated. */
function valueOf(flag: string, rule: Rule, text: string, earlier: unknown): unknown {
  if (/^\s*[[{]/.test(text)) return asJson(flag, text);
  const items = text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
  const before: unknown[] = Array.isArray(earlier) ? earlier : [];
  const lists = [
    [...before, ...items],
    [...before, ...items.map(asNumber)],
  ];
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  const entries =
    rule.schema.type === 'object' && name
      ? [value, asNumber(value)].map((own) => ({ ...(earlier as object), [name.trim()]: own }))
      : [];
  const singles = [asNumber(text), text, text === 'true' || (text === 'false' ? false : text)];
  const readings = [
    ...entries,
    ...(items.length > 1 ? [...lists, ...singles] : [...singles, ...lists]),
  ];
  const fits = (reading: unknown): boolean => {
    if (!rule.accepts(reading)) return false;
    return (
      !rule.keys ||
      Object.entries(reading as object).every(
        ([key, own]) => rule.keys?.[key]?.accepts(own) ?? true,
      )
    );
  };
  const found = readings.find(fits);
  if (found !== undefined) return found;
  throw new RieszError('invalid-option', `--${flag} must be ${rule.expected}, not "${text}".`);
}

function placeholder({ schema, expected }: Rule): string {
  if (Array.isArray(schema.enum)) return schema.enum.join('|');
  if (schema.type === 'array') return 'a,b,…';
  if (schema.type === 'object') return 'key=value';
  if (schema.type === 'number' || schema.type === 'integer') return 'number';
  return /column|formula/.exec(expected)?.[0] ?? 'value';
}

/** Adds a flag for each key: `timeVarying` becomes `--time-varying`. */
export function addFlags(
  command: Command,
  rules: Readonly<Record<string, Rule>>,
  heading: string,
): void {
  for (const [key, rule] of Object.entries(rules)) {
    const flag = kebab(key);
    const about = String(rule.schema.description ?? rule.expected);
    const option =
      rule.schema.type === 'boolean'
        ? new Option(`--${flag}`, about)
        : new Option(
            `--${flag} ${rule.accepts(true) ? `[${placeholder(rule)}]` : `<${placeholder(rule)}>`}`,
            rule.required ? `${about} (required)` : about,
          ).argParser((text, earlier) => valueOf(flag, rule, text, earlier));
    command.addOption(option.makeOptionMandatory(rule.required === true).helpGroup(heading));
  }
}

/** The study keys among a command's flags. */
export const keysFrom = (
  flags: object,
  rules: Readonly<Record<string, Rule>>,
): Record<string, unknown> =>
  Object.fromEntries(Object.entries(flags).filter(([key]) => Object.hasOwn(rules, key)));
