import {
  checkOptions,
  col,
  constant,
  custom,
  type Formula,
  type Frame,
  mean,
  type Model,
  param,
  type Prepared,
  regression,
  RieszError,
  rules,
} from '@riesz/core';
import {
  type ArmName,
  checkRoles,
  findContrast,
  treatmentRules,
  formulaValues,
} from '@riesz/core/model';
import { levelsRule } from './levels';
import { quantileAt, shorten, sortFinite } from './order';

export interface QuantileOptions {
  readonly outcome: string;
  readonly treatment: string;
  /** The label that counts as treated, unless it is 1, true or yes. */
  readonly treated?: ArmName;
  readonly covariates?: readonly string[];
  /** The levels, strictly between 0 and 1. The three quartiles by default. */
  readonly at?: readonly number[];
}

const { about, required } = rules;

/** The rules for the keys of a `quantile` study. */
export const quantileRules = {
  outcome: required(about('The continuous outcome', rules.column)),
  ...treatmentRules,
  covariates: about('The confounders, all measured before the treatment', rules.columns),
  at: about(
    "The quantiles' levels (default 0.25, 0.5 and 0.75)",
    levelsRule('numbers strictly between 0 and 1', rules.share),
  ),
};

/**
 * The scale of the logistic step that stands in for 1(outcome ≤ quantile). It spans a share of the
 * arm's outcomes that falls as n^(−1/3), as Hall and Sheather's bandwidth does, so that its bias
 * vanishes faster than the standard error.
 */
function stepScale(sorted: Float64Array, level: number, arm: string, outcome: string): number {
  const reach = Math.sqrt(level * (1 - level)) * sorted.length ** (-1 / 3);
  const [low, middle, high] = [-1, 0, 1].map((side) => quantileAt(sorted, level + side * reach));
  if (low < middle && middle < high) return shorten((high - low) / 3);
  throw new RieszError(
    'no-density',
    `In the ${arm} arm, "${outcome}" is ${middle} on all rows to one side of its quantile ${level}. With such ties, or so few rows beyond, no standard error exists. Choose other levels with "at", or estimate the effect on the chance of exceeding a value.`,
  );
}

function prepare(frame: Frame, options: QuantileOptions): Prepared {
  const { outcome, treatment, covariates = [], at = [0.25, 0.5, 0.75] } = options;
  const contrast = findContrast(frame, treatment, options.treated);
  const isIn = (arm: keyof typeof contrast): Formula => col(treatment).eq(contrast[arm]);
  const chance = regression(isIn('treated'), {
    given: covariates,
    link: 'logit',
    name: 'propensity',
  });
  const y = formulaValues(col(outcome), frame, 'the outcome');
  const equations = (['treated', 'control'] as const).flatMap((arm) => {
    const member = formulaValues(isIn(arm), frame, 'the treatment');
    const sorted = sortFinite(y.filter((_, row) => member[row] === 1));
    const weight = isIn(arm).over(arm === 'treated' ? chance : constant(1).minus(chance));
    return at.map((level) => {
      const name = `${arm},quantile=${level}`;
      const scale = stepScale(sorted, level, arm, outcome);
      const below = param(name).minus(col(outcome)).over(scale).logistic();
      // Debiasing the propensity adds the regression of `below`, which makes this doubly robust.
      return { name, start: quantileAt(sorted, level), of: weight.times(below.minus(level)) };
    });
  });
  const points = at.map((level) => ({ at: level, estimate: `quantile=${level}` }));
  const effects = points.map(
    ({ estimate }) =>
      [estimate, param(`treated,${estimate}`).minus(param(`control,${estimate}`))] as const,
  );
  const estimand = custom({
    parameters: Object.fromEntries(equations.map(({ name, start }) => [name, start])),
    moments: equations.map(({ of }) => mean(of)),
    derived: Object.fromEntries(effects),
    estimates: [...effects.map(([name]) => name), ...equations.map(({ name }) => name)],
  });
  return {
    frame,
    estimand,
    scales: new Map(equations.map(({ name }) => [name, 'level'])),
    curves: [{ kind: 'quantile-effect', label: outcome, points }],
  };
}

/** Quantile treatment effects: the population's quantiles under treatment, less those without it. */
export function quantile(options: QuantileOptions): Model {
  checkOptions('The quantile model', options, quantileRules);
  const { outcome, treatment, covariates } = options;
  checkRoles({ outcome, treatment, covariate: covariates });
  return {
    name: 'quantile',
    definition: { build: quantile, options, rules: quantileRules },
    prepare: (frame) => prepare(frame, options),
  };
}
