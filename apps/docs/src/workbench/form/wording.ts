import type { Rule } from '@riesz/core';

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `timeVarying` as "Time varying". */
export const labelOf = (key: string): string =>
  capitalised(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

/** What one item of a list is called: `policies` has "Policy". */
export const singularOf = (label: string): string => label.replace(/ies$/, 'y').replace(/s$/, '');

export const helpOf = ({ schema, expected }: Rule): string =>
  String(schema.description ?? capitalised(expected));

/** For an option with several forms, what each is called, in the order of the rule's choices. */
const forms = new Map([
  ['periods', ['Wide data: columns for each period', 'Long data: a row for each period']],
  ['policies', ['A formula for each period', 'One formula for all periods']],
  ['outcomes', ['By their columns', 'With names of your own']],
  ['terms', ['A formula in the treatments', 'A value for each policy']],
  ['waves', ['Seen when its columns are', 'Seen when a formula holds']],
  ['learner', ['By name', 'With options, as JSON']],
  ['heterogeneity', ['On or off', 'With settings']],
  ['rule', ['On or off', 'With settings']],
  ['cost', ['One cost', 'A cost for each arm']],
  ['sensitivity', ['On or off', 'With settings']],
]);

export const formOf = (key: string, at: number, rule: Rule): string =>
  forms.get(key)?.[at] ?? capitalised(rule.expected);

/** The name of each model in the form, and its page. Any other goes by its key. */
export const modelPages: ReadonlyMap<string, { title: string; page: string }> = new Map(
  Object.entries({
    effect: { title: 'Treatment effect', page: 'effect' },
    slope: { title: 'Continuous treatment', page: 'slope' },
    curve: { title: 'Dose-response curve', page: 'curve' },
    quantile: { title: 'Quantile effects', page: 'quantiles' },
    partiallyLinear: { title: 'Partially linear', page: 'partially-linear' },
    surrogate: { title: 'Surrogates', page: 'surrogate' },
    attrition: { title: 'Attrition', page: 'attrition' },
    sequence: { title: 'Treatments over time', page: 'sequence' },
    survival: { title: 'Time to an event', page: 'survival' },
    mediation: { title: 'Mediation', page: 'mediation' },
    frontDoor: { title: 'Front door', page: 'front-door' },
    did: { title: 'Difference-in-differences', page: 'did' },
    choice: { title: 'Dynamic choice', page: 'choice' },
    iv: { title: 'Instruments', page: 'iv' },
    proximal: { title: 'Negative controls', page: 'proximal' },
    proximalLongTerm: { title: 'Negative controls, long term', page: 'proximal' },
    custom: { title: 'Your own estimand', page: 'custom' },
  }),
);
