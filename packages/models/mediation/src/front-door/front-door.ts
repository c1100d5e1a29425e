import {
  checkOptions,
  col,
  custom,
  type Estimand,
  type Formula,
  mean,
  type Model,
  regression,
  rules,
  when,
} from '@riesz/core';
import {
  type Arm,
  type ArmName,
  checkNotFilled,
  checkRoles,
  type Contrast,
  findContrast,
  someColumns,
  treatmentRules,
} from '@riesz/core/model';
import { frontDoorWords } from './words';

export interface FrontDoorOptions {
  readonly outcome: string;
  readonly treatment: string;
  /** The label that counts as treated, unless the labels or their stored order say. */
  readonly treated?: ArmName;
  /** They carry the whole of the treatment's effect. */
  readonly mediators: readonly string[];
  readonly covariates?: readonly string[];
}

const { about, required } = rules;

const frontDoorRules = {
  outcome: required(about('The outcome', rules.column)),
  ...treatmentRules,
  mediators: required(
    about("The columns that carry the whole of the treatment's effect", someColumns),
  ),
  covariates: about(
    'Baseline covariates, given which the mediators are unconfounded',
    rules.columns,
  ),
};

/**
 * The front-door formula with its sums exchanged, so that every expectation is over the data:
 * a unit in arm k keeps that arm's outcome regression, and only its mediators change arms.
 */
function estimandOf(
  { outcome, treatment, mediators, covariates = [] }: FrontDoorOptions,
  { treated, control }: Contrast,
): Estimand {
  const response = regression(col(outcome), {
    given: [...covariates, treatment, ...mediators],
    name: 'outcome',
  });
  const effectIn = (arm: Arm, name: string): Formula => {
    const averaged = regression(response.at({ [treatment]: arm }), {
      given: [...covariates, treatment],
      name,
    });
    return averaged.at({ [treatment]: treated }).minus(averaged.at({ [treatment]: control }));
  };
  const own = when(
    col(treatment).eq(treated),
    effectIn(treated, 'asTreated'),
    effectIn(control, 'asUntreated'),
  );
  return custom({ means: { effect: mean(own) } });
}

/** The average effect of a confounded treatment that acts only through unconfounded mediators. */
export function frontDoor(options: FrontDoorOptions): Model {
  checkOptions('The frontDoor model', options, frontDoorRules);
  const { outcome, treatment, treated, mediators, covariates } = options;
  checkRoles({ outcome, treatment, mediator: mediators, covariate: covariates });
  return {
    name: 'frontDoor',
    definition: { ...frontDoorKind, options },
    prepare(frame, { missing }) {
      checkNotFilled(frame, mediators, 'mediator', missing);
      const contrast = findContrast(frame, treatment, treated);
      return { frame, estimand: estimandOf(options, contrast), contrast };
    },
  };
}

export const frontDoorKind = { ...frontDoorWords, rules: frontDoorRules, build: frontDoor };
