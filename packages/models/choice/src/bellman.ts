import {
  col,
  type Column,
  custom,
  type Formula,
  type Frame,
  gather,
  type Mean,
  mean,
  param,
  positionsWhere,
  type Prepared,
} from '@riesz/core';
import { orthonormalise } from '@riesz/core/matrix';
import { expand } from './basis';
import { next, nextPayoffOf, now, payoffOf } from './columns';
import type { ChoiceOptions } from './options';

/** Each function is a parameter and a moment, so the cost grows with the square of their number. */
const MOST_FUNCTIONS = 40;
const ROWS_PER_FUNCTION = 20;
/** A lower degree cannot follow the bend in the value of keeping. */
const DEGREES = { least: 4, most: 8 };

export type Solved = Pick<Prepared, 'frame' | 'estimand'>;

/** Functions of the state, on the pairs' first periods and then their second. */
interface Bases {
  /** Curves in the variable that a renewal resets, one set for each cell of the persistent ones. */
  readonly future: Float64Array[];
  /** Each cell's indicator. */
  readonly renewed: Float64Array[];
}

/** With several variables that a renewal resets, the data leave corners empty and the equation has no stable solution. */
function chooseBases(
  frame: Frame,
  options: ChoiceOptions,
  states: readonly string[],
): Bases | undefined {
  const { action, persistent = [] } = options;
  const inBoth = (name: string): Column => {
    const values = new Float64Array(2 * frame.length);
    [now, next].forEach((period, k) =>
      values.set(frame.column(period(name)).values, k * frame.length),
    );
    return { ...frame.column(now(name)), values };
  };
  const reset = states.filter((name) => !persistent.includes(name)).map(inBoth);
  const lasting = persistent.map(inBoth);
  const keys = Array.from({ length: 2 * frame.length }, (_, i) =>
    lasting.map(({ values }) => values[i]).join(),
  );
  const cells = [...new Set(keys)];
  const degree = Math.min(DEGREES.most, Math.floor(MOST_FUNCTIONS / cells.length) - 1);
  if (reset.length !== 1 || degree < DEGREES.least) return undefined;

  const actions = frame.column(now(action)).values;
  const bases: Bases = { future: [], renewed: [] };
  for (const cell of cells) {
    const points = positionsWhere(keys.length, (i) => keys[i] === cell);
    const [keepers, renewers] = [0, 1].map((own) => points.filter((i) => actions[i] === own));
    const most = Math.min(MOST_FUNCTIONS / cells.length, keepers.length / ROWS_PER_FUNCTION);
    if (renewers.length === 0 || most < DEGREES.least + 1) return undefined;
    if (reset[0].levels && new Set(gather(reset[0].values, points)).size > most) return undefined;
    const functions = expand(reset[0], points, Math.min(degree, Math.floor(most) - 1));
    const shares = new Float64Array(keys.length);
    for (const i of keepers) shares[i] = 1 / keepers.length;
    bases.future.push(...orthonormalise(functions, shares, 1e-12));
    bases.renewed.push(functions[0]);
  }
  return bases;
}

const combination = (parameters: readonly string[], column: (name: string) => string): Formula =>
  parameters
    .map((name) => param(name).times(col(column(name))))
    .reduce((all, term) => all.plus(term));

/**
 * The moments of a stationary problem, in which the chance of renewal is the model's own in both
 * periods. The future's part in the choice is a sum of basis functions, whose coefficients make Hotz
 * and Miller's equation hold on average along each of them (Galerkin's method). The next states are
 * those observed, so the standard errors allow for the law of motion being estimated.
 * Nothing, if the data cannot carry enough functions.
 */
export function bellmanMoments(
  frame: Frame,
  options: ChoiceOptions,
  states: readonly string[],
): Solved | undefined {
  const { action, payoff, discount } = options;
  const bases = chooseBases(frame, options, states);
  if (!bases) return undefined;
  const payoffs = Object.keys(payoff);
  const [futures, renewals] = (['future', 'renewed'] as const).map((key) =>
    bases[key].map((_, k) => `${key}[${k + 1}]`),
  );
  const functions = [...bases.future, ...bases.renewed];
  const columns = [...futures, ...renewals].flatMap((name, k) => [
    [now(name), { values: functions[k].slice(0, frame.length) }] as const,
    [next(name), { values: functions[k].slice(frame.length) }] as const,
  ]);

  const [future, renewed] = [combination(futures, now), combination(renewals, now)];
  const chance = combination(payoffs, payoffOf).plus(future).logistic();
  const value = combination(payoffs, nextPayoffOf)
    .plus(combination(futures, next))
    .logistic()
    .log()
    .negate();
  const along = (names: readonly string[], gap: Formula, choice: number): Mean[] =>
    names.map((name) => mean(col(now(name)).times(gap), { among: col(now(action)).eq(choice) }));
  const estimand = custom({
    // At even odds the future hardly counts, so the first Newton steps are stable.
    parameters: Object.fromEntries([...payoffs, ...futures, ...renewals].map((name) => [name, 0])),
    moments: [
      ...payoffs.map((name) => mean(col(payoffOf(name)).times(col(now(action)).minus(chance)))),
      ...along(futures, future.minus(renewed.minus(value).times(discount)), 0),
      ...along(renewals, renewed.minus(value), 1),
    ],
    estimates: payoffs,
  });
  return { frame: frame.with(columns), estimand };
}
