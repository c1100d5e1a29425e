import { checkOptions, type FormulaLike, RieszError, type Rule, rules } from '@riesz/core';
import { conditionRule, levelsRule } from '@riesz/core/model';

export interface DidOptions {
  /** The column that identifies units. Without it the rows are repeated cross-sections. */
  readonly unit?: string;
  /** The column of periods: numbers or dates. */
  readonly time: string;
  /** The column with each unit's first treated time; 0 or empty for never. */
  readonly cohort?: string;
  readonly outcome: string;
  /** Read at the cohort's base period. */
  readonly covariates?: readonly string[];
  /** Read at the panel's first period. */
  readonly baseline?: readonly string[];
  /** Read at the base period and the current one. Treatment may move them. */
  readonly timeVarying?: readonly string[];
  /** Default `notYet`. */
  readonly controls?: 'notYet' | 'never';
  /** What the base period's outcome helps to predict. Default `covariates`. */
  readonly laggedOutcome?: 'covariates' | 'trend' | 'none';
  /** The cohorts to estimate; all by default. A date is given as text. */
  readonly cohorts?: readonly (number | string)[];
  /** In place of `cohort`: a column or condition that is 1 on treated rows and 0 on the others. */
  readonly treatment?: FormulaLike;
  /** In place of either: the column with each row's amount. A cohort is then the time of its first change. */
  readonly dose?: string;
  /** The doses at which to give the effect. By default each level, or round ones of a continuous dose. */
  readonly at?: readonly number[];
  /** With `treatment` or `dose`: the column, such as a state, whose rows adopt together, and the default cluster. Default `unit`. */
  readonly group?: string;
  /** With a `treatment` that switches on and off: estimate the effects of the first switch. */
  readonly firstSwitch?: boolean;
  /** For triple differences: a column or condition that is 1 for those whom the policy covers. */
  readonly eligible?: FormulaLike;
  /** How many periods before treatment a cohort may already respond. Default 0. */
  readonly anticipation?: number;
  /** What a placebo is compared with: the cohort's base period (default), or the period before. */
  readonly base?: 'universal' | 'varying';
  /** Keeps in the event study only the cohorts that are followed to this event time. */
  readonly balance?: number;
  /** The first and last event times to estimate. */
  readonly window?: readonly number[];
  /** In cross-sections, whose effect it is: the cohort's rows of both periods (default), or of the current one. */
  readonly composition?: 'pooled' | 'current';
}

const { about, column, columns, required } = rules;

const eventTimes = rules.list('two event times, the first and the last', rules.number);
const windowRule: Rule = {
  ...eventTimes,
  accepts: (value) => eventTimes.accepts(value) && (value as number[]).length === 2,
  schema: { ...eventTimes.schema, minItems: 2, maxItems: 2 },
};

/** The rules for the options of `did`. */
export const didRules = {
  unit: about('The column that identifies units; none for repeated cross-sections', column),
  time: about('The column of periods: numbers or dates', required(column)),
  cohort: about("Each unit's first treated time; 0 or empty for never", column),
  outcome: about('The outcome column', required(column)),
  covariates: about('Covariates read at the base period', columns),
  baseline: about("Covariates read at the panel's first period", columns),
  timeVarying: about('Covariates that treatment may move, read at both periods', columns),
  controls: about(
    'Compare with units not yet treated (default), or only with those never treated',
    rules.oneOf('notYet', 'never'),
  ),
  laggedOutcome: about(
    'What the base outcome predicts: the time-varying covariates (default), the trend too, or nothing',
    rules.oneOf('covariates', 'trend', 'none'),
  ),
  cohorts: about(
    'The cohorts to estimate; all by default',
    rules.list('a list of first treated times', rules.either(rules.number, rules.text)),
  ),
  treatment: about('In place of the cohort: 1 on treated rows and 0 on the others', conditionRule),
  group: about(
    'With a treatment or a dose: the column, such as a state, whose rows adopt together; the default cluster',
    column,
  ),
  firstSwitch: about(
    'Estimate the effects of the first switch of a treatment that goes on and off',
    rules.flag,
  ),
  eligible: about('For triple differences: 1 for those whom the policy covers', conditionRule),
  anticipation: about(
    'How many periods before treatment a cohort may already respond',
    rules.whole(0),
  ),
  base: about(
    "Compare a placebo period with the cohort's base period (default), or with the period before",
    rules.oneOf('universal', 'varying'),
  ),
  balance: about(
    'Keep in the event study only the cohorts that are followed to this event time',
    rules.nonNegative,
  ),
  window: about('The first and last event times to estimate', windowRule),
  composition: about(
    "In cross-sections, average over the cohort's rows of both periods (default), or of the current one",
    rules.oneOf('pooled', 'current'),
  ),
  dose: about("In place of the cohort or a treatment: each row's amount, with 0 for none", column),
  at: about(
    'The doses at which to give the effect; by default each level, or round ones',
    levelsRule('doses', rules.number),
  ),
} satisfies Record<keyof DidOptions, Rule>;

