import { type Account, joined, overlap, type Subject } from '@riesz/core/words';
import type { ProxyOptions } from '../bridge';

type LongTermOptions = ProxyOptions & { surrogates: readonly string[]; target?: string };

function describeProximal({
  outcome,
  treatment,
  covariates,
  options,
  population,
}: Subject<ProxyOptions>): Account {
  const [before, after] = [joined(options.treatmentProxies, 3), joined(options.outcomeProxies, 3)];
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
      overlap(),
    ],
    covariates,
  };
}

function describeLongTerm(subject: Subject<LongTermOptions>): Account {
  const { outcome, treatment, options } = subject;
  const population =
    options.target === 'experimental' ? "the experiment's population" : subject.population;
  const { design, assumptions, covariates } = describeProximal({ ...subject, population });
  const surrogates = joined(options.surrogates, 3);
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

export const proximalWords = {
  about: 'An effect under hidden confounding, from negative controls',
  example: '--outcome y --treatment d --treatment-proxies z --outcome-proxies w --covariates x',
  describe: describeProximal,
};

export const proximalLongTermWords = {
  about: 'A long-term effect under hidden confounding, from negative controls',
  example:
    '--outcome y --treatment d --surrogates s --experimental recent --treatment-proxies z --outcome-proxies w',
  describe: describeLongTerm,
};
