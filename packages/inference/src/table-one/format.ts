import { each, list, number, optional, record, text } from '../shape';

/** A covariate in one arm. For a label or a column of 0 and 1, the means are shares and there is no `sd`. */
export interface Described {
  mean: number;
  sd?: number;
  /** The mean under the balancing weights, if the study has any. */
  weighted?: number;
}

/** A row of Table 1. */
export interface CovariateBalance {
  /** A column, `column=label`, or `column missing`. */
  name: string;
  treated: Described;
  control: Described;
  /**
   * Treated less control, over the root of the mean of the two arms' variances before weighting.
   * Absent if the arms differ and neither varies.
   */
  before?: number;
  after?: number;
}

export interface ArmSize {
  label: string;
  n: number;
  /** Kish's effective size, under the balancing weights. */
  effective?: number;
}

/** Table 1 for two arms. */
export interface ArmBalance {
  treated: ArmSize;
  control: ArmSize;
  covariates: CovariateBalance[];
  /** The categories with too many labels for a row each. */
  omitted?: string[];
}

const maybe = optional(number);
const described = record({ mean: number, ...each(maybe, 'sd', 'weighted') });

export const armBalanceShape = record({
  ...each(record({ label: text, n: number, effective: maybe }), 'treated', 'control'),
  covariates: list(
    record({
      name: text,
      ...each(described, 'treated', 'control'),
      ...each(maybe, 'before', 'after'),
    }),
  ),
  omitted: optional(list(text)),
});
