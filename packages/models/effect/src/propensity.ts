import { col, constant, type Formula, type Frame, isObject, RieszError, rules } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import { type Arm, type Assignment, findArms, formulaValues } from '@riesz/core/model';

/** The chance of the treated arm, as a number or a column; or one of those for each arm. */
export type Propensity = number | string | Readonly<Record<string, number | string>>;

const chanceRule = rules.either(rules.share, {
  ...rules.column,
  accepts: (value) => rules.column.accepts(value) && Number.isNaN(Number(value)),
});

export const propensityRule = rules.either(
  ...(chanceRule.choices ?? []),
  rules.record('an object with one of those for each arm', chanceRule),
);

export const propensityColumns = (propensity?: Propensity): string[] =>
  (isObject(propensity) ? Object.values(propensity) : [propensity]).filter(
    (own) => typeof own === 'string',
  );

/** Thirds may be written as 0.33. */
const ROUNDING = 0.011;

const refuse = (message: string): RieszError => new RieszError('invalid-propensity', message);

function readChance(frame: Frame, chance: number | string): Formula {
  if (typeof chance === 'number') return constant(chance);
  const values = formulaValues(col(chance), frame, 'the propensity');
  const row = values.findIndex((value) => value <= 0 || value >= 1);
  if (row < 0) return col(chance);
  throw refuse(
    `The propensity "${chance}" must lie strictly between 0 and 1, but ${frame.describeRow(row)} has ${values[row]}. Give a chance, not a percentage, and leave out with "where" any units that had no chance of an arm.`,
  );
}

function listChances(
  frame: Frame,
  cause: string,
  treated: Arm,
  propensity: Propensity,
): Map<Arm, Formula> {
  const arms = findArms(frame, cause);
  if (typeof propensity !== 'object' && arms.length === 2) {
    const chance = readChance(frame, propensity);
    return new Map(
      arms.map((arm) => [
        arm,
        String(arm) === String(treated) ? chance : constant(1).minus(chance),
      ]),
    );
  }
  const given = new Map(typeof propensity === 'object' ? Object.entries(propensity) : []);
  if (given.size !== arms.length || !arms.every((arm) => given.has(String(arm)))) {
    throw refuse(
      `"${cause}" has the arms ${listed(arms)}, so "propensity" must give the chance of each and of no other, as in { ${arms.map((arm) => `"${arm}": ${(1 / arms.length).toFixed(3)}`).join(', ')} }.`,
    );
  }
  const chances = arms.map((arm) => readChance(frame, given.get(String(arm)) ?? NaN));
  const whole = chances.reduce((all, own) => all.plus(own));
  const totals = formulaValues(whole, frame, 'the propensity');
  const row = totals.findIndex((total) => Math.abs(total - 1) > ROUNDING);
  if (row < 0) return new Map(arms.map((arm, k) => [arm, chances[k].over(whole)]));
  throw refuse(
    `The arms' chances in "propensity" must sum to 1, but they sum to ${Number(totals[row].toPrecision(6))} at ${frame.describeRow(row)}. Correct them.`,
  );
}

/** A randomised treatment, with the weights that its known chances give. */
export interface Design {
  readonly assignment: Assignment;
  /** The representer that takes an arm's units to everyone. */
  toAll(arm: Arm): Formula;
  /** That which takes them to another arm's, in a regression on their own arm. */
  toArm(arm: Arm, target: Arm): Formula;
}

/**
 * Inverse probability weights, each scaled to a mean of one as Hájek's are. The errors are then
 * those of the arms' sizes as they fell, and not as they were expected to.
 */
export function knownDesign(
  frame: Frame,
  cause: string,
  treated: Arm,
  propensity?: Propensity,
  weights: readonly string[] = [],
): Design | undefined {
  if (propensity === undefined) return undefined;
  const chances = listChances(frame, cause, treated, propensity);
  const chanceOf = (arm: Arm): Formula => chances.get(arm) ?? constant(NaN);
  const member = (arm: Arm): Formula => col(cause).eq(arm);
  const totalOf = (formula: Formula): number => {
    const weighted = weights.reduce((own, name) => own.times(col(name)), formula);
    // Rows with a gap are yet to be dropped or refused.
    return formulaValues(weighted, frame, 'the propensity').reduce(
      (all, own) => all + (own || 0),
      0,
    );
  };
  const scaled = (weight: Formula, over: Formula): Formula =>
    weight.times(totalOf(over) / totalOf(weight.times(over)) || 1);
  return {
    assignment: {
      treatment: cause,
      arms: [...chances].map(([arm, chance]) => ({ arm, chance })),
    },
    toAll: (arm) => scaled(member(arm).over(chanceOf(arm)), constant(1)),
    toArm: (arm, target) => scaled(chanceOf(target).over(chanceOf(arm)), member(arm)),
  };
}
