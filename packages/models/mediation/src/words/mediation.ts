import { type Account, joined, overlap, unconfounded, type Subject } from '@riesz/core/words';

function describe({
  outcome,
  treatment,
  covariates,
  options,
  population,
}: Subject<{ mediators: readonly string[] }>): Account {
  const mediators = joined(options.mediators, 3);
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
      unconfounded(treatment, covariates),
      [
        'Unconfounded mediators',
        'Given the covariates and the treatment, nothing unseen moves both the mediators and the outcome. Randomising the treatment does not secure this.',
      ],
      [
        'No intermediate confounding',
        'The treatment moves no confounder of the mediators and the outcome.',
      ],
      overlap(
        'Both arms occur for every kind of unit, and the mediators take the same range of values in both.',
      ),
    ],
    covariates,
  };
}

export const mediationWords = {
  about: 'Direct and indirect effects',
  example: '--outcome depress2 --treatment treat --mediators job_seek --covariates age,sex',
  describe,
};
