import { type Account, comparisons, join, shared, type Subject } from './subject';

const { random, overlap, separate } = shared;

export function did({ outcome, option, list }: Subject): Account {
  const covariates = ['covariates', 'baseline', 'timeVarying'].flatMap((key) => list(key));
  const treatment =
    option('treatment') ??
    `the treatment${option('cohort') ? ` (first period in ${option('cohort')})` : ''}`;
  const cause = option('firstSwitch') ? `a first switch in ${treatment}` : treatment;
  const controls = option('controls') === 'never' ? 'never treated' : 'not yet treated';
  const [eligible, lead] = [option('eligible'), Number(option('anticipation') ?? 0)];
  const like = covariates.length > 0 ? ' with the same covariates' : '';
  const moving = join(list('timeVarying'));
  return {
    title: eligible ? 'Triple differences' : 'Difference-in-differences',
    answers: [
      [
        'overall',
        `The average effect of ${cause} on ${outcome}, for the ${eligible ? 'eligible ' : ''}treated after they adopt it (ATT),`,
      ],
    ],
    details: /^(cohort=|time=|(event average|time average|simple)$)/,
    design: `the average effect of ${cause} on ${outcome} among the treated by ${eligible ? 'triple differences' : 'difference-in-differences'} on ${option('unit') ? 'a panel' : 'repeated cross-sections'}, for each cohort and period (Callaway and Sant'Anna, 2021), with the units ${controls} as controls, and averaged these effects within each cohort and then by the cohorts' sizes`,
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
      ...(option('unit')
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
  };
}

/** The estimate at the last period that each policy, or each contrast of two, reaches. */
function findLatest(names: readonly string[]): { name: string; stem: string; period?: string }[] {
  const latest = new Map<string, { name: string; stem: string; period?: string }>();
  for (const name of names) {
    const [, stem = name, period] = /^(.*),period=(.*)$/s.exec(name) ?? [];
    // The final period comes first, and the others in order.
    if (!latest.has(stem) || latest.get(stem)?.period) latest.set(stem, { name, stem, period });
  }
  return [...latest.values()];
}

export function sequence({ names, option, list, covariates, arms }: Subject): Account {
  const outcome = option('outcome');
  const mean = outcome === undefined ? 'the final risk of the event' : `the mean of ${outcome}`;
  const measure = option('slope') ? `the slope of ${mean} in the last treatment` : mean;
  const measureBy = (period?: string): string =>
    period === undefined ? measure : `the risk of the event by period ${period}`;
  const treatments = option('treatment') ?? join(list('periods', 'treatment'), 3);
  const latest = findLatest(names);
  const contrasts = latest.filter(({ stem }) => stem.includes(' - '));
  const of = treatments && ` for ${treatments}${arms ? ` (where 1 is ${arms.treated})` : ''}`;
  const shown = new Set([
    ...latest.map(({ name }) => name),
    ...contrasts.flatMap(({ name, stem }) =>
      stem.split(' - ').map((policy) => policy + name.slice(stem.length)),
    ),
  ]);
  return {
    title: 'Treatment policies over time',
    answers:
      contrasts.length > 0
        ? contrasts.map(({ name, stem, period }) => [
            name,
            `The effect on ${measureBy(period)}, were everyone to follow the policy ${stem.replace(/(.*) - (.*)/s, '"$1" rather than "$2"')}${of},`,
          ])
        : latest
            .slice(0, 1)
            .map(({ name, stem, period }) => [
              name,
              `Were everyone to follow the policy "${stem}"${of}, ${measureBy(period)}`,
            ]),
    details: { test: (name) => !shown.has(name) },
    design: `${measure} under each policy${of}, by the g-formula in the form of nested regressions`,
    assumptions: [
      [
        'Sequential exchangeability',
        "Among units with the same recorded history, each period's treatment is as good as random, and so is loss to follow-up.",
      ],
      overlap(
        'A unit that has followed a policy so far has some chance of following it once more, and of staying uncensored.',
      ),
      separate,
    ],
    covariates: [...covariates, ...list('periods', 'covariates')],
  };
}

export function survival(subject: Subject): Account {
  const { names, option, treatment, covariates } = subject;
  const risks = names.filter((name) => !/^(competing|restricted mean) /.test(name));
  const last = risks.flatMap((name) => /,time=[^,]*$/.exec(name) ?? []).at(-1) ?? '';
  const final = risks.filter((name) => name.endsWith(last));
  const stems = final.map((name) => name.slice(0, name.length - last.length));
  const event = option('event') ? `the event (${option('event')})` : 'the event';
  return {
    title: 'Time to an event',
    answers: comparisons({ ...subject, names: stems }).map(([name, cause]) => [
      name + last,
      `The effect of ${cause} on the risk of ${event} by time ${last.slice(',time='.length)}, for ${subject.population},`,
    ]),
    // The plot has the arms' risks at every time.
    details: new RegExp(
      `^(competing|restricted mean) |^(?!effect,|.* - ).*,time=(?!${last.slice(',time='.length).replace(/\W/g, '\\$&')}$)`,
    ),
    design: `the cumulative incidence of ${event} under each value of ${treatment}${option('competing') ? `, with ${option('competing')} as a competing event` : ''}, allowing for censoring`,
    assumptions: [
      random(treatment, covariates),
      [
        'Independent censoring',
        'Among units with the same covariates and treatment, those who are lost have the same prospects as those who stay.',
      ],
      overlap(
        'Every kind of unit has some chance of each arm, and of staying uncensored to the last time.',
      ),
      separate,
    ],
    covariates,
  };
}

export function attrition(subject: Subject): Account {
  const { names, outcome, treatment, covariates, list } = subject;
  const isMean = names[0] === 'mean';
  const complete = 'had nobody dropped out';
  return {
    title: 'Estimates under attrition',
    answers: isMean
      ? [['mean', `The mean of ${outcome}, ${complete},`]]
      : comparisons(subject).map(([name, cause]) => [
          name,
          `The average effect of ${cause} on ${outcome}, for ${subject.population} and ${complete},`,
        ]),
    design: `the ${isMean ? 'mean of' : `average effect of ${treatment} on`} ${outcome} ${complete}`,
    assumptions: [
      [
        'Missing at random',
        'Among units with the same covariates and earlier waves, those who leave are like those who stay.',
      ],
      ...(isMean ? [] : [random(treatment, covariates)]),
      overlap('Every kind of unit has some chance of staying to the end.'),
    ],
    unobserved: 'Units that dropped out were kept, and their outcomes taken as missing at random.',
    covariates: [...covariates, ...list('waves')],
  };
}

export function choice({ names, option, list }: Subject): Account {
  const action = option('action') ?? 'the action';
  return {
    title: 'Dynamic discrete choice',
    answers: names.map((name) => [
      name,
      `The coefficient "${name}" in the payoff of choosing ${action}, in units of the logistic shock,`,
    ]),
    design: `the payoff parameters of a dynamic discrete choice of ${action}, with the state ${join(list('state'))} and a discount factor of ${option('discount') ?? 'known size'}, from Hotz and Miller's inversion`,
    assumptions: [
      [
        'Logistic shocks',
        'Payoffs are linear in the parameters, plus a shock that is independent across periods and units.',
      ],
      [
        'No unobserved state',
        'The listed state includes every lasting factor that the unit knows.',
      ],
      ['Renewal', 'The action resets the state, and the problem is the same in every period.'],
      ['A known discount factor', 'It is given, and not estimated.'],
      overlap(
        'Both actions have a fair chance at every state that is reached. Where renewals are rare, the formulas of the payoffs must hold in place of this.',
      ),
    ],
  };
}
