import type { Curve, Scale } from '@riesz/core';
import { each, kind, list, number, oneOf, optional, record, text } from '../shape';

/** An end that is infinite is `null` in JSON. */
export interface Interval {
  lower: number;
  upper: number;
}

/**
 * Moments that have mean zero at an estimate's true value, however weak the instruments are. At a
 * candidate value they are `values + (estimate − candidate) · slopes`.
 */
export interface WeakMoments {
  name: string;
  estimate: number;
  values: number[];
  slopes: number[];
  /** Of the values and then the slopes. */
  covariance: number[][];
  /** The degrees of freedom of that covariance. */
  degrees: number;
}

export type Range = readonly [least: number, most: number];

export interface Estimate {
  name: string;
  estimate: number;
  se: number;
  lower: number;
  upper: number;
  /** Two-sided, against `null`. Tables leave it out for a level or a probability that names none. */
  p: number;
  /** The interval and `p` invert a test that needs no standard error, as those of a quantile do. */
  inverted?: boolean;
  /** Set where `p` is one-sided, as a calibration slope's is. */
  alternative?: 'greater';
  /** With weak instruments, the pieces of the Anderson–Rubin set. The interval spans them, and `p` is that test's. */
  andersonRubin?: Interval[];
  /** The set has no ends: `lower` and `upper` are infinite, and `null` in JSON. */
  unbounded?: boolean;
  /** Absent for a difference. */
  scale?: Scale;
  /** What it and its intervals cannot leave, such as −1 to 1 for a difference of risks. A probability needs none. */
  range?: Range;
  /** The value that it is tested against, if that is not 0, or for a ratio 1. */
  null?: number;
  /** It is a quotient of two probabilities. */
  riskRatio?: boolean;
  /** For a risk ratio, VanderWeele and Ding's E-values: of the estimate, and of the interval's end nearer the null. */
  eValue?: { estimate: number; interval: number };
  /** It only accompanies the others, as an arm's mean does an effect. */
  supplementary?: boolean;
  /** Its effective degrees of freedom. Earlier releases used the normal, and saved none, without clusters. */
  degrees?: number;
  /** `se` corrected for leverage and rare events. The interval and `p` are Student's with this error, unless they invert another test. */
  adjustedSe?: number;
  /** The interval's half-width over `se`, which takes the place of 1.96. Absent if `se` is zero, or the interval inverts another test. */
  critical?: number;
}

/** Intervals that cover a family of estimates all at once, at the result's level. */
export interface Band {
  /** The normal critical value that takes the place of 1.96. Each interval has Student's of the same tail. */
  critical: number;
  /** `p` is adjusted for the family by Romano and Wolf's step-down. */
  intervals: { name: string; lower: number; upper: number; p: number }[];
}

/** A joint test. Under the null its statistic is about chi-squared; `p` allows for a noisy covariance. */
export interface Test {
  name: string;
  /** The null hypothesis, in words. */
  hypothesis: string;
  statistic: number;
  /** The number of independent restrictions. */
  degrees: number;
  p: number;
  /** Hotelling's form of it: `p` is the tail beyond `f` of Fisher's F(`degrees`, `denominator`). */
  f?: number;
  /** It is 0, and `p` is 1, if too few units carry the estimates to test so many restrictions. */
  denominator?: number;
}

/** A curve with the band over its own points, if it has more than one. */
export interface BandedCurve extends Curve {
  band?: Band;
}

export const intervalKeys = each(number, 'lower', 'upper');

const endKeys = each(
  kind('a finite number, or null', (value) => value === null || Number.isFinite(value)),
  'lower',
  'upper',
);

export const estimateKeys = {
  name: text,
  ...endKeys,
  andersonRubin: optional(list(record(endKeys))),
  ...each(number, 'estimate', 'se', 'p'),
  scale: optional(oneOf('difference', 'ratio', 'level', 'probability')),
  range: optional(list(number)),
  eValue: optional(record(each(number, 'estimate', 'interval'))),
  degrees: optional(kind('a positive number', (value) => typeof value === 'number' && value > 0)),
  ...each(optional(number), 'adjustedSe', 'critical', 'null'),
};

export const covarianceShape = list(list(number));

export const weakMomentsShape = record({
  name: text,
  ...each(number, 'estimate', 'degrees'),
  ...each(list(number), 'values', 'slopes'),
  covariance: covarianceShape,
});

export const bandShape = record({
  critical: number,
  intervals: list(record({ name: text, ...endKeys, p: number })),
});

export const testShape = record({
  ...each(text, 'name', 'hypothesis'),
  ...each(number, 'statistic', 'degrees', 'p'),
  ...each(optional(number), 'f', 'denominator'),
});
