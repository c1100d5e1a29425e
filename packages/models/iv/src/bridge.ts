import {
  type Formula,
  type Frame,
  type Regression,
  regression,
  RieszError,
  type Rule,
  rules,
  type StructuralShape,
} from '@riesz/core';
import {
  type ArmName,
  checkRoles,
  shapeRule,
  someColumns,
  treatmentRules,
} from '@riesz/core/model';
import { checkOrder } from './order';

/** The options that both proximal models have. */
export interface ProxyOptions {
  readonly outcome: string;
  readonly treatment: string;
  /** The label that counts as treated, unless the labels or their stored order say. */
  readonly treated?: ArmName;
  /** Negative control exposures: tied to the hidden confounder, with no effect on the outcome. */
  readonly treatmentProxies: readonly string[];
  /** Negative control outcomes: tied to the hidden confounder, and unaffected by treatment. */
  readonly outcomeProxies: readonly string[];
  /** The confounders that are measured. */
  readonly covariates?: readonly string[];
  /** The bridge function's shape in the outcome proxies. Default `auto`. */
  readonly shape?: StructuralShape;
}

const { about, required } = rules;

export const proxyRules = {
  outcome: about('The outcome', required(rules.column)),
  ...treatmentRules,
  treatmentProxies: about(
    'Proxies of the hidden confounder that have no effect on the outcome',
    required(someColumns),
  ),
  outcomeProxies: about(
    'Proxies of the hidden confounder that neither the treatment nor its proxies affect',
    required(someColumns),
  ),
  covariates: about('The confounders that are measured', rules.columns),
  shape: shapeRule,
} satisfies Record<keyof ProxyOptions, Rule>;

/** Refuses a column that is listed in two roles. */
export function checkProxyRoles(options: ProxyOptions, surrogates: readonly string[] = []): void {
  const { outcome, treatment, treatmentProxies, outcomeProxies, covariates } = options;
  const both = treatmentProxies.find((name) => outcomeProxies.includes(name));
  if (both !== undefined) {
    throw new RieszError(
      'shared-proxy',
      `Column "${both}" is in both "treatmentProxies" and "outcomeProxies", which must be independent given the hidden confounder. Keep it in one, or make it a covariate.`,
    );
  }
  const proxy = [...treatmentProxies, ...outcomeProxies];
  checkRoles({ proxy, outcome, treatment, surrogate: surrogates, covariate: covariates });
}

export const checkProxies = (frame: Frame, options: ProxyOptions): void =>
  checkOrder(
    frame,
    ['outcomeProxies', options.outcomeProxies],
    ['treatmentProxies', options.treatmentProxies],
  );

/**
 * A bridge function: it takes the outcome proxies where the regression that we want takes the hidden
 * confounder, and has the same mean given that confounder. The treatment proxies instrument it.
 */
export function bridge(
  of: Formula,
  causes: readonly string[],
  { treatmentProxies, outcomeProxies, covariates = [], shape }: ProxyOptions,
  rest: { name: string; among?: Formula },
): Regression {
  const shared = [...causes, ...covariates];
  return regression(of, {
    ...rest,
    shape,
    given: [...outcomeProxies, ...shared],
    instruments: [...treatmentProxies, ...shared],
  });
}
