import { gather } from '@riesz/core';
import { product } from '@riesz/core/columns';
import type { Root } from '@riesz/core/engine';
import { orthonormalise } from '@riesz/core/matrix';
import { rowsOf, sharesOf } from '@riesz/regression';
import type { Analysis } from '../infer/infer';
import { combineRepresenters, slopesByName } from '../infer/slopes';
import type { Correction } from '../leverage/corrections';
import { type ErrorPart, spreadOf } from '../leverage/spread';
import { createCorrector } from '../leverage/terms';
import { combine } from '../score/terms';

/** A coefficient's error has the estimate's own terms, each row's times its weight in that coefficient. */
export function correctCoefficients(
  analysis: Analysis,
  name: string,
  root: Root,
  { columns, responses }: { columns: Float64Array[]; responses: number[][] },
  { influences, residuals }: { influences: Float64Array[]; residuals: Float64Array },
): Correction[] {
  const { sample, repeats } = analysis;
  const [{ heldOut }] = repeats;
  const [rows, slopes] = [rowsOf(sample, root), slopesByName(analysis, name)];
  const own = columns.map((column) => gather(column, rows));
  const fit = { width: own.length, basis: () => orthonormalise(own, sharesOf(sample, root)) };

  const correct = createCorrector(analysis, heldOut, (parts) => (weights: Float64Array) => {
    const mean = parts.mean(root, residuals);
    const terms: ErrorPart[] = [
      { ...mean, fit, loadings: product(mean.shares, gather(weights, rows)) },
      ...sample.graph.stages.flatMap((stage) => {
        const representer = combineRepresenters(heldOut, slopes, stage.name);
        if (!representer) return [];
        return parts.stage(stage, product(representer, gather(weights, rowsOf(sample, stage))));
      }),
    ];
    return terms.map((part) => ({ slope: 1, spread: spreadOf(() => part) }));
  });
  return responses.map((row, j) => correct(combine(row, columns), influences[j]));
}
