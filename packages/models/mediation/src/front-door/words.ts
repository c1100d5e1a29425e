import { type Account, joined, overlap, type Subject } from '@riesz/core/words';

function describe({
  outcome,
  treatment,
  covariates,
  options,
  population,
}: Subject<{ mediators: readonly string[] }>): Account {
  const mediators = joined(options.mediators, 3);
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
      overlap(
        'Both arms occur for every kind of unit, and the mediators take the same range of values in both.',
      ),
    ],
    covariates,
  };
}

export const frontDoorWords = {
  about: 'An effect identified by the front door',
  example: '--outcome cancer --treatment smokes --mediators tar',
  describe,
};
