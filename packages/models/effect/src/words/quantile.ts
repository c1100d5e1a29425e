import {
  type Account,
  noInterference,
  overlap,
  unconfounded,
  type Subject,
} from '@riesz/core/words';

function describe(subject: Subject<{ target?: string }>): Account {
  const { names, outcome, treatment, covariates, options, population } = subject;
  const isTreated = options.target === 'treated';
  const details = names.filter((name) => /^(treated|control|arm=.*),quantile=/.test(name));
  const effects = names.flatMap((name) => {
    const [, arms, level] = /^(?:(.* - .*),)?quantile=([^,]*)$/.exec(name) ?? [];
    return level && !details.includes(name) ? { name, arms, level } : [];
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
      unconfounded(treatment, covariates),
      overlap(isTreated ? 'Every kind of treated unit has untreated counterparts.' : undefined),
      noInterference,
    ],
    covariates,
  };
}

export const quantileWords = {
  about: "The effect of a treatment on the outcome's quantiles",
  example: '--outcome wealth --treatment eligible --covariates age,income --at 0.5,0.9',
  describe,
};
