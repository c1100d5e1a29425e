import {
  type Account,
  joined,
  nameContrasts,
  overlap,
  unconfounded,
  type Subject,
} from '@riesz/core/words';
import type { HistoryOptions, TwoSampleOptions } from './options';

/** What lets an index from one sample stand for the outcome in another. */
const linking: Account['assumptions'] = [
  [
    'Surrogacy',
    'The whole effect passes through the surrogates, and nothing unseen moves both them and the outcome.',
  ],
  [
    'Comparable samples',
    'The outcome depends on the covariates and surrogates in the same way in both samples.',
  ],
];

function describeHistory({ outcome, covariates, options }: Subject<HistoryOptions>): Account {
  const index = `surrogate index of ${outcome} from ${joined(options.surrogates, 3)}`;
  return {
    title: 'Surrogate index',
    answers: [['mean', `The mean of the ${index}`]],
    design: `a ${index}, for experiments that do not see the outcome`,
    assumptions: linking,
    covariates,
  };
}

function describe(subject: Subject<TwoSampleOptions>): Account {
  if (subject.options.treatment === undefined) return describeHistory(subject);
  const { outcome, treatment, covariates, options } = subject;
  const population =
    options.target === 'experimental' ? "the experiment's population" : subject.population;
  const surrogates = joined(options.surrogates, 3);
  return {
    title: 'Long-term effect from surrogates',
    answers: nameContrasts(subject).map(([name, cause]) => [
      name,
      `The long-term effect of ${cause} on ${outcome}, as predicted by ${surrogates}, for ${population},`,
    ]),
    design: `the long-term effect of ${treatment} on ${outcome} for ${population}, from an experiment and an observational sample linked by a surrogate index of ${surrogates}`,
    assumptions: [
      unconfounded(`${treatment} in the experiment`, covariates),
      ...linking,
      overlap('Each sample covers the covariates and surrogates at which the other needs it.'),
    ],
    covariates,
  };
}

export const surrogateWords = {
  about: 'A long-term effect from short-term surrogates',
  example: `--outcome y --treatment d --covariates x --surrogates s1,s2 --experimental "site == 'trial'"`,
  describe,
};
