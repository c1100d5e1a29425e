import { dot } from '@riesz/core';
import { addScaled } from '@riesz/core/columns';
import { lookUp, type Root, stagesBelow } from '@riesz/core/engine';
import { residualsOf, rowsOf, type Sample, sharesOf } from '@riesz/regression';
import type { HeldOut } from '../crossfit/held-out';
import { type Parameters, type PlugIn, valuesAt } from '../moments/plug-in';

/** One term of an estimating equation: a mean over its own subgroup. */
export interface Summand {
  readonly rows: Int32Array;
  readonly shares: Float64Array;
  readonly values: Float64Array;
  /** A factor on its influence, for the degrees of freedom that fixed effects take. */
  readonly inflation?: number;
}

/** An estimate with each row's contribution to its error; without clusters, se² = Σ influence². */
export interface Linearised {
  readonly estimate: number;
  readonly influence: Float64Array;
}

/** The term of a mean's own formula. Over the units in hand it is a constant, and adds no error. */
export function plugInTerm(sample: Sample, heldOut: HeldOut, root: Root): PlugIn {
  const [{ parts }, shares] = [lookUp(heldOut.roots, root.name), sharesOf(sample, root)];
  if (!root.conditional) return { root, parts, shares };
  return { root, parts: [new Float64Array(shares.length).fill(dot(shares, parts[0]))], shares };
}

/** The debiasing terms of a mean or moment by regression: representer times residual. */
export function correctionTerms(
  sample: Sample,
  heldOut: HeldOut,
  root: Root,
): Map<string, Summand> {
  const { representers } = lookUp(heldOut.roots, root.name);
  const corrections = new Map<string, Summand>();
  for (const stage of stagesBelow(sample.graph, root)) {
    const representer = representers.get(stage.name);
    if (!representer) continue;
    const { target, fitted } = lookUp(heldOut.stages, stage.name);
    const values = representer.residuals?.slice() ?? residualsOf(stage, target, fitted);
    for (let i = 0; i < values.length; i++) values[i] *= representer.values[i];
    corrections.set(stage.name, {
      rows: rowsOf(sample, stage),
      shares: sharesOf(sample, stage),
      values,
      inflation: representer.inflation,
    });
  }
  return corrections;
}

/** Adds a term's deviations from its mean to the influence values, and returns that mean. */
function addCentred(
  { rows, shares, values, inflation = 1 }: Summand,
  influence: Float64Array,
): number {
  const mean = dot(shares, values);
  for (let i = 0; i < rows.length; i++)
    influence[rows[i]] += inflation * shares[i] * (values[i] - mean);
  return mean;
}

/** The sum of the terms' means, each centred in its own subgroup. */
export function linearise(length: number, summands: Iterable<Summand>): Linearised {
  const influence = new Float64Array(length);
  let estimate = 0;
  for (const summand of summands) estimate += addCentred(summand, influence);
  return { estimate, influence };
}

/** The debiased mean or moment at these parameters. */
export function debiased(
  sample: Sample,
  heldOut: HeldOut,
  root: Root,
  parameters: Parameters,
): Linearised {
  const plugIn = plugInTerm(sample, heldOut, root);
  const own = {
    rows: rowsOf(sample, root),
    shares: plugIn.shares,
    values: valuesAt(plugIn, parameters),
  };
  return linearise(sample.frame.length, [own, ...correctionTerms(sample, heldOut, root).values()]);
}

/** `Σ coefficients[k] · influences[k]`. */
export function combine(
  coefficients: readonly number[],
  influences: readonly Float64Array[],
): Float64Array {
  const total = new Float64Array(influences[0].length);
  coefficients.forEach((coefficient, k) => {
    if (coefficient !== 0) addScaled(total, coefficient, influences[k]);
  });
  return total;
}
