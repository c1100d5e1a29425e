import { checkOptions, RieszError, type Rule, rules } from '@riesz/core';

export interface DidOptions {
  /** The column that identifies units. */
  readonly unit: string;
  /** The column of periods: numbers or dates. */
  readonly time: string;
  /** The column with each unit's first treated time; 0 or empty for never. */
  readonly cohort: string;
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
}

const { about, column, columns, required } = rules;

/** The rules for the options of `did`. */
export const didRules = {
  unit: about('The column that identifies units', required(column)),
  time: about('The column of periods: numbers or dates', required(column)),
  cohort: about("Each unit's first treated time; 0 or empty for never", required(column)),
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
} satisfies Record<keyof DidOptions, Rule>;

/** The options, checked and with their defaults. */
export type Settings = DidOptions & Required<Omit<DidOptions, 'cohorts'>>;

function checkRoles(settings: Settings): void {
  const roles = new Map<string, string>();
  const claim = (name: string, key: string): void => {
    const earlier = roles.get(name);
    // An earlier outcome is a covariate like any other; the current one would explain itself.
    if (!earlier || (earlier === 'outcome' && (key === 'covariates' || key === 'baseline'))) return;
    throw new RieszError(
      'invalid-option',
      `did has column "${name}" under both "${earlier}" and "${key}". Give it one of these roles.`,
    );
  };
  for (const key of ['unit', 'time', 'cohort', 'outcome'] as const) {
    claim(settings[key], key);
    roles.set(settings[key], key);
  }
  for (const key of ['covariates', 'baseline', 'timeVarying'] as const) {
    for (const name of settings[key]) claim(name, key);
  }
}

export function settingsOf(options: DidOptions): Settings {
  checkOptions('did', options, didRules);
  const { covariates = [], baseline = [], timeVarying = [] } = options;
  const { controls = 'notYet', laggedOutcome = 'covariates' } = options;
  const settings = { ...options, covariates, baseline, timeVarying, controls, laggedOutcome };
  checkRoles(settings);
  if (options.cohorts?.length === 0) {
    throw new RieszError(
      'invalid-option',
      '"cohorts" of did is empty. Name a cohort, or leave the key out to estimate them all.',
    );
  }
  return settings;
}
