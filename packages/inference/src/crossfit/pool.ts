import { lookUp, type Root, type Stage, stagesBelow, type Term } from '@riesz/core/engine';
import { rowsOf, type Sample } from '@riesz/regression';
import type { HeldOut, HeldOutRepresenter, HeldOutRoot, HeldOutStage } from './held-out';

/** One repeat's held-out values over the whole sample. */
export interface Split extends HeldOut {
  readonly foldByUnit: Uint16Array;
}

/** Puts each fold's values for a term in the order of the term's rows. */
export function interleave(
  sample: Sample,
  foldByUnit: Uint16Array,
  term: Term,
  pieces: readonly Float64Array[],
): Float64Array {
  if (pieces.length === 1) return pieces[0];
  const [rows, { units }] = [rowsOf(sample, term), sample];
  const [values, taken] = [new Float64Array(rows.length), new Int32Array(pieces.length)];
  for (let i = 0; i < rows.length; i++) {
    const fold = foldByUnit[units[rows[i]]];
    values[i] = pieces[fold][taken[fold]++];
  }
  return values;
}

/** The folds' values as those of the whole sample, each row's from the fold that held it out. */
export function poolFolds(
  sample: Sample,
  foldByUnit: Uint16Array,
  folds: readonly HeldOut[],
): Split {
  const { stages, roots } = sample.graph;
  const crossFitted = roots.filter(({ name }) => folds[0].roots.has(name));
  const pool = <Own>(term: Term, pieces: Own[], read: (piece: Own) => Float64Array): Float64Array =>
    interleave(sample, foldByUnit, term, pieces.map(read));

  const poolStage = (stage: Stage): HeldOutStage => {
    const own = folds.map((fold) => lookUp(fold.stages, stage.name));
    return {
      target: pool(stage, own, ({ target }) => target),
      fitted: pool(stage, own, ({ fitted }) => fitted),
      recordings: own.flatMap(({ recordings }) => recordings),
      bandwidths: own.flatMap(({ bandwidths }) => bandwidths),
      summaries: own.flatMap(({ summaries }) => summaries),
      leastSquares: own.every(({ leastSquares }) => leastSquares),
    };
  };
  const poolRepresenter = (stage: Stage, own: HeldOutRepresenter[]): HeldOutRepresenter => {
    const changed = own.flatMap(({ residuals }) => residuals ?? []);
    return {
      values: pool(stage, own, ({ values }) => values),
      summaries: own.flatMap(({ summaries }) => summaries),
      inflation: Math.max(...own.map(({ inflation }) => inflation)),
      residuals: own[0].residuals && interleave(sample, foldByUnit, stage, changed),
    };
  };
  const poolRoot = (root: Root): HeldOutRoot => {
    const own = folds.map((fold) => lookUp(fold.roots, root.name));
    const representers = stagesBelow(sample.graph, root).flatMap((stage) => {
      const each = own.flatMap((fold) => fold.representers.get(stage.name) ?? []);
      return each.length > 0 ? [[stage.name, poolRepresenter(stage, each)] as const] : [];
    });
    return {
      parts: own[0].parts.map((_, part) => pool(root, own, ({ parts }) => parts[part])),
      representers: new Map(representers),
      balanced: own[0].balanced,
      observed: own.flatMap(({ observed }) => observed),
    };
  };
  return {
    foldByUnit,
    stages: new Map(stages.map((stage) => [stage.name, poolStage(stage)])),
    roots: new Map(crossFitted.map((root) => [root.name, poolRoot(root)])),
  };
}
