import { type Account, type Assumption, joined, overlap, type Subject } from '@riesz/core/words';
import type { DidOptions } from './options';

const assumeOfDoses = (dose: string, names: readonly string[]): Assumption[] => [
  [
    'Strong parallel trends, only to compare doses',
    `Each effect is for the units that took that dose. The difference between two doses, or the effect per unit, is what more of ${dose} would do only if units with different doses would gain alike from the same one. No placebo tests this.`,
  ],
  ...(names.some((name) => name.includes('dose='))
    ? [
        [
          'Parallel trends at each dose',
          'The effect at a dose needs parallel trends for the units that took it, and not only for the treated as a whole.',
        ] as const,
      ]
    : []),
];

function describe({ names, outcome, options }: Subject<DidOptions>): Account {
  const {
    unit,
    cohort,
    dose,
    eligible,
    baseline = [],
    timeVarying = [],
    anticipation: lead = 0,
  } = options;
  const covariates = [...(options.covariates ?? []), ...baseline, ...timeVarying];
  const treatment =
    dose ??
    options.treatment?.toString() ??
    `the treatment${cohort ? ` (first period in ${cohort})` : ''}`;
  const isSwitch = options.firstSwitch || names.some((name) => name.startsWith('start='));
  const cause = isSwitch ? `a first switch in ${treatment}` : treatment;
  const controls = options.controls === 'never' ? 'never treated' : 'not yet treated';
  const like = covariates.length > 0 ? ' with the same covariates' : '';
  const moving = joined(timeVarying);
  return {
    title: eligible ? 'Triple differences' : 'Difference-in-differences',
    answers: [
      ...(dose === undefined
        ? []
        : [
            [
              'per dose',
              `The average effect on ${outcome} of each unit of ${dose} that the treated took`,
            ] as const,
          ]),
      [
        'overall',
        `The average effect of ${cause} on ${outcome}, for the ${eligible ? 'eligible ' : ''}treated after they adopt it (ATT),`,
      ],
    ],
    details: names.filter(
      (name) =>
        /^(cohort=|time=|(event average|time average|simple)$)/.test(name) ||
        (dose !== undefined && /,cohort=|^event=/.test(name)),
    ),
    design: `the average effect of ${cause} on ${outcome} among the treated by ${eligible ? 'triple differences' : 'difference-in-differences'} on ${unit ? 'a panel' : 'repeated cross-sections'}, for each cohort and period (Callaway and Sant'Anna, 2021), with the units ${controls} as controls, and averaged these effects within each cohort and then by the cohorts' sizes${dose === undefined ? '' : `. The effect per unit of ${dose} is that average over the same average of the change in ${dose}`}`,
    assumptions: [
      [
        'Parallel trends',
        eligible
          ? `Without treatment, the gap between a cohort's eligible and ineligible units would have changed as it did for controls${like}.`
          : `Without treatment, each cohort's ${outcome} would have changed as that of controls${like} did.`,
      ],
      ...(dose === undefined ? [] : assumeOfDoses(dose, names)),
      ...(moving
        ? [
            [
              'Parallel covariates',
              `Without treatment, ${moving} would have moved as they did for similar controls.`,
            ] as const,
          ]
        : []),
      ...(unit
        ? []
        : [
            [
              'Stable composition',
              'Each period samples the same population, apart from changes that the covariates capture.',
            ] as const,
          ]),
      [
        lead > 0 ? 'Limited anticipation' : 'No anticipation',
        `The treatment has no effect ${lead > 0 ? `more than ${lead} ${lead === 1 ? 'period' : 'periods'} ` : ''}before it starts.`,
      ],
      overlap('Every kind of treated unit has controls like it.'),
    ],
    covariates,
    unit: unit ? ['unit', 'units'] : undefined,
  };
}

export const didWords = {
  about: 'Difference-in-differences, with covariates that treatment may move',
  example: '--unit id --time year --cohort G --outcome lemp --time-varying lpop,lavg_pay',
  describe,
};
