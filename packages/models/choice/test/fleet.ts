import { createRandom } from '@riesz/core';

/** Rust's estimates for his group 4, and that group's monthly steps in units of 5,000 miles. */
export const rust = { cost: 10.075, wear: 2.293, discount: 0.9999 };
const STEPS = [0.3919, 0.5953, 0.0128];
const TOP = 149;

export const fleetOptions = {
  unit: 'bus',
  time: 'month',
  action: 'renew',
  state: 'state',
  payoff: { cost: '-1', wear: '0.001 * state' },
  discount: rust.discount,
};

/** The chance of renewal by state, from the Bellman equation by relative value iteration. */
export function renewalChances({ cost, wear, discount } = rust): number[] {
  let values = new Array<number>(TOP + 1).fill(0);
  let keeping = values;
  for (let sweep = 0; sweep < 1500; sweep++) {
    const future = (state: number): number =>
      STEPS.reduce((sum, chance, step) => sum + chance * values[Math.min(TOP, state + step)], 0);
    const renewing = discount * future(0) - cost;
    keeping = values.map((_, state) => discount * future(state) - 0.001 * wear * state - renewing);
    values = keeping.map((gain) => Math.log1p(Math.exp(gain)));
  }
  return keeping.map((gain) => 1 / (1 + Math.exp(gain)));
}

/** Buses that start new and are followed for Rust's 117 months. */
export function drawFleet(chances: readonly number[], buses: number, seed: number) {
  const random = createRandom(seed);
  return Array.from({ length: buses }).flatMap((_, bus) => {
    let state = 0;
    return Array.from({ length: 117 }, (_row, month) => {
      const row = { bus, month, state, renew: Number(random.uniform() < chances[state]) };
      let left = random.uniform();
      const step = Math.max(
        0,
        STEPS.findIndex((chance) => (left -= chance) < 0),
      );
      state = Math.min(TOP, (row.renew ? 0 : state) + step);
      return row;
    });
  });
}
