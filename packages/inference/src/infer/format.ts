import type { Curve, Scale } from '@riesz/core';
import { each, kind, list, number, oneOf, optional, record, text } from '../shape';

export interface Estimate {
  name: string;
  estimate: number;
  se: number;
  lower: number;
  upper: number;
  /** Two-sided, against `null`. Tables leave it out for a level or a probability that names none. */
  p: number;
  /** Set where `p` is one-sided, as a calibration slope's is. */
  alternative?: 'greater';
  /** Absent for a difference. */
  scale?: Scale;
  /** The value that it is tested against, if that is not 0, or for a ratio 1. */
  null?: number;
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

export const estimateKeys = {
  name: text,
  ...intervalKeys,
  ...each(number, 'estimate', 'se', 'p'),
  scale: optional(oneOf('difference', 'ratio', 'level', 'probability')),
  degrees: optional(kind('a positive number', (value) => typeof value === 'number' && value > 0)),
  ...each(optional(number), 'adjustedSe', 'critical', 'null'),
};

export const covarianceShape = list(list(number));

export const bandShape = record({
  critical: number,
  intervals: list(record({ name: text, ...intervalKeys, p: number })),
});

export const testShape = record({
  ...each(text, 'name', 'hypothesis'),
  ...each(number, 'statistic', 'degrees', 'p'),
  ...each(optional(number), 'f', 'denominator'),
});
