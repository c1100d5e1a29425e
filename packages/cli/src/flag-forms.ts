import type { Rule } from '@riesz/core';
import { listed } from '@riesz/core/messages';

/** What stands for a plain value in an example, such as `NUMBER`. */
function word({ schema, expected, choices }: Rule): string {
  if (choices) return word(choices[0]);
  if (Array.isArray(schema.enum)) return schema.enum.join('|');
  if (Array.isArray(schema.examples)) return String(schema.examples[0]);
  if (schema.type === 'boolean') return 'true|false';
  if (schema.type === 'number' || schema.type === 'integer') return 'NUMBER';
  return /column|formula/.exec(expected)?.[0].toUpperCase() ?? 'VALUE';
}

const isObjectRule = ({ schema }: Rule): boolean => schema.type === 'object';

const isPlain = (rule: Rule): boolean =>
  rule.choices ? isPlain(rule.choices[0]) : !isObjectRule(rule) && rule.schema.type !== 'array';

/** The keys that an example shows: the required ones, or else the first. */
function sampleKeys({ keys = {} }: Rule): [string, Rule][] {
  const required = Object.entries(keys).filter(([, rule]) => rule.required);
  return required.length > 0 ? required : Object.entries(keys).slice(0, 1);
}

function sketchJson(rule: Rule): string {
  const { choices, keys, each } = rule;
  if (choices) return sketchJson(choices[0]);
  if (isPlain(rule)) return word(rule) === 'NUMBER' ? 'NUMBER' : `"${word(rule)}"`;
  if (keys)
    return `{${sampleKeys(rule)
      .map(([key, own]) => `"${key}": ${sketchJson(own)}`)
      .join(', ')}}`;
  const item = each ? sketchJson(each) : 'VALUE';
  return isObjectRule(rule) ? `{"NAME": ${item}, …}` : `[${item}, …]`;
}

/** What follows the flag, or its `key=`, unless it takes JSON. */
function sketchText(rule: Rule): string | undefined {
  if (rule.choices) return sketchText(rule.choices[0]);
  if (isPlain(rule)) return word(rule);
  if (isObjectRule(rule) || (rule.each && !isPlain(rule.each))) return undefined;
  const item = rule.each ? word(rule.each) : 'VALUE';
  return `${item},${item}`;
}

const quoted = (text: string): string => (text.includes('FORMULA') ? `'${text}'` : text);

function sketchFlag(flag: string, rule: Rule): string {
  if (rule.schema.type === 'boolean') return `${flag} alone`;
  if (!rule.keys && !rule.each && rule.accepts({})) return `${flag} '{"KEY": VALUE, …}'`;
  const text = sketchText(rule);
  if (text !== undefined) return `${flag} ${quoted(text)}`;
  const [[key, inner]] = rule.keys
    ? sampleKeys(rule)
    : ([[rule.each ? 'NAME' : 'KEY', rule.each]] as const);
  const value = inner ? sketchText(inner) : 'VALUE';
  if (!isObjectRule(rule) || value === undefined) return `${flag} '${sketchJson(rule)}'`;
  const keys = rule.keys ? `: ${listed(Object.keys(rule.keys), 20)}` : '';
  return `${flag} ${quoted(`${key}=${value}`)} (repeat the flag for each ${rule.each ? 'name' : 'key'}${keys})`;
}

/** How a flag is written, as a sentence for an error. */
export function showForms(flag: string, rule: Rule): string {
  const forms = new Set((rule.choices ?? [rule]).map((choice) => sketchFlag(flag, choice)));
  return `Write ${[...forms].join(', or ')}.`;
}
