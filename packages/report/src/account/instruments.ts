import { type Account, join, shared, type Subject } from './subject';

export function iv({ outcome, covariates, option, list }: Subject): Account {
  const regressors = join(list('regressors'), 3) || 'the regressors';
  const instruments = join(list('instruments'), 3) || 'the instruments';
  const estimand = option('estimand');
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

export function proximal({ outcome, treatment, covariates, list, population }: Subject): Account {
  const [before, after] = ['treatment', 'outcome'].map(
    (kind) => join(list(`${kind}Proxies`), 3) || `the ${kind} proxies`,
  );
  return {
    title: 'Proximal inference',
    answers: [
      [
        'effect',
        `The average effect of ${treatment} on ${outcome}, for ${population}, with proxies for a hidden confounder,`,
      ],
    ],
    design: `the average effect of ${treatment} on ${outcome} for ${population} by proximal causal inference, with ${before} as negative control exposures and ${after} as negative control outcomes`,
    assumptions: [
      [
        'Latent exchangeability',
        'Given the covariates and the hidden confounder, the treatment is as good as random.',
      ],
      [
        'Valid proxies',
        `Given the covariates and the hidden confounder, the treatment proxies (${before}) do not affect the outcome, and neither they nor the treatment affect the outcome proxies (${after}).`,
      ],
      [
        'Completeness',
        'Each set of proxies is informative enough about the hidden confounder to reflect all of its variation.',
      ],
      shared.overlap(),
    ],
    covariates,
  };
}

export function proximalLongTerm(subject: Subject): Account {
  const { outcome, treatment, population } = subject;
  const { design, assumptions, covariates } = proximal(subject);
  const surrogates = join(subject.list('surrogates'), 3) || 'the surrogates';
  return {
    title: 'Proximal long-term effect',
    answers: [
      [
        'effect',
        `The long-term effect of ${treatment} on ${outcome} through ${surrogates}, for ${population}, with proxies for a hidden confounder,`,
      ],
    ],
    design: `${design}, from two samples linked by ${surrogates}`,
    assumptions: [
      ...assumptions,
      ['Surrogacy', 'The whole effect passes through the surrogates.'],
      [
        'Comparable samples',
        'The outcome and the proxies depend on the hidden confounder and the surrogates alike in both samples.',
      ],
    ],
    covariates,
  };
}
