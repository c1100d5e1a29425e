import { createRandom } from '@riesz/core';

export const truth = { cost: 1.5, wear: 0.5 };
export const DISCOUNT = 0.9;
export const STATES = [0, 1, 2, 3, 4];

export const options = {
  unit: 'id',
  time: 't',
  action: 'a',
  state: 'x',
  payoff: { cost: '-1', wear: 'x' },
  discount: DISCOUNT,
};

export const total = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

const logistic = (index: number) => 1 / (1 + Math.exp(-index));

/** The chance of each next state. A renewal moves as state 0 does. */
export function transition(x: number, a: number, next: number): number {
  const near = (to: number) => Math.exp(-Math.abs(to - (a ? 0 : x) - 1) / 2);
  return near(next) / total(STATES, near);
}

/** The chance of renewal by state with so many periods to come, by backward induction on values. */
export function chances(toCome: number): number[] {
  let values = STATES.map(() => 0);
  for (let period = 0; ; period++) {
    const worth = (x: number, a: number) =>
      (a ? -truth.cost : -truth.wear * x) +
      DISCOUNT * total(STATES, (next) => transition(x, a, next) * values[next]);
    if (period === toCome) return STATES.map((x) => logistic(worth(x, 1) - worth(x, 0)));
    values = STATES.map((x) => Math.log(Math.exp(worth(x, 0)) + Math.exp(worth(x, 1))));
  }
}

const [first, last] = [chances(1), chances(0)];
const chanceOf = (a: number, chance: number) => (a ? chance : 1 - chance);

/** Every history of a two-period problem that starts at a uniform state, with its probability. */
export const histories = STATES.flatMap((x1) =>
  [0, 1].flatMap((a1) =>
    STATES.flatMap((x2) =>
      [0, 1].map((a2) => ({
        x1,
        a1,
        x2,
        a2,
        weight: (chanceOf(a1, first[x1]) * transition(x1, a1, x2) * chanceOf(a2, last[x2])) / 5,
      })),
    ),
  ),
);

type History = (typeof histories)[number];

/** Long rows. `label` is the state as a category, with which least squares is saturated. */
export const panelOf = (units: readonly History[]) =>
  units.flatMap(({ x1, a1, x2, a2, weight }, id) => [
    { id, t: 1, x: x1, label: `s${x1}`, a: a1, weight },
    { id, t: 2, x: x2, label: `s${x2}`, a: a2, weight },
  ]);

export function sample(n: number, seed = 1): History[] {
  const random = createRandom(seed);
  return Array.from({ length: n }, () => {
    let left = random.uniform();
    return histories.find(({ weight }) => (left -= weight) <= 0) ?? histories[0];
  });
}

/**
 * The paper's representers for the moment of `wear`, whose Δ is x. A regression within one action
 * has that action's share as a factor, and the constant after a renewal takes the mean.
 */
export function closedForms(): Record<string, (history: History) => number> {
  const a1 = ({ x1, a1: a }: History) =>
    -DISCOUNT * x1 * first[x1] * (1 - first[x1]) * (a / first[x1] - (1 - a) / (1 - first[x1]));
  const among = (test: (history: History) => boolean, value: typeof a1 = () => 1) =>
    total(histories.filter(test), (history) => history.weight * value(history));
  const a2 = STATES.map(
    (x) => -among(({ x2 }) => x2 === x, a1) / among(({ x2 }) => x2 === x) / last[x],
  );
  const [kept, renewed] = [among((one) => one.a1 === 0), among((one) => one.a1 === 1, a1)];
  return {
    kept: (history) => kept * a1(history),
    renewed: () => renewed,
    chance: ({ x2 }) => a2[x2],
  };
}
