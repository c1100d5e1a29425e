import { type Frame, RieszError, type Warning } from '@riesz/core';
import type { Graph } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import { standsFor } from './inputs';

/** Up to this many values, little is lost by fitting each apart. */
const MOST_LEVELS = 20;

/** A leading zero marks a code, such as a postcode. */
const isNumber = (label: string): boolean => Number.isFinite(Number(label)) && !/^0\d/.test(label);

/**
 * Text is always a category, but many CSV parsers leave numbers as text. Whole numbers may be codes,
 * and get a warning; fractions are refused. What its source stores as a category is meant as one.
 */
export function checkNumerals(
  { stages }: Graph,
  frame: Frame,
  categorical: readonly string[] = [],
): Warning[] {
  const inputs = new Set(
    stages.flatMap(({ given, instruments = [] }) => [...given, ...instruments]),
  );
  const labels = (name: string): readonly string[] => frame.column(name).levels ?? [];
  const suspects = [...inputs]
    .filter((name) => frame.column(name).order === undefined)
    .filter((name) => labels(name).length > MOST_LEVELS && labels(name).every(isNumber))
    .filter((name) => !categorical.some((column) => standsFor(name, column)));
  if (suspects.length === 0) return [];
  const message = `The numbers in ${listed(suspects)} are given as text, so each value is a category of its own. Convert them to numbers or, if they are codes, list them under "categorical".`;
  if (suspects.some((name) => labels(name).some((label) => !Number.isInteger(Number(label)))))
    throw new RieszError('numbers-as-text', message);
  return [{ code: 'numbers-as-text', message }];
}
