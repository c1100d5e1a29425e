import type { Rule } from '@riesz/core';

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The keys that users know by other words. */
const labels = new Map([
  ['heterogeneity', 'Who benefits'],
  ['derived', 'Derived estimates'],
  ['followUp', 'Follow-up'],
]);

/** `timeVarying` as "Time varying". */
export const labelOf = (key: string): string =>
  labels.get(key) ?? capitalised(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

/** A field's whole name, with that of the entry that holds it. */
export const fieldLabel = (key: string, within?: string): string =>
  within ? `${within}: ${labelOf(key)}` : labelOf(key);

/** An entry's key in the study, and its whole name in the form. */
interface Named {
  key: string;
  label: string;
}

const isItem = ({ label }: Named): boolean => /\d$/.test(label);

/** What one item of a list is called: `policies` has "Policy", and the list inside that "Formula". */
export const itemNoun = (list: Named): string =>
  isItem(list) ? 'Formula' : labelOf(list.key).replace(/ies$/, 'y').replace(/s$/, '');

export const itemLabel = (list: Named, at: number): string =>
  `${isItem(list) ? `${list.label}: ` : ''}${itemNoun(list)} ${at + 1}`;

export const optionOf = (text: string): string =>
  text === 'true' ? 'On' : text === 'false' ? 'Off' : text;

/** An option's help, without the part on how to write it in JSON. */
export const helpOf = ({ schema, expected }: Rule): string =>
  String(schema.description ?? capitalised(expected)).replace(/: true, or an object.*/, '');

/** For an option with several forms, what each is called, in the order of the rule's choices. */
const forms = new Map([
  ['periods', ['Wide data: columns for each period', 'Long data: a row for each period']],
  ['policies', ['A formula for each period', 'One formula for all periods']],
  ['outcomes', ['By their columns', 'With names of your own']],
  ['an item of outcomes', ['A column', 'A ratio of means']],
  ['propensity', ['One chance', 'A column', 'One for each arm']],
  ['terms', ['A formula in the treatments', 'A value for each policy']],
  ['waves', ['Seen when its columns are', 'Seen when a formula holds']],
  ['learner', ['By name', 'With options, as JSON']],
  ['heterogeneity', ['On or off', 'With settings']],
  ['rule', ['On or off', 'With settings']],
  ['cost', ['One cost', 'A cost for each arm']],
  ['sensitivity', ['On or off', 'With settings']],
]);

export function formOf(place: Named, at: number, rule: Rule): string {
  const ofItem = isItem(place) ? forms.get(`an item of ${place.key}`) : undefined;
  return (ofItem ?? forms.get(place.key))?.[at] ?? capitalised(rule.expected);
}

/** What stands in an empty box, where the help does not show how to write it. */
export const examples: ReadonlyMap<string, string> = new Map([
  ['specifications', 'Blank for the study as it is, or { "covariates": ["age"] }'],
]);

/** The name of each model in the form, and its page. Any other goes by its key. */
export const modelPages: ReadonlyMap<string, { title: string; page: string }> = new Map(
  Object.entries({
    effect: { title: 'Treatment effect', page: 'effect' },
    slope: { title: 'Continuous treatment', page: 'doses' },
    curve: { title: 'Dose-response curve', page: 'doses' },
    quantile: { title: 'Quantile effects', page: 'quantiles' },
    partiallyLinear: { title: 'Partially linear', page: 'doses' },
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
