import { isObject, type Model, RieszError, type Rule, rules } from '@riesz/core';
import { expandEntry } from '@riesz/core/columns';
import { checkSettings, settingRules, type AskedSettings } from './settings';

type Expand = (entry: string) => string[];

const isColumn = ({ expected }: Rule): boolean => expected === rules.column.expected;

/** Whether a rule is for a list, any of whose items may be a column's name. */
const listsColumns = ({ schema, each }: Rule): boolean =>
  schema.type === 'array' && each !== undefined && (each.choices ?? [each]).some(isColumn);

function expandList(items: readonly unknown[], rule: Rule, each: Rule, expand: Expand): unknown[] {
  const expanded = items.flatMap((item) =>
    typeof item === 'string' && listsColumns(rule)
      ? expand(item)
      : [expandValue(item, each, expand)],
  );
  // Patterns may overlap, with each other and with the names beside them.
  const isChanged = items.some((item, at) => typeof item === 'string' && item !== expanded[at]);
  return isChanged ? [...new Set(expanded)] : expanded;
}

/** An option with every list of columns spelled out. Its rule tells where those are. */
function expandValue(value: unknown, outer: Rule, expand: Expand): unknown {
  if (typeof value === 'string') {
    const names = outer.choices?.some(listsColumns) ? expand(value) : [value];
    return names[0] === value ? value : names;
  }
  const rule = outer.choices?.find((choice) => choice.accepts(value)) ?? outer;
  const { keys, each } = rule;
  if (Array.isArray(value)) return each ? expandList(value, rule, each, expand) : value;
  if (!isObject(value) || !(keys ?? each)) return value;
  const entries = Object.entries(value).map(([key, own]) => {
    const inner = keys?.[key] ?? each;
    return [key, inner ? expandValue(own, inner, expand) : own];
  });
  return Object.fromEntries(entries);
}

/**
 * A model and its settings with patterns and ranges replaced by the columns that they match, among
 * those of the data and then those that the study computes.
 */
export function expandPatterns(
  model: Model,
  settings: AskedSettings,
  columns: readonly string[],
): { model: Model; settings: AskedSettings } {
  const names = [...new Set([...columns, ...Object.keys(settings.columns ?? {})])];
  const sources = new Map<string, string>();
  const expand: Expand = (entry) => {
    const matched = expandEntry(entry, names);
    if (matched[0] !== entry) for (const name of matched) sources.set(name, entry);
    return matched;
  };
  const spell = (options: object, known: Readonly<Record<string, Rule>>): unknown =>
    expandValue(options, rules.shaped(known), expand);
  const { definition } = model;
  const options = definition && spell(definition.options, definition.rules);
  const spelled = spell(settings, settingRules) as AskedSettings;
  if (sources.size === 0) return { model, settings };
  try {
    return {
      model: definition?.build(options as never) ?? model,
      settings: checkSettings(spelled),
    };
  } catch (error) {
    if (!(error instanceof RieszError)) throw error;
    const blamed = [...sources].find(([name]) => error.message.includes(`Column "${name}"`));
    if (!blamed) throw error;
    throw new RieszError(error.code, `${error.message} It comes in through "${blamed[1]}".`);
  }
}
