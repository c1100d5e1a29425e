import { dot, sum } from '@riesz/core';
import { lookUp, type Root, type Stage, type Term } from '@riesz/core/engine';
import { rowsOf, type Sample, sharesOf, weightsOf } from '@riesz/regression';
import type { Analyse } from '../feature';
import type { Analysis } from '../infer/infer';
import type { Slopes } from '../infer/slopes';
import { forRefit } from '../options/settings';
import { findAuxiliary, findComparison } from '../score/comparison';

/** Fewer treated units or clusters get no regression of their own. */
const ENOUGH_UNITS = 10;

/**
 * The treated of an effect on the treated, `mean(y − f)`. The estimate needs no regression on them,
 * but the published bound is for a regression and a representer over both arms.
 */
export interface TreatedArm {
  readonly root: Root;
  /** The name of the regression of the same outcome on the other arm. */
  readonly comparison: string;
  /** That regression covers these rows too, so it has their residuals, and those here are zero. */
  readonly covered: boolean;
  /** By repeat. */
  readonly residuals: readonly Float64Array[];
}

export type Assessed = Analysis & { readonly treated: readonly TreatedArm[] };

/** One arm of a regression, as an estimate uses it. */
export interface Arm {
  readonly rows: Int32Array;
  readonly shares: Float64Array;
  /** The total of its sampling weights. */
  readonly mass: number;
  readonly covered?: boolean;
  readonly residuals: Float64Array;
  readonly representer: Float64Array;
}

export function describeArm(
  sample: Sample,
  term: Term,
  residuals: Float64Array,
  representer: Float64Array,
): Arm {
  const rows = rowsOf(sample, term);
  const mass = sum(weightsOf(sample, rows));
  return { rows, shares: sharesOf(sample, term), mass, residuals, representer };
}

/** The treated arms that an estimate sets against a regression. Each one's representer is constant. */
export const selectTreated = (
  { sample, treated }: Assessed,
  slopes: Slopes,
  stage: Stage,
  repeat: number,
): Arm[] =>
  treated
    .filter(({ root, comparison }) => comparison === stage.name && slopes.has(root.name))
    .map(({ root, residuals, covered }) => {
      const representer = residuals[repeat].map(() => lookUp(slopes, root.name));
      return { ...describeArm(sample, root, residuals[repeat], representer), covered };
    });

const listComparisons = (sample: Sample): { root: Root; stage: Stage; covered: boolean }[] =>
  sample.graph.roots.flatMap((root) => {
    const stage = findComparison(sample.graph, root);
    if (!stage) return [];
    return { root, stage, covered: rowsOf(sample, stage).includes(rowsOf(sample, root)[0]) };
  });

/** A sample that regresses each treated arm's outcome as its controls' was, if any needs that. */
export function sampleTreated(sample: Sample): Sample | undefined {
  const subgroups = new Map<Term, Int32Array>();
  const [stages, roots]: [Stage[], Root[]] = [[], []];
  for (const { root, stage, covered } of listComparisons(sample)) {
    const [{ name, among }, rows] = [root, rowsOf(sample, root)];
    const units = new Set(rows.map((row) => sample.units[row])).size;
    if (stage.given.length === 0 || stage.known || units < ENOUGH_UNITS || covered) continue;
    const own: Stage = { ...stage, name, among, representers: new Map() };
    const of = { kind: 'call', regression: name, set: [] } as const;
    const mean: Root = { ...root, of, comparison: undefined };
    stages.push(own);
    roots.push(mean);
    subgroups.set(own, rows).set(mean, rows);
  }
  if (stages.length === 0) return undefined;
  const graph = { ...sample.graph, stages, roots, derived: new Map(), estimates: [] };
  return { ...sample, subgroups, graph };
}

/**
 * Adds the residuals of each treated arm: from its own regression, or from the controls' with a constant
 * effect, if that predicts them better.
 */
export async function withTreated(analysis: Analysis, analyse: Analyse): Promise<Assessed> {
  const { sample, prepared, repeats } = analysis;
  const own = sampleTreated(sample);
  const settings = { ...forRefit(analysis.settings), method: 'plugin' } as const;
  const study = {
    ...analysis,
    settings,
    prepared: { ...prepared, rising: undefined, treatments: undefined },
  };
  const fitted = own && (await analyse({ ...study, sample: own }));
  const treated = listComparisons(sample).map(({ root, stage, covered }) => {
    const [shares, auxiliary] = [sharesOf(sample, root), findAuxiliary(sample.graph, root)];
    const loss = (residuals: Float64Array): number =>
      dot(
        shares,
        residuals.map((residual) => residual ** 2),
      );
    const residuals = repeats.map(({ heldOut }, repeat) => {
      if (covered) return new Float64Array(shares.length);
      const effects = auxiliary
        ? lookUp(heldOut.stages, auxiliary.name).target
        : lookUp(heldOut.roots, root.name).parts[0];
      const mean = dot(shares, effects);
      const shifted = effects.map((effect) => effect - mean);
      const fit = fitted?.repeats[repeat].heldOut.stages.get(root.name);
      const regressed = fit?.target.map((value, i) => value - fit.fitted[i]);
      return regressed && loss(regressed) < loss(shifted) ? regressed : shifted;
    });
    return { root, comparison: stage.name, covered, residuals };
  });
  return { ...analysis, treated };
}
