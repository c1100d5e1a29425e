import { type Column, dot, type Frame, gather, type Warning } from '@riesz/core';
import { asCategorical } from '@riesz/core/columns';
import { percent } from '@riesz/core/messages';
import type { AppliedIndex } from '@riesz/core/model';
import { evaluateExpansion, sumProducts, type Values, visitBlocks } from './evaluate';
import type { SavedIndex } from './format';
import { completeRows, readComplete, readInput } from './new-rows';

const nameInput = (position: number): string => `(input ${position + 1} of the index)`;

/** The error in a weighted total of the index, as loadings on independent standard normals. */
function findLoadings(
  { steps, error: { terms, root } }: SavedIndex,
  inputs: Values,
  weights: Float64Array,
): Float64Array {
  const loadings = new Float64Array(Math.max(0, ...root.map(({ length }) => length)));
  const totals = new Float64Array(terms.length);
  visitBlocks(steps, inputs, (values, start) => {
    const own = weights.subarray(start, start + values[0].length);
    terms.forEach((term, j) => (totals[j] += dot(own, sumProducts([term], values))));
  });
  root.forEach((row, j) => row.forEach((entry, k) => (loadings[k] += totals[j] * entry)));
  return loadings;
}

/** Of rows like its own, an index has 2% outside its spans. */
const MOST_OUTSIDE = 0.2;

/** A column in other units, or from another population, lies where the index was never fitted. */
function warnOfShifts({ inputs, spans }: SavedIndex, coded: Values): Warning[] {
  return inputs.flatMap(({ column }, k) => {
    const [low, high] = spans[k];
    const outside =
      coded[k].filter((value) => value < low || value > high).length / coded[k].length;
    if (outside <= MOST_OUTSIDE || inputs[k].levels) return [];
    const message = `"${column}" is outside ${low} to ${high} on ${percent(outside)} of these rows, and on at most 2% of those that the index was fitted on, so the index is extrapolated. Check the column's units, or fit the index on rows like these.`;
    return { code: 'weak-overlap', message };
  });
}

/** With `keepsGaps`, the index is missing where an input is. */
export function applyIndex(index: SavedIndex, table: Frame, keepsGaps: boolean): AppliedIndex {
  const { inputs, error, outcome, n } = index;
  const frame = completeRows(index, table);
  const coded = keepsGaps
    ? inputs.map((input) => readInput(input, frame))
    : readComplete(index, frame, ' by setting missing to "drop"');
  const values = evaluateExpansion(index, coded);
  for (const input of coded) input.forEach((own, row) => Number.isNaN(own) && (values[row] = NaN));
  const column = `index of ${outcome}`;
  const added: (readonly [string, Column])[] = [
    ...inputs
      .filter(({ levels }) => levels)
      .map(({ column: name }) => [name, asCategorical(frame.column(name))] as const),
    ...coded.map((own, k) => [nameInput(k), { values: own }] as const),
    [column, { values }],
  ];
  return {
    frame: frame.with(added),
    column,
    n,
    warnings: warnOfShifts(index, coded),
    error: {
      inflation: error.inflation,
      degrees: error.degrees,
      loadings(sample, rows, weights) {
        const own = inputs.map((_, k) => gather(sample.column(nameInput(k)).values, rows));
        return findLoadings(index, own, weights);
      },
    },
  };
}
