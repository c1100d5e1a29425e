import { type Column, distinctValues, valueLabel } from '../data/column';
import type { Frame } from '../data/frame';
import { RieszError } from '../errors';
import { numberOfLabel, valueIn } from '../formula/labels';
import type { Contrast } from '../graph/model';
import { limits } from '../limits';
import { rules } from '../rules';
import { listed } from '../text';

/** A value of a treatment as formulas take it: a label, or a number. */
export type Arm = string | number;

/** How an option names an arm. */
export type ArmName = Arm | boolean;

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
  treated: rules.about(
    'The label that counts as treated, unless the labels or their stored order say',
    armRule,
  ),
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

/** Labels that say what their arm is. Of several arms, the first that matches is the reference. */
const references = [/^controls?([ _-](arm|group))?$/i, /^placebo([ _-](arm|group))?$/i];
const sides = { control: /^untreated$/i, treated: /^(treated|treatment)([ _-](arm|group))?$/i };

const matching = (arms: readonly Arm[], pattern: RegExp): Arm[] =>
  arms.filter((arm) => pattern.test(String(arm).trim()));

/** The values that a column takes: control or placebo first, then in their stored order, or else sorted. */
export function listArms(column: Column): Arm[] {
  const places = new Map(column.order?.map((label, place) => [label, place]));
  const place = (arm: Arm): number => places.get(String(arm)) ?? places.size;
  const arms = distinctValues(column)
    .map((value) => column.levels?.[value] ?? value)
    .sort((a, b) => place(a) - place(b));
  const named = references.flatMap((pattern) => matching(arms, pattern));
  return [...new Set([...named.sort((a, b) => place(a) - place(b)).slice(0, 1), ...arms])];
}

/** Whether the first of a column's arms is the reference by its name or its stored place, and not by sorting. */
export const hasReference = (column: Column): boolean =>
  column.order !== undefined ||
  references.flatMap((pattern) => matching(listArms(column), pattern)).length === 1;

/** The two sides of a binary column, if its values, its labels or their stored order say which is treated. */
export function inferContrast(column: Column): Contrast | undefined {
  const arms = listArms(column);
  if (arms.length !== 2) return undefined;
  const [untreated, one] = [0, 1].map((value) =>
    arms.find((arm) => numberOfLabel(String(arm)) === value),
  );
  if (untreated !== undefined && one !== undefined) return { treated: one, control: untreated };
  const other = (arm: Arm): Arm => arms[1 - arms.indexOf(arm)];
  const [control] = [
    ...matching(arms, sides.treated).map(other),
    ...matching(arms, sides.control),
    ...(hasReference(column) ? arms : []),
  ];
  return control === undefined ? undefined : { treated: other(control), control, isInferred: true };
}

/** The values that a discrete treatment takes, with the reference first: two or more. */
export function findArms(frame: Frame, name: string, role = 'treatment'): Arm[] {
  checkVaries(frame, name, role);
  if (
    distinctValues(frame.column(name), limits.arms).length > limits.arms &&
    isDiscrete(frame, name)
  ) {
    throw new RieszError(
      'too-large',
      `The ${role} "${name}" has over ${limits.arms} arms. Check that it is no id, or compare its arms in several studies, with "where".`,
    );
  }
  if (isDiscrete(frame, name)) return listArms(frame.column(name));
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

/** The two sides of a binary column. `key` is the option that says which is treated, where the column does not. */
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
  if (named !== undefined) {
    const treated = armNamed(frame, name, named);
    return { treated, control: arms[1 - arms.indexOf(treated)] };
  }
  const inferred = inferContrast(frame.column(name));
  if (inferred) return inferred;
  throw new RieszError(
    `ambiguous-${role}`,
    `The ${role} "${name}" has the levels ${listed(arms)}, and either could be the ${key} one. Name it with "${key}".`,
  );
}
