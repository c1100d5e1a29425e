import type { Column } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { meansZeroIsTreated, truthOf } from '../cells/words';
import { quoted } from '../faults';
import type { Context } from './context';
import { labelColumn } from './labels';
import { blankNonAnswers, checkSpecialCodes } from './non-answers';
import { type Survey, valuesOf } from './survey';

type Labels = ReadonlyMap<number, string>;

/** The number that a label such as "2004" or "yes" spells. */
function spelled(label = ''): number | undefined {
  return /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(label) ? Number(label) : truthOf(label);
}

/** Labels need not be unique, but two codes are two groups. */
function distinctLabels(labels: Labels, codes: number[]): Labels {
  const nameOf = (code: number): string => labels.get(code) ?? String(code);
  const uses = new Map<string, number>();
  for (const code of codes) uses.set(nameOf(code), (uses.get(nameOf(code)) ?? 0) + 1);
  return new Map(
    [...labels].map(([code, label]) => [
      code,
      (uses.get(label) ?? 0) > 1 ? `${label} (${code})` : label,
    ]),
  );
}

function asLabels(found: Survey, context: Context, labels: Labels, numbers: Column): Column {
  const codes = distinctValues(numbers);
  const distinct = (found.cells.valueLabels = distinctLabels(labels, codes));
  const shared = codes.find((code) => distinct.get(code) !== labels.get(code));
  if (shared !== undefined) {
    context.warn(
      'shared-label',
      `In column "${context.name}", several codes have the label ${quoted(labels.get(shared) ?? '')}. ` +
        'They were kept as separate groups; if they are one, recode them.',
    );
  }
  const column = labelColumn(found, context);
  // Beside a label such as "2", the code 2 would be ambiguous.
  if ([...labels.values()].some((label) => spelled(label) !== undefined)) return column;
  const aliases = new Map<number, number>();
  numbers.values.forEach((code, row) => labels.has(code) && aliases.set(code, column.values[row]));
  return { ...column, aliases };
}

function asCodes(context: Context, labels: Labels, numbers: Column, warn: boolean): Column {
  if (warn) checkSpecialCodes(numbers.values, labels, context);
  const special = warn ? numbers.values.find((value) => labels.has(value)) : undefined;
  if (special !== undefined) {
    context.warn(
      'partly-labelled',
      `Column "${context.name}" was read as numbers, though some have labels: ${special} is ` +
        `${quoted(labels.get(special) ?? '')}. If such a code means missing, list its label under the read option missingValues.`,
    );
  }
  const names = [...distinctLabels(labels, [...labels.keys()])];
  return { ...numbers, aliases: new Map(names.map(([code, label]) => [label, code])) };
}

/** A category whose levels are the codes. */
function asCodeLabels(found: Survey, context: Context, labels: Labels): Column {
  found.cells.valueLabels = undefined;
  const column = labelColumn(found, context);
  const positions = new Map(column.levels?.map((level, position) => [Number(level), position]));
  const aliases = new Map<string, number>();
  for (const [code, label] of distinctLabels(labels, [...labels.keys()])) {
    const position = positions.get(code);
    if (position !== undefined && spelled(label) === undefined) aliases.set(label, position);
  }
  return { ...column, aliases };
}

function asSpelled(found: Survey, context: Context, labels: Labels, numbers: Column): Column {
  const values = numbers.values.map((code) => spelled(labels.get(code)) ?? NaN);
  const row = values.findIndex((value, at) => !Object.is(value, numbers.values[at]));
  if (row < 0) return numbers;
  const code = numbers.values[row];
  found.cells.valueLabels = undefined;
  context.warn(
    'labels-as-numbers',
    `Column "${context.name}" was read by its labels: the code ${code}, labelled ${quoted(labels.get(code) ?? '')}, ` +
      `is ${values[row]}. To use the codes, set the read option valueLabels to "codes".`,
  );
  return { values };
}

/**
 * A column of numbers with value labels. When every value has a label the codes measure nothing, so
 * it reads as the labels would in a CSV; but 0 and 1 stay numbers, so that 1 still means treated,
 * unless the labels say otherwise.
 */
export function labelledColumn(found: Survey, context: Context): Column {
  const categorical = context.reading !== 'inferred';
  const labels = found.cells.valueLabels ?? new Map<number, string>();
  const choice = context.settings.valueLabels ?? 'auto';
  const numbers = { values: valuesOf(found, () => NaN) };
  const codes = distinctValues(numbers, Math.max(2, labels.size));
  const complete = codes.every((code) => labels.has(code));
  const byLabels = choice === 'auto' && complete;
  const spellsNumbers = codes.every((code) => spelled(labels.get(code)) !== undefined);
  if (byLabels && spellsNumbers && !categorical) return asSpelled(found, context, labels, numbers);
  const binary = !spellsNumbers && codes.every((code) => code === 0 || code === 1);
  if (binary && choice !== 'codes' && meansZeroIsTreated(labels.get(0), labels.get(1))) {
    const arms = asLabels(found, context, labels, numbers);
    return { ...arms, order: [1, 0].map((code) => labels.get(code) ?? String(code)) };
  }
  if (choice === 'labels' || (byLabels && !binary))
    return asLabels(found, context, labels, numbers);
  if (categorical) return asCodeLabels(found, context, labels);
  // In a column of 0 and 1, "refused" or "missing" is what the column indicates.
  if (!(binary && complete)) blankNonAnswers(numbers.values, labels, context);
  return asCodes(context, labels, numbers, choice === 'auto' && !complete);
}
