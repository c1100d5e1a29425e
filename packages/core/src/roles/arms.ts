import { distinctValues, valueLabel } from '../data/column';
import type { Frame } from '../data/frame';
import { RieszError } from '../errors';
import { numberOfLabel, valueIn } from '../formula/labels';
import { rules } from '../rules';
import { listed } from '../text';

/** A value of a treatment as formulas take it: a label, or a number. */
export type Arm = string | number;

/** How an option names an arm. */
export type ArmName = Arm | boolean;

export interface Contrast {
  readonly treated: Arm;
  readonly control: Arm;
}

/** A numeric column with more values than this is a dose, not a set of arms. */
const mostArms = 10;

export const armRule = rules.rule(
  'a label, a number, true or false',
  (value) => rules.text.accepts(value) || rules.number.accepts(value) || rules.flag.accepts(value),
  { type: ['string', 'number', 'boolean'] },
);

/** The rules for the keys that name a binary treatment. */
export const treatmentRules = {
  treatment: rules.required(
    rules.about('The treatment: 0 and 1, true and false, or two labels', rules.column),
  ),
  treated: rules.about('The label that counts as treated, unless it is 1, true or yes', armRule),
};

/** Refuses a column that takes fewer than two values. */
export function checkVaries(frame: Frame, name: string, role = 'treatment'): void {
  const column = frame.column(name);
  const [first, second] = distinctValues(column, 1);
  if (second !== undefined) return;
  const state =
    first === undefined
      ? 'is missing on every row'
      : `has the one level "${valueLabel(column, first)}"`;
  throw new RieszError(
    `constant-${role}`,
    `The ${role} "${name}" ${state}, so there is nothing to compare. Check that it is the column you mean, and that "where" or missing values have not removed its other levels.`,
  );
}

/** Whether a column is a category, or has few enough values to be read as one. */
export function isDiscrete(frame: Frame, name: string): boolean {
  const column = frame.column(name);
  return column.levels !== undefined || distinctValues(column, mostArms).length <= mostArms;
}

/** Refuses a treatment that nothing can have a slope in. */
export function checkDose(frame: Frame, name: string, remedy: string): void {
  checkVaries(frame, name);
  const column = frame.column(name);
  if (!column.levels && distinctValues(column, 2).length > 2) return;
  throw new RieszError(
    'discrete-treatment',
    `The treatment "${name}" ${column.levels ? 'is a category' : 'takes only two values'}, so it is not continuous. ${remedy}`,
  );
}

/** The values that a discrete treatment takes, in order: two or more. */
export function findArms(frame: Frame, name: string, role = 'treatment'): Arm[] {
  checkVaries(frame, name, role);
  const column = frame.column(name);
  if (isDiscrete(frame, name))
    return distinctValues(column).map((value) => column.levels?.[value] ?? value);
  throw new RieszError(
    `continuous-${role}`,
    `The ${role} "${name}" takes more than ${mostArms} values, too many for arms. ` +
      (role === 'treatment'
        ? 'For a dose use the curve or slope model; if the numbers are codes, list the column under "categorical".'
        : 'Recode it to two values, or use the iv model.'),
  );
}

/** The arm that an option names. */
export function armNamed(frame: Frame, name: string, wanted: ArmName): Arm {
  const column = frame.column(name);
  const value = valueIn(name, column, typeof wanted === 'boolean' ? Number(wanted) : wanted);
  if (column.values.includes(value)) return column.levels?.[value] ?? value;
  throw new RieszError(
    'unknown-level',
    `No row has ${JSON.stringify(wanted)} in "${name}". Its levels are ${listed(findArms(frame, name))}.`,
  );
}

/** The two sides of a binary column. Which is treated is never guessed: `key` is the option that says. */
export function findContrast(
  frame: Frame,
  name: string,
  named: ArmName | undefined,
  { role = 'treatment', key = 'treated' } = {},
): Contrast {
  const arms = findArms(frame, name, role);
  if (arms.length > 2) {
    throw new RieszError(
      `non-binary-${role}`,
      `The ${role} "${name}" has the levels ${listed(arms)}, where two are needed. Keep two of them with "where".`,
    );
  }
  const standingFor = (value: number): Arm | undefined =>
    arms.find((arm) => numberOfLabel(String(arm)) === value);
  const usual = standingFor(0) === undefined ? undefined : standingFor(1);
  const treated = named === undefined ? usual : armNamed(frame, name, named);
  if (treated !== undefined) return { treated, control: arms[1 - arms.indexOf(treated)] };
  throw new RieszError(
    `ambiguous-${role}`,
    `The ${role} "${name}" has the levels ${listed(arms)}, and either could be the ${key} one. Name it with "${key}".`,
  );
}
