import type { Random } from '@riesz/core';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic, meanWhere, normals, numbers } from '../../data/draw';
import { positive } from '../links';
import { covariates, expectation, propensity } from './population';

const HORIZON = 5;

/** The rates of the event and of the competing one. Those who get treated are the sicker. */
const rates = ([a, b, c]: readonly number[], d: number): [number, number] => [
  0.035 * Math.exp(0.8 * Math.abs(a) + 0.7 * positive(b) - 0.5 * d),
  0.03 * Math.exp(0.6 * positive(c) + 0.3 * d),
];

const lossRate = ([a, b]: readonly number[], d: number): number =>
  0.03 * Math.exp(0.6 * Math.abs(a) + 0.8 * positive(b) - 0.4 * d);

/** A patient's exit. Under a `forced` treatment nobody is lost before the study ends. */
export function patientExit(
  random: Random,
  forced?: number,
): { x: number[]; d: number; time: number; status: number } {
  const x = normals(random, 3);
  const chosen = bernoulli(random, propensity(x));
  const d = forced ?? chosen;
  const wait = (rate: number): number => -Math.log1p(-random.uniform()) / rate;
  const lost = wait(lossRate(x, d));
  const waits = [
    Math.min(forced === undefined ? lost : Infinity, 2 * HORIZON),
    ...rates(x, d).map(wait),
  ];
  const time = Math.min(...waits);
  return { x, d, time, status: waits.indexOf(time) };
}

type Surface = (x: readonly number[]) => number;

/** The sum over the covariates, of which the second and third matter only by their signs. */
const total = (of: Surface): number =>
  expectation((a) => of([a, -1, -1]) + of([a, -1, 1]) + of([a, 1, -1]) + of([a, 1, 1]));

/** The mean of the event's rate to a power, times the time at risk: 1 gives the risk, 0 the restricted mean. */
function integrate(d: number, power: number, weight: Surface = () => 1): number {
  const given: Surface = (x) => {
    const [own, other] = rates(x, d);
    return (own ** power * -Math.expm1(-HORIZON * (own + other))) / (own + other);
  };
  return total((x) => weight(x) * given(x)) / total(weight);
}

function truthAmong(weight?: Surface): Design['truth'] {
  const [control, treated] = [0, 1].map((d) => integrate(d, 1, weight));
  return {
    'treated,time=5': treated,
    'control,time=5': control,
    'effect,time=5': treated - control,
    'restricted mean effect,time=5': integrate(1, 0, weight) - integrate(0, 0, weight),
  };
}

export const timeToEvent: Design = {
  name: 'time-to-event',
  description: 'A treatment at baseline, with informative censoring and a competing event',
  generate: (n, seed) => drawUnits(n, seed, (random) => patientExit(random)),
  study: {
    model: 'survival',
    time: 'time',
    event: 'status == 1',
    competing: 'status == 2',
    treatment: 'd',
    covariates,
    times: [HORIZON],
  },
  truth: truthAmong(),
  // The share of each arm that is seen to have the event.
  naive(data) {
    const [time, status, d] = ['time', 'status', 'd'].map((name) => numbers(data, name));
    const events = status.map((cause, row) => Number(cause === 1 && time[row] <= HORIZON));
    const [low, high] = [0, 1].map((arm) => meanWhere(events, (row) => d[row] === arm));
    return { 'treated,time=5': high, 'control,time=5': low, 'effect,time=5': high - low };
  },
};

export const timeToEventOnTreated: Design = {
  ...timeToEvent,
  name: 'time-to-event-treated',
  description: 'The population of "time-to-event", and the risks among its treated',
  study: { ...timeToEvent.study, target: 'treated' },
  truth: truthAmong(propensity),
};

/** The treated enter later, as do those with a low second covariate. Whoever has an event first is never seen. */
function entrant(random: Random): ReturnType<typeof patientExit> & { entry: number } {
  const { x, d } = patientExit(random);
  const entry = bernoulli(random, 0.3 + 0.4 * d) * (4 - positive(x[1])) * random.uniform();
  const wait = (rate: number): number => -Math.log1p(-random.uniform()) / rate;
  const waits = [Math.min(entry + wait(lossRate(x, d)), 2 * HORIZON), ...rates(x, d).map(wait)];
  const time = Math.min(...waits);
  return time > entry ? { x, d, entry, time, status: waits.indexOf(time) } : entrant(random);
}

