import { type Account, joined, overlap, type Subject } from '@riesz/core/words';
import type { DidOptions } from './options';

function describe({ names, outcome, options }: Subject<DidOptions>): Account {
  const {
    unit,
    cohort,
    eligible,
    baseline = [],
    timeVarying = [],
    anticipation: lead = 0,
  } = options;
  const covariates = [...(options.covariates ?? []), ...baseline, ...timeVarying];
  const treatment =
    options.treatment?.toString() ?? `the treatment${cohort ? ` (first period in ${cohort})` : ''}`;
  const cause = options.firstSwitch ? `a first switch in ${treatment}` : treatment;
  const controls = options.controls === 'never' ? 'never treated' : 'not yet treated';
  const like = covariates.length > 0 ? ' with the same covariates' : '';
  const moving = joined(timeVarying);
  return {
    title: eligible ? 'Triple differences' : 'Difference-in-differences',
    answers: [
      [
        'overall',
        `The average effect of ${cause} on ${outcome}, for the ${eligible ? 'eligible ' : ''}treated after they adopt it (ATT),`,
      ],
    ],
    details: names.filter((name) =>
      /^(cohort=|time=|(event average|time average|simple)$)/.test(name),
    ),
    design: `the average effect of ${cause} on ${outcome} among the treated by ${eligible ? 'triple differences' : 'difference-in-differences'} on ${unit ? 'a panel' : 'repeated cross-sections'}, for each cohort and period (Callaway and Sant'Anna, 2021), with the units ${controls} as controls, and averaged these effects within each cohort and then by the cohorts' sizes`,
    assumptions: [
      [
        'Parallel trends',
        eligible
          ? `Without treatment, the gap between a cohort's eligible and ineligible units would have changed as it did for controls${like}.`
          : `Without treatment, each cohort's ${outcome} would have changed as that of controls${like} did.`,
      ],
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
