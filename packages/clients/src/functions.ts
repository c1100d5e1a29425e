import type { Rule, Schema } from '@riesz/core';
import { commonRules, models } from '@riesz/study';
import { snakeCase } from '../../cli/src/client/keys';

export interface Argument {
  name: string;
  required: boolean;
  help: string;
  schema: Schema;
}

/** The function that a client has for one model. */
export interface ModelFunction {
  name: string;
  model: string;
  about: string;
  args: Argument[];
}

export const GENERATED = "Generated from the study's rules by `npm run clients`. Do not edit.";

/** Keys that belong to a study's file. `data` is every function's first argument. */
const fileOnly = ['$schema', 'version', 'data'];

const sentence = (text: string): string => `${text.replace(/\.$/, '')}.`;

/** The keys of the objects that a rule takes, alone or in a list. */
const innerKeys = ({ keys, each, choices }: Rule): string[] =>
  keys ? Object.keys(keys) : (choices ?? (each ? [each] : [])).flatMap(innerKeys);

function toArgument([key, rule]: [string, Rule]): Argument {
  const inner = [...new Set(innerKeys(rule))].map(snakeCase);
  const help = [
    rule.schema.description,
    `Takes ${rule.expected}`,
    inner.length > 0 && `Keys: ${inner.join(', ')}`,
  ].flatMap((part) => (typeof part === 'string' ? sentence(part) : []));
  return {
    name: snakeCase(key),
    required: rule.required === true,
    help: help.join(' '),
    schema: rule.schema,
  };
}

/** Every model's function: its required keys, its other keys, and then those of every study. */
export const modelFunctions = (): ModelFunction[] =>
  [...models].map(([model, { about, rules }]) => ({
    name: snakeCase(model),
    model,
    about,
    args: Object.entries({ ...rules, ...commonRules })
      .filter(([key]) => !fileOnly.includes(key))
      .map(toArgument)
      .sort((a, b) => Number(b.required) - Number(a.required))
      // It keeps its place, but `outcomes` may stand for it.
      .map((own) => (own.name === 'outcome' ? { ...own, required: false } : own)),
  }));

/** Text broken between words into indented lines. */
export const wrap = (text: string, indent: string): string =>
  (text.match(/\S.{0,78}(?=\s|$)|\S+/g) ?? []).map((line) => indent + line).join('\n');
