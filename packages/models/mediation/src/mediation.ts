import {
  checkOptions,
  col,
  custom,
  type Estimand,
  type Formula,
  type Mean,
  mean,
  type Model,
  regression,
  rules,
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
import { mediationWords } from './words/mediation';

export interface MediationOptions {
  readonly outcome: string;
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
}

const { about, required } = rules;

const mediationRules = {
  outcome: required(about('The outcome', rules.column)),
  ...treatmentRules,
  mediators: required(about('Measured after the treatment and before the outcome', someColumns)),
  covariates: about('The confounders, all measured before the treatment', rules.columns),
  target: about('The units that the effects are averaged over', rules.oneOf('all', 'treated')),
  decomposition: about(
    '"usual" splits the total effect at Y(1, M(0)), "opposite" at Y(0, M(1))',
    rules.oneOf('usual', 'opposite'),
  ),
};

function estimandOf(options: MediationOptions, { treated, control }: Contrast): Estimand {
  const { outcome, treatment, mediators, covariates = [], target, decomposition } = options;
  const inArm = (arm: Arm): Formula => col(treatment).eq(arm);

  /** The mean of Y(d, M(e)): the outcome as in arm d, with the mediators as in arm e. */
  const potential = (d: Arm, e: Arm, name: string): Mean => {
    const response =
      d === e
        ? col(outcome)
        : regression(col(outcome), {
            given: [...covariates, ...mediators],
            among: inArm(d),
            name: 'outcome',
          });
    if (target === 'treated' && e === treated) return mean(response, { among: inArm(treated) });
    const averaged = regression(response, { given: covariates, among: inArm(e), name });
    return mean(averaged, { among: target === 'treated' ? inArm(treated) : undefined });
  };

  const isOpposite = decomposition === 'opposite';
  const [first, second] = ['crossed - untreated', 'treated - crossed'];
  return custom({
    means: {
      treated: potential(treated, treated, 'ifTreated'),
      crossed: isOpposite
        ? potential(control, treated, 'ifCrossed')
        : potential(treated, control, 'ifCrossed'),
      untreated: potential(control, control, 'ifUntreated'),
    },
    derived: {
      indirect: isOpposite ? first : second,
      direct: isOpposite ? second : first,
      total: 'treated - untreated',
      share: 'indirect / total',
    },
    estimates: ['indirect', 'direct', 'total', 'share'],
  });
}

/** The part of a treatment's effect that passes through the mediators, and the part that does not. */
export function mediation(options: MediationOptions): Model {
  checkOptions('The mediation model', options, mediationRules);
  const { outcome, treatment, treated, mediators, covariates } = options;
  checkRoles({ outcome, treatment, mediator: mediators, covariate: covariates });
  return {
    name: 'mediation',
    definition: { ...mediationKind, options },
    prepare(frame, { missing }) {
      checkNotFilled(frame, mediators, 'mediator', missing);
      const contrast = findContrast(frame, treatment, treated);
      return { frame, estimand: estimandOf(options, contrast), contrast, treatments: [treatment] };
    },
  };
}

export const mediationKind = { ...mediationWords, rules: mediationRules, build: mediation };
