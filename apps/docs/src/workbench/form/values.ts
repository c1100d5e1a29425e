import { RieszError } from '@riesz/core';
import { type Entry, type Field, isSwitchedOn, type Item, type Typed } from './entries';
import { isNumber, json, literal, literals } from './literals';

// Text that is no number stays text, so that the study's own check names the key and the rule.
const parsers: Record<Typed, (text: string) => unknown> = {
  text: String,
  // A policy's entry may be an object, such as { "odds": 2 }.
  formula: (text) => (text.trimStart().startsWith('{') ? json(text) : text),
  number: (text) => (isNumber(text) ? Number(text) : text),
  literal,
  literals,
  json,
};

/** A blank among filled items stays as null and is refused: leaving it out would shift the rest. */
function listOf(items: readonly Item[]): unknown[] | undefined {
  const values = items.map(({ entry }) => valueOf(entry) ?? null);
  return values.some((value) => value !== null) ? values : undefined;
}

function recordOf(items: readonly Item[]): object | undefined {
  const record = new Map<string, unknown>();
  for (const item of items) {
    const [name, value] = [item.name.trim(), valueOf(item.entry)];
    if (name === '' && value === undefined) continue;
    if (name === '')
      throw new RieszError('invalid-option', `${JSON.stringify(value)} has no name. Give it one.`);
    if (record.has(name))
      throw new RieszError('invalid-option', `The name "${name}" is given twice. Change one.`);
    // A specification that is left blank is the study as it stands.
    const isJson = item.entry.kind === 'typed' && item.entry.as === 'json';
    record.set(name, value ?? (isJson ? {} : null));
  }
  return record.size > 0 ? Object.fromEntries(record) : undefined;
}

/** What an entry puts in the study; nothing if it is blank. */
export function valueOf(entry: Entry): unknown {
  switch (entry.kind) {
    case 'column':
    case 'file':
      return entry.text || undefined;
    case 'columns':
      return entry.names.length > 0 ? [...entry.names] : undefined;
    case 'option':
      return (
        entry.options.find((option) => String(option) === entry.text) ?? (entry.text || undefined)
      );
    case 'typed':
      return entry.text.trim() ? parsers[entry.as](entry.text.trim()) : undefined;
    case 'group': {
      const values = valuesOf(entry.fields);
      return Object.keys(values).length > 0 ? values : undefined;
    }
    case 'list':
      return listOf(entry.items);
    case 'record':
      return recordOf(entry.items);
    case 'either':
      return valueOf(entry.choices[entry.chosen].entry) ?? (isSwitchedOn(entry) || undefined);
  }
}

export const valuesOf = (fields: readonly Field[]): Record<string, unknown> =>
  Object.fromEntries(
    fields
      .map(({ key, entry }) => [key, valueOf(entry)])
      .filter(([, value]) => value !== undefined),
  );