export const delayedEntry: Design = {
  ...timeToEvent,
  name: 'delayed-entry',
  description: 'A treatment at baseline, in a cohort that the treated enter later',
  generate: (n, seed) => drawUnits(n, seed, entrant),
  study: { ...timeToEvent.study, entry: 'entry' },
};

const MONTHS = 12;
type Month = Record<'month' | 'frail' | 'marker' | 'd' | 'seen' | 'died' | 'relapsed', number>;

const marker = (frail: number, last: number, noise: number): number =>
  0.5 * frail - 0.4 * last + noise;
const deathChance = (frail: number, level: number): number =>
  logistic(-4.4 + 0.6 * frail + 0.5 * level);
const relapseChance = (frail: number, level: number, d: number): number =>
  logistic(-4.3 + frail + 0.8 * Math.max(level, 0) + 0.5 * positive(level) - 0.4 * d);

/** A patient's months. Treatment persists, but a high marker starts it and a low one stops it. */
export function patientMonths(random: Random, forced?: number): Month[] {
  const frail = bernoulli(random, 0.5);
  const months: Month[] = [];
  for (let [month, d] = [1, 0]; month <= MONTHS; month++) {
    const level = marker(frail, d, random.normal());
    const habit = month === 1 ? 1.6 * frail - 1 : 7 * d - 3.7;
    d = forced ?? bernoulli(random, logistic(habit + 0.7 * Math.tanh(level)));
    const seen = forced === undefined ? bernoulli(random, 0.99 - 0.04 * positive(level - 0.5)) : 1;
    const died = seen ? bernoulli(random, deathChance(frail, level)) : NaN;
    const relapsed = seen ? (1 - died) * bernoulli(random, relapseChance(frail, level, d)) : NaN;
    months.push({ month, frail, marker: level, d, seen, died, relapsed });
    if (died + relapsed !== 0) break;
  }
  return months;
}

/** The risk of relapse by a month under a constant treatment. Given frailty, the months are independent. */
function relapseRisk(d: number, horizon: number): number {
  const risks = [0, 1].map((frail) => {
    const [first, later] = [0, d].map((last) => {
      const alive = (z: number): number => 1 - deathChance(frail, marker(frail, last, z));
      const relapse = expectation(
        (z) => alive(z) * relapseChance(frail, marker(frail, last, z), d),
      );
      return { relapse, free: expectation(alive) - relapse };
    });
    return (
      first.relapse +
      (first.free * later.relapse * (1 - later.free ** (horizon - 1))) / (1 - later.free)
    );
  });
  return (risks[0] + risks[1]) / 2;
}

const [never, always] = [0, 1].map((d) => relapseRisk(d, MONTHS));

export const twelvePeriods: Design = {
  name: 'twelve-periods',
  description:
    'The risk of relapse over twelve periods, with informative censoring and competing deaths',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => patientMonths(random).map((month) => ({ id, ...month }))),
  study: {
    model: 'sequence',
    unit: 'id',
    time: 'month',
    covariates: ['frail'],
    periods: {
      covariates: ['marker'],
      treatment: 'd',
      observed: 'seen',
      competing: 'died',
      event: 'relapsed',
    },
    policies: { never: '0', always: '1' },
  },
  truth: {
    never,
    always,
    'always - never': always - never,
    'always - never,period=6': relapseRisk(1, 6) - relapseRisk(0, 6),
  },
  // One hazard for the months on each treatment, with deaths as censoring.
  naive(data) {
    const [d, relapsed] = ['d', 'relapsed'].map((name) => numbers(data, name));
    const [low, high] = [0, 1].map(
      (arm) =>
        1 - (1 - meanWhere(relapsed, (row) => d[row] === arm && relapsed[row] >= 0)) ** MONTHS,
    );
    return { never: low, always: high, 'always - never': high - low };
  },
};
