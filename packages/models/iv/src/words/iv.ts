import { type Account, joined, type Subject } from '@riesz/core/words';

type Options = Record<'regressors' | 'instruments', readonly string[]> & { estimand?: string };

function describe({ outcome, covariates, options }: Subject<Options>): Account {
  const regressors = joined(options.regressors, 3);
  const instruments = joined(options.instruments, 3);
  const { estimand } = options;
  const average = estimand
    ? `the population's mean of ${estimand}`
    : `the average effect of one unit of ${regressors}`;
  return {
    title: 'Instrumental variables',
    answers: [
      [
        'effect',
        estimand
          ? `The effect of ${regressors} on ${outcome}, instrumented by ${instruments} and measured as ${average},`
          : `The average effect of one unit of ${regressors} on ${outcome}, instrumented by ${instruments},`,
      ],
    ],
    design: `${average}${estimand ? `, where f is the structural function of ${outcome} in ${regressors},` : ` on ${outcome}`} by instrumental variables with ${instruments} as instruments`,
    assumptions: [
      [
        'Exclusion',
        'Given the covariates, the instruments reach the outcome only through the regressors, and are unrelated to what confounds them.',
      ],
      [
        'Additive confounding',
        'Unmeasured confounders add to the outcome, and do not modify the effect.',
      ],
      [
        'Relevance',
        'The instruments induce enough variation in the regressors to identify the estimand.',
      ],
    ],
    covariates,
  };
}

export const ivWords = {
  about: 'An effect or a slope by instrumental variables, linear or curved',
  example: '--outcome lwage --regressors educ --instruments nearc4 --covariates exper',
  describe,
};
