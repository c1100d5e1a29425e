import {
  type Account,
  noInterference,
  overlap,
  unconfounded,
  type Subject,
} from '@riesz/core/words';

function describe({ names, outcome, treatment, covariates }: Subject): Account {
  const doses = names.filter((name) => name.startsWith('dose='));
  return {
    title: 'Dose-response curve',
    answers: [...new Set([...doses.slice(0, 1), ...doses.slice(-1)])].map((name) => [
      name,
      `The mean of ${outcome}, with ${treatment} set to ${name.slice('dose='.length)} for everyone,`,
    ]),
    design: `the dose-response curve of ${outcome} in ${treatment}, by local quadratic smoothing`,
    assumptions: [
      unconfounded(treatment, covariates),
      overlap('Every kind of unit has some chance of a dose near each one that is reported.'),
      ['Smoothness', 'The curve is close to a parabola within the window about each dose.'],
      noInterference,
    ],
    covariates,
  };
}

export const curveWords = {
  about: 'The mean outcome at each dose of a continuous treatment',
  example: '--outcome demand --treatment price --covariates income,region --at 4,5,6',
  describe,
};