const defaults = {
  covariates: [],
  baseline: [],
  timeVarying: [],
  controls: 'notYet',
  laggedOutcome: 'covariates',
  anticipation: 0,
  base: 'universal',
  window: [-Infinity, Infinity],
} as const;

/** The options, checked and with their defaults. */
export type Settings = DidOptions & Required<Pick<DidOptions, keyof typeof defaults>>;

export const DOSE_BY_ROW =
  'A dose is each row\'s own amount. If yours is the same before treatment as after, compute one under "columns", such as "if(cohort > 0 and time >= cohort, amount, 0)".';

function refuse(message: string): never {
  throw new RieszError('invalid-option', message);
}

function checkRoles(settings: Settings): void {
  const roles = new Map<string, string>();
  const claim = (name: string, key: string): void => {
    const earlier = roles.get(name);
    // An earlier outcome is a covariate like any other; the current one would explain itself.
    const lagged = settings.unit !== undefined && (key === 'covariates' || key === 'baseline');
    if (!earlier || (earlier === 'outcome' && lagged)) return;
    refuse(
      `did has column "${name}" under both "${earlier}" and "${key}". Give it one of these roles.`,
    );
  };
  for (const key of [
    'unit',
    'time',
    'cohort',
    'treatment',
    'dose',
    'eligible',
    'outcome',
  ] as const) {
    const name = settings[key];
    if (typeof name !== 'string') continue;
    claim(name, key);
    roles.set(name, key);
  }
  for (const key of ['covariates', 'baseline', 'timeVarying'] as const) {
    for (const name of settings[key]) claim(name, key);
  }
}

function checkDose({ unit, cohort, treatment, dose, at }: Settings): void {
  if (dose !== undefined && (cohort ?? treatment) !== undefined) {
    refuse(
      `"dose" of did finds the cohorts itself, so leave "${cohort === undefined ? 'treatment' : 'cohort'}" out. ${DOSE_BY_ROW}`,
    );
  }
  if (at && (dose === undefined || unit === undefined))
    refuse('"at" of did names doses in a panel. Give "dose" and "unit", or leave it out.');
}

function checkAdoption({ unit, cohort, treatment, dose, group, firstSwitch }: Settings): void {
  if ((cohort ?? treatment ?? dose) === undefined)
    refuse(
      'did needs "cohort", the first treated time, or "treatment", which is 1 on treated rows, or "dose", their amount.',
    );
  if (cohort !== undefined && (firstSwitch || group !== undefined)) {
    refuse(
      `"${firstSwitch ? 'firstSwitch' : 'group'}" of did finds the cohorts from "treatment". Name that column, and leave "cohort" out.`,
    );
  }
  if ((cohort ?? unit ?? group) === undefined) {
    refuse(
      `In cross-sections, "${dose === undefined ? 'treatment' : 'dose'}" does not say which untreated rows belong to a cohort that is treated later. Name in "group" the column whose rows adopt together, such as a state; or give "cohort", or for a panel "unit".`,
    );
  }
}

function checkShape({ unit, composition, baseline, timeVarying, laggedOutcome }: Settings): void {
  if (unit !== undefined && composition)
    refuse(
      '"composition" of did is for repeated cross-sections. Leave it out, or leave out "unit".',
    );
  const followsUnits =
    (baseline.length > 0 && 'baseline') ||
    (timeVarying.length > 0 && 'timeVarying') ||
    (laggedOutcome === 'trend' && 'laggedOutcome');
  if (unit === undefined && followsUnits) {
    refuse(
      `"${followsUnits}" of did reads a unit in two periods, and so needs "unit". For repeated cross-sections, use "covariates" that treatment does not move.`,
    );
  }
}

export function readOptions(options: DidOptions): Settings {
  checkOptions('did', options, didRules);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings: Settings = { ...options, ...defaults, ...Object.fromEntries(given) };
  checkRoles(settings);
  checkDose(settings);
  checkAdoption(settings);
  checkShape(settings);
  if (settings.cohorts?.length === 0)
    refuse('"cohorts" of did is empty. Name a cohort, or leave the key out to estimate them all.');
  const [first, last] = settings.window;
  if (last < Math.max(first, 0)) {
    refuse(
      `"window" of did runs from ${first} to ${last}, and so holds no treated period. Give the first event time and then the last, such as [-3, 3].`,
    );
  }
  return settings;
}
