import {
  type Account,
  nameContrasts,
  overlap,
  unconfounded,
  type Subject,
} from '@riesz/core/words';
import type { AttritionOptions } from './options';

function describe(subject: Subject<AttritionOptions>): Account {
  const { names, outcome, treatment, covariates, options } = subject;
  const waves = options.waves?.flatMap((wave) => ('columns' in wave ? wave.columns : wave));
  const isMean = names[0] === 'mean';
  const complete = 'had nobody dropped out';
  return {
    title: 'Estimates under attrition',
    answers: isMean
      ? [['mean', `The mean of ${outcome}, ${complete},`]]
      : nameContrasts(subject).map(([name, cause]) => [
          name,
          `The average effect of ${cause} on ${outcome}, for ${subject.population} and ${complete},`,
        ]),
    design: `the ${isMean ? 'mean of' : `average effect of ${treatment} on`} ${outcome} ${complete}`,
    assumptions: [
      [
        'Missing at random',
        'Among units with the same covariates and earlier waves, those who leave are like those who stay.',
      ],
      ...(isMean ? [] : [unconfounded(treatment, covariates)]),
      overlap('Every kind of unit has some chance of staying to the end.'),
    ],
    unobserved: 'Units that dropped out were kept, and their outcomes taken as missing at random.',
    covariates: [...covariates, ...new Set(waves)],
  };
}

export const attritionWords = {
  about: 'A mean or an effect in a panel with dropout',
  example: `--covariates age,score0 --waves '[["score1"], ["score2"]]' --outcome score3`,
  describe,
};
