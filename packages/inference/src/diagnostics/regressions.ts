import { entryOf, mentioned, type Stage } from '@riesz/core/engine';
import { residualsOf, rowsOf, sharesOf } from '@riesz/regression';
import type { Analysis } from '../analyse';
import type { StageScores } from '../crossfit/fold';
import type { RegressionReport, RepresenterReport } from '../result/format-diagnostics';
import { examine, type HeldOut } from './held-out';
import { summariseWeights } from './weights';

/** A regression's report, with the treatment cells that its representers lean on. */
export interface Diagnosis {
  readonly stage: Stage;
  readonly report: RegressionReport;
  readonly cells: HeldOut['cells'];
}

export function deviationOf(values: readonly number[]): number {
  const mean = values.reduce((total, value) => total + value, 0) / values.length;
  return Math.sqrt(
    values.reduce((total, value) => total + (value - mean) ** 2, 0) / (values.length - 1),
  );
}

function fitOf(
  stage: Stage,
  { target, fitted }: StageScores,
  shares: Float64Array,
): RegressionReport['fit'] {
  let [errors, first, second, below] = [0, 0, 0, 0];
  for (let i = 0; i < target.length; i++) {
    const gap = target[i] - target[0];
    errors += shares[i] * (target[i] - fitted[i]) ** 2;
    first += shares[i] * gap;
    second += shares[i] * gap * gap;
    below += shares[i] * +(target[i] <= fitted[i]);
  }
  const [rmse, variance] = [Math.sqrt(errors), second - first ** 2];
  if (stage.loss.kind === 'quantile') return { rmse, below };
  return variance > 0 && !stage.instruments ? { rmse, r2: 1 - errors / variance } : { rmse };
}

function meanProduct(shares: Float64Array, left: Float64Array, right: Float64Array): number {
  let total = 0;
  for (let i = 0; i < shares.length; i++) total += shares[i] * left[i] * right[i];
  return total;
}

/** The diagnostics of every regression and representer. */
export function diagnose({ sample, repeats, settings }: Analysis): Diagnosis[] {
  const [{ scores }] = repeats;
  const nested = new Set(sample.graph.stages.flatMap(({ of }) => mentioned(of, 'call')));
  const rivals = [...scores.roots.values()].reduce(
    (total, root) => total + root.representers.size,
    0,
  );
  return sample.graph.stages.map((stage) => {
    const [own, shares] = [entryOf(scores.stages, stage.name), sharesOf(sample, stage)];
    const [representers, cells]: [RepresenterReport[], HeldOut['cells'][number][]] = [[], []];
    for (const [estimate, root] of scores.roots) {
      const representer = root.representers.get(stage.name);
      if (!representer) continue;
      const corrections = repeats.map((repeat) => {
        const { target, fitted } = entryOf(repeat.scores.stages, stage.name);
        const { values, residuals } = entryOf(
          entryOf(repeat.scores.roots, estimate).representers,
          stage.name,
        );
        return meanProduct(shares, values, residuals ?? residualsOf(stage, target, fitted));
      });
      const heldOut = examine(sample, stage, representer.probes, {
        rivals,
        nested: nested.has(stage.name),
      });
      cells.push(...heldOut.cells);
      representers.push({
        estimate,
        chosen: representer.summaries,
        correction: corrections[0],
        spread: repeats.length > 1 ? deviationOf(corrections) : undefined,
        weights: summariseWeights(representer.values, shares, settings.trim),
        ...heldOut.report,
      });
    }
    const n = rowsOf(sample, stage).length;
    return {
      stage,
      cells,
      report: {
        name: stage.name,
        n,
        chosen: own.summaries,
        fit: fitOf(stage, own, shares),
        representers,
      },
    };
  });
}
