import { RieszError, type Rule } from '@riesz/core';
import { type Command, Option } from 'commander';
import { showForms } from './flag-forms';
import { valueOf } from './flag-values';

export const kebab = (key: string): string =>
  key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function placeholder({ schema, expected }: Rule): string {
  if (Array.isArray(schema.enum)) return schema.enum.join('|');
  if (schema.type === 'array') return 'a,b,…';
  if (schema.type === 'object') return 'key=value';
  if (schema.type === 'number' || schema.type === 'integer') return 'number';
  return /\b(column|formula)\b/.exec(expected)?.[0] ?? 'value';
}

/** A flag that takes a value, which its rule reads and checks. */
export class RuleOption extends Option {
  constructor(
    flag: string,
    about: string,
    readonly rule: Rule,
  ) {
    const value = rule.accepts(true) ? `[${placeholder(rule)}]` : `<${placeholder(rule)}>`;
    super(`--${flag} ${value}`, rule.required ? `${about} (required)` : about);
    this.argParser((text, earlier) => {
      try {
        return valueOf(flag, rule, text, earlier);
      } catch (error) {
        throw error instanceof RieszError
          ? new RieszError(error.code, `${error.message} ${this.forms}`)
          : error;
      }
    });
  }

  /** The ways to write it, as a sentence. */
  get forms(): string {
    return showForms(`--${this.name()}`, this.rule);
  }
}

/** Adds a flag for each key: `timeVarying` becomes `--time-varying`. With no heading, the help leaves them out. */
export function addFlags(
  command: Command,
  rules: Readonly<Record<string, Rule>>,
  heading?: string,
): void {
  for (const [key, rule] of Object.entries(rules)) {
    const flag = kebab(key);
    const about = String(rule.schema.description ?? rule.expected);
    const option =
      rule.schema.type === 'boolean'
        ? new Option(`--${flag}`, about)
        : new RuleOption(flag, about, rule);
    option.makeOptionMandatory(rule.required === true);
    command.addOption(heading ? option.helpGroup(heading) : option.hideHelp());
  }
}

/** The study keys among a command's flags. */
export const keysFrom = (
  flags: object,
  rules: Readonly<Record<string, Rule>>,
): Record<string, unknown> =>
  Object.fromEntries(Object.entries(flags).filter(([key]) => Object.hasOwn(rules, key)));
