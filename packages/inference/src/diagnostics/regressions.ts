import { gather } from '@riesz/core';
import { areEqual } from '@riesz/core/columns';
import { lookUp, mentioned, type Stage } from '@riesz/core/engine';
import { residualsOf, rowsOf, type Sample, sharesOf, sizeOf } from '@riesz/regression';
import { type HeldOutStage, observedBy } from '../crossfit/held-out';
import type { Analysis } from '../infer/infer';
import { standardDeviation } from '../infer/splits';
import { type Examination, examine } from './examine';
import type { RegressionReport, RepresenterReport } from './format';
import { type LossTerms, lossTerms, type WeightedPoints } from './loss-terms';
import type { SearchContext } from './overlap';
import { summariseWeights } from './weights';

/** A regression's report, with the treatment cells that its representers lean on. */
export interface Diagnosis {
  readonly stage: Stage;
  readonly report: RegressionReport;
  readonly cells: Examination['cells'];
}

function summariseFit(
  stage: Stage,
  { target, fitted }: HeldOutStage,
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

const areSamePoints = (a: WeightedPoints, b?: WeightedPoints): boolean =>
  areEqual(a.rows, b?.rows) &&
  areEqual(a.mass, b?.mass) &&
  a.set.size === b?.set.size &&
  [...a.set].every(([name, values]) => areEqual(values, b.set.get(name)));

const areSameLoss = (a: LossTerms, b?: LossTerms): boolean =>
  a.needed.length === b?.needed.length &&
  areSamePoints(a.observed, b.observed) &&
  areEqual(a.observed.values, b.observed.values) &&
  a.needed.every((points, k) => areSamePoints(points, b.needed[k]));

/** Regressions that differ only in their targets have the same Riesz loss, which is examined once. */
function shareExaminations(
  sample: Sample,
): (stage: Stage, pieces: LossTerms[], search: SearchContext) => Examination {
  const done = new Map<string, { pieces: LossTerms[]; found: Examination }[]>();
  return (stage, pieces, search) => {
    const key = JSON.stringify([stage.given, stage.among, search, pieces.length]);
    const alike = done.get(key) ?? [];
    const earlier = alike.find((own) =>
      pieces.every((piece, k) => areSameLoss(piece, own.pieces[k])),
    );
    const found = earlier?.found ?? examine(sample, stage, pieces, search);
    if (!earlier) done.set(key, [...alike, { pieces, found }]);
    return found;
  };
}

/** The diagnostics of every regression and representer. */
export function examineStages({ sample, repeats, settings, prepared }: Analysis): Diagnosis[] {
  const [{ heldOut }] = repeats;
  const nested = new Set(sample.graph.stages.flatMap(({ of }) => mentioned(of, 'call')));
  const roots = [...heldOut.roots].filter(([name]) => !prepared.supplementary?.includes(name));
  const rivals = roots.reduce((total, [, root]) => total + root.representers.size, 0);
  const examineOnce = shareExaminations(sample);
  return sample.graph.stages.map((stage) => {
    const [own, shares] = [lookUp(heldOut.stages, stage.name), sharesOf(sample, stage)];
    const rows = rowsOf(sample, stage);
    const counts = sample.counts && gather(sample.counts, rows);
    const [representers, cells]: [RepresenterReport[], Examination['cells'][number][]] = [[], []];
    for (const [estimate, root] of roots) {
      const representer = root.representers.get(stage.name);
      if (!representer) continue;
      const corrections = repeats.map((repeat) => {
        const { target, fitted } = lookUp(repeat.heldOut.stages, stage.name);
        const { values, residuals } = lookUp(
          lookUp(repeat.heldOut.roots, estimate).representers,
          stage.name,
        );
        return meanProduct(shares, values, residuals ?? residualsOf(stage, target, fitted));
      });
      const pieces = observedBy(lossTerms, root).flatMap((fold) => fold.get(stage.name) ?? []);
      const focus = prepared.focus?.get(estimate) ?? 1;
      const search = { rivals, nested: nested.has(stage.name), balanced: root.balanced, focus };
      const examined = examineOnce(stage, pieces, search);
      cells.push(...examined.cells);
      representers.push({
        estimate,
        chosen: representer.summaries,
        correction: corrections[0],
        spread: repeats.length > 1 ? standardDeviation(corrections) : undefined,
        weights: summariseWeights(representer.values, shares, counts, settings.trim),
        ...examined.report,
      });
    }
    const n = sizeOf(sample, rows);
    return {
      stage,
      cells,
      report: {
        name: stage.name,
        n,
        chosen: own.summaries,
        fit: summariseFit(stage, own, shares),
        representers,
      },
    };
  });
}
