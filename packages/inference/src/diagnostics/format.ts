import type { FitSummary } from '@riesz/core';
import { each, list, number, oneOf, optional, record, text } from '../shape';

/** A representer's held-out values as balancing weights, over its regression's subgroup. */
export interface WeightSummary {
  /** Kish's effective sample size, of the weights' sizes times any sampling weights. */
  effective: number;
  least: number;
  most: number;
  /** The rows in bins of equal width from `least` to `most`; one bin if those are equal. */
  histogram: number[];
  /** With `trim`, the rows whose weight was capped. */
  trimmed?: number;
}

/** How far the observed rows are from the target in one covariate, in its standard deviations. */
export interface Balance {
  /** A column, or `column=label`. */
  covariate: string;
  /** The treatment cell, such as `d = 1`, where the regression has treatments. */
  cell?: string;
  before: number;
  after: number;
}

/** The region that the observed rows cover worst, among those that the estimate needs. */
export interface Overlap {
  /** In words, such as `age ≥ 61`. */
  region: string;
  cell?: string;
  /** The region's share of the points at which the regression is needed, within the cell. */
  needed: number;
  /** Its share of the observed rows, within the cell. */
  observed: number;
  /** `weak` and `absent` come with a warning. */
  verdict: 'fine' | 'weak' | 'absent';
}

export interface RepresenterReport {
  /** The mean or moment that it debiases. */
  estimate: string;
  /** What the learner chose in each fold; once, if it balanced the whole sample. */
  chosen: FitSummary[];
  /** The debiasing term: the mean of weight times residual. Zero after targeting. */
  correction: number;
  /** With repeats, that term's standard deviation across the splits. */
  spread?: number;
  weights: WeightSummary;
  /** The held-out Riesz loss; lower is better. Balanced weights have none. An instrumented regression has none, nor what follows. */
  loss?: number;
  /** The same loss for the best constant in each treatment cell. */
  baseline?: number;
  /** The rows of the subgroup behind the loss, balance and overlap: a sample, in large data. */
  checked?: number;
  /** The 24 entries that are furthest from balance, before or after, worst first. */
  balance: Balance[];
  overlap?: Overlap;
}

/** A regression's diagnostics, on held-out rows of the first repeat unless they say otherwise. */
export interface RegressionReport {
  name: string;
  /** The rows in its subgroup. */
  n: number;
  /** What the learner chose in each fold. */
  chosen: FitSummary[];
  fit: {
    /** The root mean square of target minus fit. */
    rmse: number;
    /** For a conditional mean whose target varies: the share of its variance that is explained. */
    r2?: number;
    /** For a quantile: the share of targets at or below it. */
    below?: number;
  };
  /** One for each mean or moment that uses it; none under `method: "plugin"`. */
  representers: RepresenterReport[];
}

const maybe = optional(number);
const chosen = list(record({ learner: text }));

const representer = record({
  estimate: text,
  chosen,
  correction: number,
  ...each(maybe, 'spread', 'loss', 'baseline', 'checked'),
  weights: record({
    ...each(number, 'effective', 'least', 'most'),
    histogram: list(number),
    trimmed: maybe,
  }),
  balance: list(record({ covariate: text, cell: optional(text), before: number, after: number })),
  overlap: optional(
    record({
      region: text,
      cell: optional(text),
      needed: number,
      observed: number,
      verdict: oneOf('fine', 'weak', 'absent'),
    }),
  ),
});

export const regressionShape = record({
  name: text,
  n: number,
  chosen,
  fit: record({ rmse: number, r2: maybe, below: maybe }),
  representers: list(representer),
});
