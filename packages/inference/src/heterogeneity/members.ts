import { dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import type { Analysis } from '../infer/infer';
import { combine } from '../score/terms';
import type { Characteristic } from './format';
import type { Modifier } from './modifiers';
import { ratio, summarise } from './scores';

/** Of a category with more levels, only those that the extreme groups differ most in are kept. */
const MOST_LEVELS = 12;

/** A column of numbers to average, and the rows that have one. */
interface Trait {
  readonly column: string;
  readonly level?: string;
  readonly values: Float64Array;
  readonly known?: Float64Array;
}

/** A category's indicators. `gap` is each row's share of the last group less that of the first. */
function listLevels({ column, input, levels = [] }: Modifier, gap: Float64Array): Trait[] {
  const gaps = new Float64Array(levels.length);
  gap.forEach((own, row) => own && (gaps[input.values[row]] += own));
  return [...levels.keys()]
    .filter((code) => levels[code] !== null)
    .sort((a, b) => Math.abs(gaps[b]) - Math.abs(gaps[a]))
    .slice(0, MOST_LEVELS)
    .sort((a, b) => a - b)
    .map((code) => ({
      column,
      level: String(levels[code]),
      values: input.values.map((value) => Number(value === code)),
    }));
}

const listTraits = (modifiers: readonly Modifier[], gap: Float64Array): Trait[] =>
  modifiers.flatMap((modifier) => {
    const { column, input, levels, gaps } = modifier;
    if (levels) return listLevels(modifier, gap);
    const values = input.values.map((value) => value || 0);
    if (gaps === 'flag') return { column, level: '(missing)', values };
    const flag = modifiers.find((other) => other.column === column && other.gaps === 'flag');
    return { column, values, known: flag?.input.values.map((value) => 1 - value) };
  });

/**
 * Each modifier's mean in each group: the classification analysis of Chernozhukov, Demirer, Duflo and
 * Fernández-Val. `groups` has each row's weight in each.
 */
export function describeMembers(
  analysis: Analysis,
  modifiers: readonly Modifier[],
  groups: readonly Float64Array[],
): Characteristic[] {
  const ends = [groups[0], groups[groups.length - 1]];
  const gap = combine([-1 / sum(ends[0]), 1 / sum(ends[1])], ends);
  return listTraits(modifiers, gap).map(({ column, level, values, known }) => {
    const shares = groups.map((group) => (known ? product(group, known) : group));
    const means = shares.map((own) => (sum(own) > 0 ? dot(own, values) / sum(own) : null));
    if (means[0] === null || means.at(-1) === null) return { column, level, means };
    const [first, last] = [shares[0], shares[shares.length - 1]].map((own) =>
      ratio(product(own, values), own),
    );
    const difference = summarise(analysis, level === undefined ? column : `${column}=${level}`, {
      estimate: last.estimate - first.estimate,
      influence: combine([1, -1], [last.influence, first.influence]),
    });
    return { column, level, means, difference };
  });
}
