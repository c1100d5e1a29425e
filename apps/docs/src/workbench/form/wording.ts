import type { Rule } from '@riesz/core';

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `timeVarying` as "Time varying". */
export const labelOf = (key: string): string =>
  capitalised(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

/** What one item of a list is called: `policies` has "Policy". */
export const singularOf = (label: string): string => label.replace(/ies$/, 'y').replace(/s$/, '');

/** Help for the options of reading, whose rules carry none. */
const readingHelp = new Map([
  ['sheet', 'The sheet of a workbook, by name or counted from 1'],
  ['headerLine', 'The line or row that holds the column names, counted from 1'],
  ['delimiter', 'The character between cells, such as ; or "\\t"'],
  ['decimal', 'The decimal mark'],
  ['dateOrder', 'The order of day, month and year in dates such as 01/02/2004'],
  ['timeZone', 'The clock on which times with a zone are read, such as Europe/Berlin'],
  ['missingValues', 'Further words and numbers that mean a missing value, such as -999'],
  ['verbatim', 'Columns of labels to take as written, so that NA is a label'],
  ['valueLabels', 'Whether a Stata column with value labels is read as its labels or its codes'],
]);

export const helpOf = (key: string, { schema, expected }: Rule): string =>
  String(schema.description ?? readingHelp.get(key) ?? capitalised(expected));

/** For an option with several forms, what each is called, in the order of the rule's choices. */
const forms = new Map([
  ['periods', ['Wide data: columns for each period', 'Long data: a row for each period']],
  ['policies', ['A formula for each period', 'One formula for all periods']],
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
