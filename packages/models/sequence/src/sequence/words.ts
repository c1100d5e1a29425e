import { type Account, joined, noInterference, overlap, type Subject } from '@riesz/core/words';
import type { SequenceOptions } from './options';
import { intention } from './trials/intentions';

/** The estimate at the last period that each policy, or each contrast of two, reaches. */
function findLatest(names: readonly string[]): { name: string; stem: string; period?: string }[] {
  const latest = new Map<string, { name: string; stem: string; period?: string }>();
  for (const name of names) {
    const [, stem = name, period] = /^(.*),period=(.*)$/s.exec(name) ?? [];
    // The final period comes first, and the others in order.
    if (!latest.has(stem) || latest.get(stem)?.period) latest.set(stem, { name, stem, period });
  }
  return [...latest.values()];
}

const trials = 'pooled over trials that start at each eligible row, ';

const trialsAlike = [
  'Late trials',
  'Trials that the end of the data cuts short would have gone on as the latest of the others did.',
] as const;

function describe({ names, options, covariates, arms }: Subject<SequenceOptions>): Account {
  const { outcome } = options;
  const periods = [options.periods].flat();
  const list = (key: 'treatment' | 'covariates'): string[] => [
    ...new Set(periods.flatMap((period) => period[key] ?? [])),
  ];
  const isTrial = options.eligible !== undefined;
  const risk = isTrial
    ? 'the risk of the event by the end of follow-up'
    : 'the final risk of the event';
  const mean = outcome === undefined ? risk : `the mean of ${outcome}`;
  const measure = options.slope ? `the slope of ${mean} in the last treatment` : mean;
  const measureBy = (period?: string): string =>
    period === undefined ? measure : `the risk of the event by period ${period}`;
  const treatments = options.treatment ?? joined(list('treatment'), 3);
  const latest = findLatest(names);
  const contrasts = latest.filter(({ stem }) => stem.includes(' - '));
  const of = treatments && ` for ${treatments}${arms ? ` (where 1 is ${arms.treated})` : ''}`;
  const wereEveryoneTo = (stem: string): string => {
    const isIntention = isTrial && stem.startsWith(intention);
    const policies = stem
      .split(' - ')
      .map((name) => `"${name.slice(isIntention ? intention.length : 0)}"`);
    const act = isIntention ? 'start' : 'follow';
    const analysis = isIntention ? ' (intention to treat)' : '';
    return `everyone${isTrial ? ' eligible' : ''} to ${act} the policy ${policies.join(' rather than ')}${of}${analysis}`;
  };
  const shown = new Set([
    ...latest.map(({ name }) => name),
    ...contrasts.flatMap(({ name, stem }) =>
      stem.split(' - ').map((policy) => policy + name.slice(stem.length)),
    ),
  ]);
  return {
    title: isTrial ? 'An emulated target trial' : 'Treatment policies over time',
    answers:
      contrasts.length > 0
        ? contrasts.map(({ name, stem, period }) => [
            name,
            `The effect on ${measureBy(period)}, were ${wereEveryoneTo(stem)},`,
          ])
        : latest
            .slice(0, 1)
            .map(({ name, stem, period }) => [
              name,
              `Were ${wereEveryoneTo(stem)}, ${measureBy(period)}`,
            ]),
    details: names.filter((name) => !shown.has(name)),
    design: `${measure} under each policy${of}, ${isTrial ? trials : ''}by the g-formula in the form of nested regressions`,
    assumptions: [
      [
        'Sequential exchangeability',
        "Among units with the same recorded history, each period's treatment is as good as random, and so is loss to follow-up.",
      ],
      overlap(
        'A unit that has followed a policy so far has some chance of following it once more, and of staying uncensored.',
      ),
      ...(isTrial ? [trialsAlike] : []),
      noInterference,
    ],
    covariates: [...covariates, ...list('covariates')],
    unit: isTrial
      ? ['person-trial', 'person-trials']
      : options.unit
        ? ['unit', 'units']
        : undefined,
  };
}

export const sequenceWords = {
  about: 'The outcome under treatment policies over several periods',
  example: `--outcome y --periods '[{"treatment": "d1"}, {"covariates": ["x2"], "treatment": "d2"}]' --policies '{"never": [0, 0], "always": [1, 1]}'`,
  describe,
};
