import { type Account, comparisons, join, shared, type Subject } from './subject';

const { random, overlap, separate } = shared;

function complierEffect(subject: Subject, instrument: string): Account {
  const { outcome, treatment, covariates, option } = subject;
  const whom = `compliers, whose ${treatment} is moved by ${instrument}`;
  const isTreated = option('target') === 'treated';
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
      ['Instrument independence', random(instrument, covariates)[1]],
      ['Exclusion', `The instrument reaches ${outcome} only through ${treatment}.`],
      ['Monotonicity', 'The instrument moves some units into treatment, and none out of it.'],
      overlap('Every kind of unit has some chance of each value of the instrument.'),
      separate,
    ],
    covariates,
  };
}

export function effect(subject: Subject): Account {
  const { outcome, treatment, covariates, option, population } = subject;
  const instrument = option('instrument');
  if (instrument !== undefined) return complierEffect(subject, instrument);
  const isTreated = option('target') === 'treated';
  return {
    title: 'Treatment effect',
    answers: comparisons(subject).map(([name, cause]) => [
      name,
      `The average effect of ${cause} on ${outcome}, for ${population} (${isTreated ? 'ATT' : 'ATE'}),`,
    ]),
    design: `the average treatment effect of ${treatment} on ${outcome} for ${population}`,
    assumptions: [
      random(treatment, covariates),
      overlap(isTreated ? 'Every kind of treated unit has untreated counterparts.' : undefined),
      separate,
    ],
    covariates,
  };
}

export const slope = ({ outcome, treatment, covariates, population }: Subject): Account => ({
  title: 'Average slope',
  answers: [
    [
      'slope',
      `The average effect on ${outcome} per unit of a small rise in ${treatment}, for ${population},`,
    ],
  ],
  design: `the average derivative of ${outcome} with respect to ${treatment}`,
  assumptions: [
    random(treatment, covariates),
    overlap(
      `Among units with the same covariates ${treatment} varies, and few are at the ends of its range.`,
    ),
    separate,
  ],
  covariates,
});

export function curve({ names, outcome, treatment, covariates }: Subject): Account {
  const doses = names.filter((name) => name.startsWith('dose='));
  return {
    title: 'Dose-response curve',
    answers: [...new Set([...doses.slice(0, 1), ...doses.slice(-1)])].map((name) => [
      name,
      `The mean of ${outcome}, with ${treatment} set to ${name.slice('dose='.length)} for everyone,`,
    ]),
    design: `the dose-response curve of ${outcome} in ${treatment}, by local quadratic smoothing`,
    assumptions: [
      random(treatment, covariates),
      overlap('Every kind of unit has some chance of a dose near each one that is reported.'),
      ['Smoothness', 'The curve is close to a parabola within the window about each dose.'],
      separate,
    ],
    covariates,
  };
}

export function quantile(subject: Subject): Account {
  const { names, outcome, treatment, covariates, option, population } = subject;
  const isTreated = option('target') === 'treated';
  const details = /^(treated|control|arm=.*),quantile=/;
  const effects = names.flatMap((name) => {
    const [, arms, level] = /^(?:(.* - .*),)?quantile=([^,]*)$/.exec(name) ?? [];
    return level && !details.test(name) ? { name, arms, level } : [];
  });
  const levels = [...new Set(effects.map(({ level }) => level))];
  return {
    title: 'Quantile treatment effects',
    answers: effects
      .filter(({ level }) => level === levels[levels.length >> 1])
      .map(({ name, arms, level }) => [
        name,
        `The effect of ${treatment}${arms ? ` (${arms.replace(' - ', ' against ')})` : ''} on the ${level} quantile of ${outcome}, ${isTreated ? 'among' : 'in'} ${population} (${isTreated ? 'QTT' : 'QTE'}),`,
      ]),
    details,
    design: `quantile treatment effects of ${treatment} on ${outcome} for ${population}`,
    intervals:
      "The quantiles invert each arm's debiased distribution function, and their intervals and p-values invert its confidence band.",
    assumptions: [
      random(treatment, covariates),
      overlap(isTreated ? 'Every kind of treated unit has untreated counterparts.' : undefined),
      separate,
    ],
    covariates,
  };
}

export const partiallyLinear = ({ outcome, treatment, covariates }: Subject): Account => ({
  title: 'Partially linear model',
  answers: [
    [
      'effect',
      `The effect of one more unit of ${treatment} on ${outcome}, taken to be the same for everyone,`,
    ],
  ],
  design: `the coefficient of ${treatment} in a partially linear model of ${outcome}`,
  assumptions: [
    random(treatment, covariates),
    [
      'A constant linear effect',
      'If effects differ, the estimate is their average, weighted towards units whose treatment varies most.',
    ],
    separate,
  ],
  covariates,
});

const mediatorOverlap = overlap(
  'Both arms occur for every kind of unit, and the mediators take the same range of values in both.',
);

export function mediation({ outcome, treatment, covariates, list, population }: Subject): Account {
  const mediators = join(list('mediators'), 3) || 'the mediators';
  return {
    title: 'Mediation',
    answers: [
      [
        'indirect',
        `The effect of ${treatment} on ${outcome} through ${mediators}, for ${population} (the natural indirect effect),`,
      ],
      ['direct', 'The effect by all other paths (the natural direct effect)'],
    ],
    design: `the natural direct and indirect effects of ${treatment} on ${outcome} through ${mediators}, for ${population}`,
    assumptions: [
      random(treatment, covariates),
      [
        'Unconfounded mediators',
        'Given the covariates and the treatment, nothing unseen moves both the mediators and the outcome. Randomising the treatment does not secure this.',
      ],
      [
        'No intermediate confounding',
        'The treatment moves no confounder of the mediators and the outcome.',
      ],
      mediatorOverlap,
    ],
    covariates,
  };
}

export function frontDoor({ outcome, treatment, covariates, list, population }: Subject): Account {
  const mediators = join(list('mediators'), 3) || 'the mediators';
  return {
    title: 'Front-door effect',
    answers: [
      [
        'effect',
        `The average effect of ${treatment} on ${outcome}, traced through ${mediators}, for ${population},`,
      ],
    ],
    design: `the average effect of ${treatment} on ${outcome} by the front-door formula through ${mediators}`,
    assumptions: [
      ['Complete mediation', 'The treatment reaches the outcome only through the mediators.'],
      [
        'Unconfounded mediators',
        'Given the covariates, nothing unseen moves both the mediators and either the treatment or the outcome.',
      ],
      mediatorOverlap,
    ],
    covariates,
  };
}

export function surrogate(subject: Subject): Account {
  const { outcome, treatment, covariates, list, population } = subject;
  const surrogates = join(list('surrogates'), 3) || 'the surrogates';
  return {
    title: 'Long-term effect from surrogates',
    answers: comparisons(subject).map(([name, cause]) => [
      name,
      `The long-term effect of ${cause} on ${outcome}, as predicted by ${surrogates}, for ${population},`,
    ]),
    design: `the long-term effect of ${treatment} on ${outcome} for ${population}, from an experiment and an observational sample linked by a surrogate index of ${surrogates}`,
    assumptions: [
      random(`${treatment} in the experiment`, covariates),
      [
        'Surrogacy',
        'The whole effect passes through the surrogates, and nothing unseen moves both them and the outcome.',
      ],
      [
        'Comparable samples',
        'The outcome depends on the covariates and surrogates in the same way in both samples.',
      ],
      overlap('Each sample covers the covariates and surrogates at which the other needs it.'),
    ],
    covariates,
  };
}
