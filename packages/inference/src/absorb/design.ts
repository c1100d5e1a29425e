import { dot, gather, type Points, slicePoints, sum, takePoints } from '@riesz/core';
import { dots, gatherRows, product } from '@riesz/core/columns';
import { exogenousInputs, parts, type Stage } from '@riesz/core/engine';
import {
  pointsOf,
  rowsOf,
  type Sample,
  sharesOf,
  sizeOf,
  termsOf,
  type Training,
  treatmentsOf,
} from '@riesz/regression';
import { Matrix } from '@riesz/core/matrix';
import { chooseDictionary, type Dictionary } from './dictionary';
import { type EffectIndex, indexEffects } from './effects';
import { evaluateFeature, type Feature, locateDummies, sumFeatures } from './features';
import { addEffects, effectSolver, readLevels, sumByLevel } from './levels';

/** A regression's rows with their fixed effects. It depends on no outcome, so all folds share it. */
export interface FixedEffects {
  readonly observed: Points;
  /** The rows' weights, which sum to 1. */
  readonly weights: Float64Array;
  readonly counts?: Float64Array;
  readonly index: EffectIndex;
  /** The effects that each row has. */
  readonly located: readonly Int32Array[];
  /** The rows, less the effects that they determine. */
  readonly spare: number;
  /** Sums weighted values at some points by effect, and finds the effects with those sums. */
  project(located: readonly Int32Array[], values: Float64Array): Projection;
}

interface Projection {
  readonly totals: Float64Array;
  readonly effects: Float64Array;
}

/** The same, with a dictionary of features as they vary within levels. */
export interface WithinDesign extends FixedEffects, Dictionary {
  /** Each feature's own fixed effects: with one category, its mean in each level. */
  readonly means: readonly Float64Array[];
  /** The covariance of what those leave. It is zero for a feature that varies only between levels. */
  readonly gram: Matrix;
}

/** With less of its mean square left within levels, a feature has only rounding errors there. */
export const NO_VARIATION = 1e-12;
/** A dummy's is a difference of two sums, and so has larger ones. */
const NO_DUMMY_VARIATION = 1e-9;
const BLOCK = 2048;

/** Finds the inputs of a regression that are no mere covariates: set by a formula, endogenous or instruments. */
export function movedInputFinder({ graph, treatments }: Sample): (stage: Stage) => Set<string> {
  const set = new Map<string, Set<string>>(graph.stages.map(({ name }) => [name, new Set()]));
  for (const part of termsOf(graph).flatMap(({ of }) => parts(of))) {
    if (part.kind === 'call')
      for (const { column } of part.set) set.get(part.regression)?.add(column);
  }
  return ({ name, given, instruments = given }) =>
    new Set([
      ...(set.get(name) ?? []),
      ...given.filter((input) => treatments.has(input) || !instruments.includes(input)),
      ...instruments.filter((input) => !given.includes(input)),
    ]);
}

function layOutEffects(sample: Sample, stage: Stage): FixedEffects {
  const { absorbed = [] } = stage;
  const withheld = new Set(absorbed.flat());
  const names = exogenousInputs(stage).filter((name) => !withheld.has(name));
  const observed = pointsOf(sample, stage, names, rowsOf(sample, stage));
  const weights = sharesOf(sample, stage);
  const categories = absorbed.map((columns) => readLevels(sample.frame, columns));
  const counts = sample.counts && gather(sample.counts, observed.rows);
  const index = indexEffects(categories, observed, counts);
  const located = index.locate(observed);
  const solve = effectSolver(located, index.size, weights);
  const used = sumByLevel(located, weights, new Float64Array(index.size)).filter(Boolean).length;
  return {
    observed,
    weights,
    counts,
    index,
    located,
    spare: Math.max(1, sizeOf(sample, observed.rows) - used),
    project(at, values) {
      const totals = sumByLevel(at, values, new Float64Array(index.size));
      let scale = 0;
      for (let i = 0; i < values.length; i++) scale += Math.abs(values[i]);
      return { totals, effects: solve(totals, scale) };
    },
  };
}

/** The lower triangle of the products of some features within levels, a block of rows at a time. */
function sumWithin(
  { observed, weights, located }: FixedEffects,
  features: readonly Feature[],
  means: readonly Float64Array[],
): number[][] {
  const sums = features.map((_, j) => new Array<number>(j + 1).fill(0));
  for (let start = 0; start < weights.length; start += BLOCK) {
    const block = slicePoints(observed, start, start + BLOCK);
    const ids = located.map((own) => own.subarray(start, start + BLOCK));
    const columns = features.map((feature, k) =>
      addEffects(ids, means[k], evaluateFeature(feature, block), -1),
    );
    columns.forEach((column, j) => {
      const weighted = product(column, weights.subarray(start));
      dots(weighted, columns.slice(0, j + 1)).forEach((own, k) => (sums[j][k] += own));
    });
  }
  return sums;
}

export function buildDesign(sample: Sample, stage: Stage, parametric: boolean): WithinDesign {
  const layout = layOutEffects(sample, stage);
  const { observed, weights, located, spare } = layout;
  const moved = movedInputFinder(sample)(stage);
  const { features, linear } = chooseDictionary(observed, weights, moved, spare, parametric);
  // A dummy, such as a year's, is read on its own rows alone.
  const dummies = locateDummies(features, observed);
  const projections = features.map((feature, k) => {
    const at = dummies.get(k);
    if (at) {
      const [ids, shares] = [located.map((own) => gatherRows(own, at)), gather(weights, at)];
      return { ...layout.project(ids, shares), least: NO_DUMMY_VARIATION * sum(shares) };
    }
    const values = evaluateFeature(feature, observed);
    const weighted = product(weights, values);
    return { ...layout.project(located, weighted), least: NO_VARIATION * dot(weighted, values) };
  });
  const means = projections.map(({ effects }) => effects);

  const gram = new Matrix(features.length, features.length);
  const enter = (j: number, k: number, value: number): Matrix =>
    gram.set(j, k, value).set(k, j, value);
  const dense = [...features.keys()].filter((k) => !dummies.has(k));
  sumWithin(
    layout,
    dense.map((k) => features[k]),
    dense.map((k) => means[k]),
  ).forEach((row, j) => row.forEach((value, k) => enter(dense[j], dense[k], value)));
  for (const [j, at] of dummies) {
    const between = dots(projections[j].totals, means);
    sumFeatures(features, takePoints(observed, at), gather(weights, at)).forEach((whole, k) =>
      enter(j, k, whole - between[k]),
    );
  }
  projections.forEach(({ least }, k) => {
    if (gram.get(k, k) <= least) gram.mulRow(k, 0).mulColumn(k, 0);
  });
  return { ...layout, features, linear, means, gram };
}

/** A regression's design. Those with the same inputs on the same rows share one. */
export function designOf(
  sample: Sample,
  stage: Stage,
  parametric: boolean,
  cache: Training['cache'],
): WithinDesign {
  const known = (cache.get(designOf) ?? new Map()) as Map<string, WithinDesign>;
  const { given, instruments, among, absorbed } = stage;
  const moved = [[...movedInputFinder(sample)(stage)], treatmentsOf(sample, stage)];
  const key = JSON.stringify([given, instruments, among, absorbed, moved, parametric]);
  const design = known.get(key) ?? buildDesign(sample, stage, parametric);
  cache.set(designOf, known.set(key, design));
  return design;
}
