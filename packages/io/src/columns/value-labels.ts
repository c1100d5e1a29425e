import { type Column, distinctValues } from '@riesz/core';
import { quoted } from '../faults';
import type { Context } from './context';
import { labelColumn } from './labels';
import { type Survey, valuesOf } from './survey';

/** Labels need not be unique, but two codes are two groups. */
function distinctLabels(labels: ReadonlyMap<number, string>, codes: number[]): Map<number, string> {
  const uses = new Map<string | undefined, number>();
  for (const code of codes) uses.set(labels.get(code), (uses.get(labels.get(code)) ?? 0) + 1);
  const taken = new Set(codes.filter((code) => !labels.has(code)).map(String));
  return new Map(
    [...labels].map(([code, label]) => [
      code,
      (uses.get(label) ?? 0) > 1 || taken.has(label) ? `${label} (${code})` : label,
    ]),
  );
}

/**
 * A column of numbers with value labels. It is a category when every value has a label, since such
 * codes measure nothing; but 0 and 1 stay numbers, so that 1 still means treated.
 */
export function labelledColumn(found: Survey, context: Context, categorical: boolean): Column {
  const { cells } = found;
  const labels = cells.valueLabels ?? new Map<number, string>();
  const choice = context.settings.valueLabels ?? 'auto';
  const numbers = { values: valuesOf(found, () => NaN) };
  const codes = distinctValues(numbers, labels.size);
  const complete = codes.length > 0 && codes.every((code) => labels.has(code));
  const binary = codes.every((code) => code === 0 || code === 1);
  // Years labelled "2004" are still numbers.
  const selfNamed = codes.every((code) => Number(labels.get(code)) === code);
  const named = choice === 'labels' || (choice === 'auto' && complete && !binary && !selfNamed);
  if (named || categorical) {
    cells.valueLabels = named ? distinctLabels(labels, distinctValues(numbers)) : undefined;
    return labelColumn(found, context);
  }
  const special = complete ? undefined : numbers.values.find((value) => labels.has(value));
  if (special !== undefined && choice === 'auto') {
    context.warn(
      'partly-labelled',
      `Column "${context.name}" was read as numbers, though some have labels: ${special} is ` +
        `${quoted(labels.get(special) ?? '')}. If such a code means missing, list it under the read option missingValues.`,
    );
  }
  return numbers;
}
