import { type Account, noInterference, unconfounded, type Subject } from '@riesz/core/words';

const describe = ({ outcome, treatment, covariates }: Subject): Account => ({
  title: 'Partially linear model',
  answers: [
    [
      'effect',
      `The effect of one more unit of ${treatment} on ${outcome}, taken to be the same for everyone,`,
    ],
  ],
  design: `the coefficient of ${treatment} in a partially linear model of ${outcome}`,
  assumptions: [
    unconfounded(treatment, covariates),
    [
      'A constant linear effect',
      'If effects differ, the estimate is their average, weighted towards units whose treatment varies most.',
    ],
    noInterference,
  ],
  covariates,
});

export const partiallyLinearWords = {
  about: 'The coefficient of a treatment in a partially linear model (PLR)',
  example: '--outcome demand --treatment price --covariates income,region',
  describe,
};
