import type { ArmOptions } from '@riesz/core/model';
import {
  type Account,
  type Assumption,
  nameContrasts,
  noInterference,
  overlap,
  unconfounded,
  type Subject,
} from '@riesz/core/words';

type Options = ArmOptions & { instrument?: string; target?: string; propensity?: unknown };

const randomised = (cause: string): Assumption => [
  'Random assignment',
  `Each unit got its ${cause} at random, with the stated chances, and none was lost because of it.`,
];

function complierEffect(subject: Subject<Options>, instrument: string): Account {
  const { outcome, treatment, covariates, options } = subject;
  const whom = `compliers, whose ${treatment} is moved by ${instrument}`;
  const isTreated = options.target === 'treated';
  return {
    title: 'Effect on compliers',
    answers: [
      [
        'effect',
        `The effect of ${treatment} on ${outcome} for ${isTreated ? 'treated ' : ''}${whom} (${isTreated ? 'LATT' : 'LATE'}),`,
      ],
    ],
    design: `the local average treatment effect of ${treatment} on ${outcome}${isTreated ? ' among treated compliers' : ''}, with ${instrument} as the instrument`,
    assumptions: [
      ['Instrument independence', unconfounded(instrument, covariates)[1]],
      ['Exclusion', `The instrument reaches ${outcome} only through ${treatment}.`],
      ['Monotonicity', 'The instrument moves some units into treatment, and none out of it.'],
      overlap('Every kind of unit has some chance of each value of the instrument.'),
      noInterference,
    ],
    covariates,
  };
}

function describe(subject: Subject<Options>): Account {
  const { outcome, treatment, covariates, population } = subject;
  const { instrument, target, propensity } = subject.options;
  if (instrument !== undefined) return complierEffect(subject, instrument);
  const isTreated = target === 'treated';
  return {
    title: 'Treatment effect',
    answers: nameContrasts(subject).map(([name, cause]) => [
      name,
      `The average effect of ${cause} on ${outcome}, for ${population} (${isTreated ? 'ATT' : 'ATE'}),`,
    ]),
    design: `the average treatment effect of ${treatment} on ${outcome} for ${population}${propensity === undefined ? '' : ', with weights from the known chances of assignment'}`,
    assumptions: [
      ...(propensity === undefined
        ? [
            unconfounded(treatment, covariates),
            overlap(
              isTreated ? 'Every kind of treated unit has untreated counterparts.' : undefined,
            ),
          ]
        : [randomised(treatment)]),
      noInterference,
    ],
    covariates,
  };
}

export const effectWords = {
  about: 'The effect of a discrete treatment: on all, on the treated or on compliers',
  example: '--outcome wealth --treatment eligible --covariates age,income',
  describe,
};
