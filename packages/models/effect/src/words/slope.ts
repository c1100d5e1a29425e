import {
  type Account,
  noInterference,
  overlap,
  unconfounded,
  type Subject,
} from '@riesz/core/words';

const describe = ({ outcome, treatment, covariates, population }: Subject): Account => ({
  title: 'Average slope',
  answers: [
    [
      'slope',
      `The average effect on ${outcome} per unit of a small rise in ${treatment}, for ${population},`,
    ],
  ],
  design: `the average derivative of ${outcome} with respect to ${treatment}`,
  assumptions: [
    unconfounded(treatment, covariates),
    overlap(
      `Among units with the same covariates ${treatment} varies, and few are at the ends of its range.`,
    ),
    noInterference,
  ],
  covariates,
});

export const slopeWords = {
  about: 'The average derivative in a continuous treatment',
  example: '--outcome demand --treatment price --covariates income,region',
  describe,
};
