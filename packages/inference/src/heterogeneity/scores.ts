import { dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { withCorrections } from '../infer/adjust';
import { withAndersonRubin } from '../infer/anderson-rubin';
import { conditionalTerms } from '../infer/conditional';
import { tabulate } from '../infer/estimates';
import type { Estimate, WeakMoments } from '../infer/format';
import type { Analysis } from '../infer/infer';
import type { Joint } from '../infer/joint';
import { correctFromInfluence } from '../leverage/corrections';
import { clusteredCovariance } from '../score/covariance';
import { combine, type Linearised, type Summand } from '../score/terms';

/**
 * An estimate's debiased score, over all rows. For any function h of the baseline columns,
 * Σ h · totals / Σ h · weights estimates the effect among units weighted by h. Where the estimate is
 * a mean over everyone, `totals / weights` is the usual doubly robust score.
 */
export interface Scores {
  /** Each row's share of the population; zero for a row that only a regression uses. */
  readonly weights: Float64Array;
  readonly totals: Float64Array;
  /** With an instrument, the weights are noisy scores of its first stage, and these are their learned means. */
  readonly expected?: Float64Array;
}

export interface EffectScores extends Scores {
  /** The part of `totals` that comes from the fitted regressions alone. */
  readonly plugIn: Float64Array;
}

/** The scores, averaged over the repeats. */
export function collectScores(analysis: Analysis, name: string): EffectScores {
  const { sample, repeats } = analysis;
  const [weights, plugIn, rest] = [0, 1, 2].map(() => new Float64Array(sample.frame.length));
  const add = (sums: Float64Array, { rows, shares, values }: Summand): void =>
    rows.forEach((row, i) => (sums[row] += (shares[i] * values[i]) / repeats.length));
  for (const { heldOut } of repeats) {
    const { plugIn: own, corrections } = conditionalTerms(analysis, name, heldOut);
    own.rows.forEach((row, i) => (weights[row] = own.shares[i]));
    add(plugIn, own);
    for (const term of corrections) add(rest, term);
  }
  return { weights, plugIn, totals: combine([1, 1], [plugIn, rest]) };
}

/** Σ above / Σ below. */
export function ratio(above: Float64Array, below: Float64Array): Linearised {
  const size = sum(below);
  const estimate = sum(above) / size;
  return { estimate, influence: combine([1 / size, -estimate / size], [above, below]) };
}

/** The scores less their mean among some rows, and zero at the others. */
export function centre({ weights, totals, expected }: Scores, member: Float64Array): Scores {
  const mean = dot(member, totals) / dot(member, weights);
  return {
    weights: weights.map((weight, row) => member[row] * weight),
    totals: totals.map((total, row) => member[row] * (total - mean * weights[row])),
    expected: expected && product(member, expected),
  };
}

/** Fieller's moment, with its variance about zero at each candidate and the estimate's own correction. */
function ratioMoments(
  { clusters }: Analysis,
  { names: [name], estimates: [estimate], covariance, adjustedSe = [], degrees = [] }: Joint,
  influence: Float64Array,
  below: Float64Array,
): WeakMoments {
  const factor = adjustedSe[0] / Math.sqrt(covariance[0][0]) || 1;
  const columns = [combine([factor * sum(below)], [influence]), combine([factor], [below])];
  const own = clusteredCovariance(columns, clusters);
  return {
    name,
    estimate,
    values: [0],
    slopes: [sum(below)],
    covariance: own,
    degrees: degrees[0],
  };
}

/**
 * An estimate with its interval. It rests on a part of the rows, and so has their degrees of freedom.
 * An instrument is weaker there too, so a ratio whose denominator is a `firstStage` gets Anderson and Rubin's set.
 */
export function summarise(
  analysis: Analysis,
  name: string,
  { estimate, influence }: Linearised,
  firstStage?: Float64Array,
): Estimate {
  const covariance = clusteredCovariance([influence], analysis.clusters);
  const joint = { names: [name], estimates: [estimate], covariance };
  const corrected = withCorrections(joint, [correctFromInfluence(analysis, influence)]);
  const weak = firstStage && ratioMoments(analysis, corrected, influence, firstStage);
  return tabulate(withAndersonRubin(corrected, weak && [weak]), analysis.settings.level)[0];
}
