import type { Random } from '@riesz/core';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic, type Row } from '../../data/draw';

const truth = { cost: 3, wear: 1, strain: 0.5 };
const DISCOUNT = 0.9;
const MOST_MILES = 80;
/** The load is drawn anew in each period. */
const LOADS = [0, 1, 2, 3, 4];
/** A period adds its load to the mileage, and one of these. */
const DRIFTS = [0, 1, 2, 3, 4];
const PERIODS = 3;
/** Enough periods for the mileage to reach its stationary law. */
const BURN_IN = 30;

const driven = (miles: number, load: number, drift: number): number =>
  Math.min(MOST_MILES, miles + load + drift);

const average = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

/** The chance of renewal by mileage and load, from the Bellman equation by value iteration. */
function renewalChances(): number[][] {
  let values = new Array<number>(MOST_MILES + 1).fill(0);
  const future = (miles: number, load: number): number =>
    DISCOUNT * average(DRIFTS.map((drift) => values[driven(miles, load, drift)]));
  const renewing = (): number => future(0, 0) - truth.cost;
  const advantages = (miles: number): number[] =>
    LOADS.map((load) => {
      const upkeep = (truth.wear * miles) / 10 + (truth.strain * load) / 2;
      return renewing() - (future(miles, load) - upkeep);
    });
  // Only differences between values matter, and they settle long before the values do.
  for (let sweep = 0; sweep < 60; sweep++) {
    values = values.map(
      (_, miles) => renewing() - average(advantages(miles).map((gap) => Math.log(logistic(gap)))),
    );
  }
  return values.map((_, miles) => advantages(miles).map(logistic));
}

function history(random: Random, id: number, chances: number[][]): Row[] {
  const rows: Row[] = [];
  for (let period = 1 - BURN_IN, miles = 0; period <= PERIODS; period++) {
    const load = LOADS[random.below(LOADS.length)];
    const renew = bernoulli(random, chances[miles][load]);
    if (period > 0) rows.push({ id, period, miles, load, renew });
    const drift = DRIFTS[random.below(DRIFTS.length)];
    miles = renew ? driven(0, 0, drift) : driven(miles, load, drift);
  }
  return rows;
}

export const choice: Design = {
  name: 'choice',
  description: 'Forward-looking engine renewal with two state variables, seen for three periods',
  generate(n, seed) {
    const chances = renewalChances();
    return drawUnits(n, seed, (random, id) => history(random, id, chances));
  },
  study: {
    model: 'choice',
    unit: 'id',
    time: 'period',
    action: 'renew',
    state: ['miles', 'load'],
    payoff: { cost: '-1', wear: 'miles / 10', strain: 'load / 2' },
    discount: DISCOUNT,
  },
  truth,
};
