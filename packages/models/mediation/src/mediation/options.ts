import { checkOptions, type FormulaLike, RieszError, type Rule, rules } from '@riesz/core';
import {
  type ArmName,
  checkRoles,
  conditionRule,
  someColumns,
  treatmentRules,
} from '@riesz/core/model';

export interface MediationOptions {
  /** Required, unless the outcome is a risk: `time`, `event` and `times`. */
  readonly outcome?: string;
  readonly treatment: string;
  /** The label that counts as treated, unless the labels or their stored order say. */
  readonly treated?: ArmName;
  /** Measured after the treatment and before the outcome. Several act as one block. */
  readonly mediators: readonly string[];
  readonly covariates?: readonly string[];
  /** The units that the effects are averaged over. */
  readonly target?: 'all' | 'treated';
  /** `usual` splits the total effect at Y(1, M(0)), and `opposite` at Y(0, M(1)). */
  readonly decomposition?: 'usual' | 'opposite';
  /** Confounders of the mediators that the treatment moves. The effects are then interventional. */
  readonly intermediate?: readonly string[];
  /** The mediators are listed in causal order, and each gets the effect that reaches it first. */
  readonly ordered?: boolean;
  /** For a dose: what is added to each unit's own. */
  readonly shift?: number;
  /** The time to the event, the competing event or censoring, from when the mediators are measured. */
  readonly time?: FormulaLike;
  /** True for units whose follow-up ended with the event. */
  readonly event?: FormulaLike;
  /** True for units whose follow-up ended with another event, after which the event cannot happen. */
  readonly competing?: FormulaLike;
  /** The times by which the risk of the event is the outcome. */
  readonly times?: readonly number[];
}

const { about, required } = rules;

/** Each time has regressions of its own. */
const MOST_TIMES = 12;
const timesRule = rules.list(`a list of 1 to ${MOST_TIMES} positive numbers`, rules.positive);

export const mediationRules = {
  outcome: about('The outcome; for a risk, give time, event and times instead', rules.column),
  ...treatmentRules,
  treatment: required(about('The treatment: two arms, or with shift a dose', rules.column)),
  mediators: required(about('Measured after the treatment and before the outcome', someColumns)),
  covariates: about('The confounders, all measured before the treatment', rules.columns),
  target: about('The units that the effects are averaged over', rules.oneOf('all', 'treated')),
  decomposition: about(
    '"usual" splits the total effect at Y(1, M(0)), "opposite" at Y(0, M(1))',
    rules.oneOf('usual', 'opposite'),
  ),
  intermediate: about('Confounders of the mediators that the treatment moves', rules.columns),
  ordered: about('The mediators are in causal order: report the path through each', rules.flag),
  shift: about(
    "For a dose: what is added to each unit's own",
    rules.rule(
      'a number other than 0',
      (value) => rules.number.accepts(value) && value !== 0,
      rules.number.schema,
    ),
  ),
  time: about('The time to the event or censoring: a column or a formula', conditionRule),
  event: about('True for units whose follow-up ended with the event', conditionRule),
  competing: about(
    'True for units whose follow-up ended with an event that rules out the event',
    conditionRule,
  ),
  times: about('The times by which the risk of the event is the outcome', {
    ...timesRule,
    accepts: (value) =>
      timesRule.accepts(value) &&
      Array.isArray(value) &&
      value.length > 0 &&
      value.length <= MOST_TIMES,
  }),
} satisfies Record<keyof MediationOptions, Rule>;

function findConflict(options: MediationOptions): string | undefined {
  const { outcome, time, event, competing, times, shift, treated, target } = options;
  const isRisk = [time, event, competing, times].some((key) => key !== undefined);
  if (isRisk && outcome !== undefined)
    return 'takes one outcome. Give "outcome", or for a risk "time", "event" and "times".';
  if (outcome === undefined && [time, event, times].includes(undefined))
    return 'needs "outcome", or for a risk all of "time", "event" and "times".';
  if (shift !== undefined && (treated !== undefined || target === 'treated'))
    return 'has no treated arm under "shift", which moves every dose. Leave out "treated" and "target".';
  if (options.ordered && options.intermediate?.length)
    return 'takes "ordered" or "intermediate", but not both. For paths, list the intermediate confounders first among the mediators.';
  return undefined;
}

export function checkMediation(options: MediationOptions): void {
  checkOptions('The mediation model', options, mediationRules);
  const conflict = findConflict(options);
  if (conflict) throw new RieszError('invalid-option', `The mediation model ${conflict}`);
  const { treatment, mediators, intermediate, covariates } = options;
  const outcome = [options.outcome, options.time, options.event, options.competing].filter(
    (name) => typeof name === 'string',
  );
  checkRoles({ outcome, treatment, mediator: mediators, intermediate, covariate: covariates });
}
