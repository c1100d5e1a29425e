import { dot, gather, positionsWhere, sum } from '@riesz/core';
import {
  areEqual,
  countBelow,
  gatherRows,
  product,
  readAt,
  standardised,
} from '@riesz/core/columns';
import { evaluate, lookUp, type Memo, type Stage } from '@riesz/core/engine';
import { residualsOf, rowsOf, type Sample, weightsOf } from '@riesz/regression';
import { type HeldOut, type HeldOutRoot, observedBy } from '../crossfit/held-out';
import { isLinear } from '../prepare/linear';
import type { Study } from '../prepare/prepare';
import { combine } from '../score/terms';
import { type Imbalance, imbalances } from './imbalances';
import { createSmoother, type Smoother } from './neighbours/smoother';

/** What a regression's residuals show that it missed. Each array has a value for each of `rows`. */
export interface Missed {
  readonly stage: Stage;
  /** Its own rows, and those where it is needed. */
  readonly rows: Int32Array;
  /** Centred, and zero where it has no row. */
  readonly residuals: Float64Array;
  readonly smoother: Smoother;
  /** The neighbours' mean residual. */
  readonly values: Float64Array;
  /** The folds' imbalances, for each mean or moment that uses it. */
  readonly imbalances: ReadonlyMap<string, readonly Imbalance[]>;
}

/** The rows that are in any of some lists, in order. */
function unionOf(lists: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(lists.reduce((total, { length }) => total + length, 0));
  lists.reduce((at, rows) => (all.set(rows, at), at + rows.length), 0);
  all.sort();
  return gatherRows(
    all,
    positionsWhere(all.length, (i) => i === 0 || all[i] !== all[i - 1]),
  );
}

/** How far a regression's target would move on some rows, had the regressions inside it missed nothing. */
function inherited(
  sample: Sample,
  stage: Stage,
  rows: Int32Array,
  earlier: readonly Missed[],
): Float64Array {
  if (!isLinear(stage.of) || earlier.length === 0) return new Float64Array(rows.length);
  const both = [earlier, []].map((known) =>
    evaluate(stage.of, rows, {
      frame: sample.frame,
      predict(site) {
        const inner = known.find((missed) => missed.stage.name === site.regression);
        return inner
          ? readAt(inner.values, inner.rows, site.rows)
          : new Float64Array(site.rows.length);
      },
    }),
  );
  return combine([1, -1], both);
}

/** A regression's imbalances in one mean or moment. In Robinson's they are its instrument, and the outcome's alone. */
function imbalancesIn(
  { sample, prepared: { robinson } }: Study,
  root: HeldOutRoot,
  stage: Stage,
): Imbalance[] {
  const observed = observedBy(imbalances, root).flatMap((fold) => fold.get(stage.name) ?? []);
  if (!robinson || observed.length === 0) return observed;
  if (stage.name !== robinson.outcome) return [];
  const own = unionOf(observed.map((fold) => fold.own));
  const instrument = readAt(root.parts[root.parts.length - 1], rowsOf(sample, stage), own);
  const weights = weightsOf(sample, own);
  const net = combine([1 / sum(weights)], [product(weights, instrument)]);
  return [{ rows: own, own, net, set: [], trees: observed[0].trees }];
}

/** The imbalance at some rows, in the first mean or moment that has any. */
function sumImbalances(
  byRoot: readonly (readonly [string, Imbalance[]])[],
  rows: Int32Array,
): Float64Array {
  const totals = new Float64Array(rows.length);
  for (const { rows: own, net } of byRoot.find(([, folds]) => folds.length > 0)?.[1] ?? [])
    own.forEach((row, i) => (totals[countBelow(rows, row)] += net[i] * rows.length));
  return totals;
}

/**
 * What each regression missed, as a function of the inputs that no formula sets. With a memo, neighbours
 * are those that the imbalance shows, which is a rougher guide than the target but serves every outcome.
 */
export function findMissed(study: Study, heldOut: HeldOut, memo?: Memo): Missed[] {
  const { sample } = study;
  const { frame, graph } = sample;
  const found: Missed[] = [];
  for (const stage of graph.stages) {
    const byRoot = [...heldOut.roots]
      .filter(([, { representers }]) => representers.has(stage.name))
      .map(([name, root]) => [name, imbalancesIn(study, root, stage)] as const);
    const pieces = byRoot.flatMap(([, folds]) => folds);
    if (pieces.length === 0) continue;
    const own = unionOf([...new Set(pieces.map((piece) => piece.own))]);
    const rows = unionOf([own, ...pieces.map((piece) => piece.rows)]);

    const { target, fitted } = lookUp(heldOut.stages, stage.name);
    const atOwn = (values: Float64Array): Float64Array =>
      readAt(values, rowsOf(sample, stage), own);
    const spread = (values: Float64Array): Float64Array => readAt(values, own, rows);
    const weights = weightsOf(sample, own);
    const full = combine(
      [1, 1],
      [atOwn(residualsOf(stage, target, fitted)), inherited(sample, stage, own, found)],
    );
    const mean = dot(weights, full) / sum(weights);
    const residuals = spread(standardised(full, mean));

    const set = new Set(pieces.flatMap((piece) => piece.set));
    const [inputs, treatments] = [false, true].map((isSet) =>
      stage.given
        .filter((name) => set.has(name) === isSet)
        .map((name) => frame.column(name))
        .map(({ values, levels }) => ({
          values: isSet ? spread(gather(values, own)) : gather(values, rows),
          levels,
        })),
    );
    // Regressions that are like one other, as a curve's many times are, share its neighbours.
    const { like } = stage;
    const twin = found.find(
      (other) => like !== undefined && other.stage.like === like && areEqual(other.rows, rows),
    );
    const points = {
      inputs,
      treatments,
      weights: spread(weights),
      units: gatherRows(sample.units, rows),
    };
    const build = (guide?: Float64Array): Smoother | undefined => {
      const whole = lookUp(heldOut.stages, like ?? stage.name).target;
      return createSmoother(
        { ...points, target: spread(atOwn(whole)), residuals, guide },
        pieces[0].trees,
      );
    };
    const smoother =
      twin?.smoother ??
      (memo
        ? memo.recall(['neighbours', points], () => build(sumImbalances(byRoot, rows)))
        : build());
    if (!smoother) continue;
    const values = smoother.apply(residuals);
    found.push({ stage, rows, residuals, smoother, values, imbalances: new Map(byRoot) });
  }
  return found;
}
