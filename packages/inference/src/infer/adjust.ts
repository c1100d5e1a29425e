import { lookUp } from '@riesz/core/engine';
import { total } from '../algebra/matrices';
import {
  correctForWeighting,
  type Correction,
  type Overidentification,
} from '../leverage/corrections';
import { momentLeverage } from '../leverage/moments';
import type { Split } from '../crossfit/pool';
import { createCorrector, listRootTerms } from '../leverage/terms';
import type { Study } from '../prepare/prepare';
import { combineInfluence, type Solution } from '../score/score';
import { debiased } from '../score/terms';
import { deltaMethod, type Functional, type Joint } from './joint';

/** One random split, scored. */
export interface Repeat {
  readonly heldOut: Split;
  readonly solution: Solution;
}

/** A study with its repeats pooled. */
export interface Pooled extends Study {
  readonly repeats: readonly Repeat[];
  /** The parameters and the means, pooled over the repeats. */
  readonly base: Joint;
  /** Every estimate, derived ones too, as a function of the base. */
  readonly functionals: ReadonlyMap<string, Functional>;
}

export interface Adjusted {
  /** The estimates that the model reports. */
  readonly reported: Joint;
  readonly overidentification?: Overidentification;
}

/** A joint with each estimate's small-sample correction. */
export const withCorrections = (joint: Joint, corrections: readonly Correction[]): Joint => ({
  ...joint,
  adjustedSe: corrections.map(({ added }, j) =>
    Math.sqrt(Math.max(0, joint.covariance[j][j]) + added),
  ),
  // Equal clusters have a whole number, but for rounding.
  degrees: corrections.map(({ degrees }) => Number(degrees.toPrecision(10))),
});

/** The estimates that the model reports and Hansen's J, corrected by the first repeat's leverage. */
export function adjust(analysis: Pooled): Adjusted {
  const { sample, base, functionals, repeats } = analysis;
  const { roots, estimates: names } = sample.graph;
  const [{ heldOut, solution }] = repeats;
  const { parameters } = solution;
  const correct = createCorrector(analysis, heldOut, listRootTerms(analysis, heldOut, parameters));

  const measureFit = (): Overidentification | undefined => {
    const statistics = repeats.flatMap((own) => own.solution.overidentification ?? []);
    if (statistics.length === 0) return undefined;
    const moments = roots.filter(({ kind }) => kind === 'moment');
    const noise = moments.map((moment) => {
      const { influence } = debiased(sample, heldOut, moment, parameters);
      const slopes = roots.map((root) => Number(root === moment));
      return 1 / correct(slopes, influence).degrees;
    });
    const restrictions = moments.length - parameters.size;
    return {
      statistic: total(statistics) / statistics.length,
      restrictions,
      degrees: Math.max(restrictions + 1, moments.length / total(noise)),
    };
  };
  const overidentification = measureFit();

  const joint = deltaMethod(base, functionals, names);
  const corrections = names.map((name, j): Correction => {
    const { gradient } = lookUp(functionals, name);
    const slopes = roots.map(() => 0);
    gradient.forEach((outer, m) => {
      if (outer !== 0) solution.slopes[m].forEach((inner, k) => (slopes[k] += outer * inner));
    });
    const [influence, variance] = [combineInfluence(solution, gradient), joint.covariance[j][j]];
    if (!(variance > 0) || !roots.some(({ kind }, k) => kind === 'moment' && slopes[k] !== 0))
      return correct(slopes, influence);

    const se = Math.sqrt(variance);
    const along = base.covariance
      .slice(0, parameters.size)
      .map((row) => total(row.map((value, m) => value * gradient[m])) / se);
    const leverage = momentLeverage(sample, heldOut, parameters, { slopes, along, se });
    const own = correct(slopes, influence, leverage);
    return overidentification ? correctForWeighting(own, variance, overidentification) : own;
  });
  return { reported: withCorrections(joint, corrections), overidentification };
}
