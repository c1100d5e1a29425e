import type { Random } from '@riesz/core';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic, meanWhere, numbers } from '../../data/draw';
import { positive } from '../links';
import { expectation } from './population';

const [MONTHS, FOLLOW_UP] = [6, 3];
type Month = Record<'month' | 'frail' | 'marker' | 'eligible' | 'd' | 'seen' | 'died', number>;

const marker = (frail: number, last: number, noise: number): number =>
  0.5 * frail - 0.4 * last + noise;
/** Both ends of the marker are dangerous, and both are treated. */
const danger = (level: number): number => Math.min(Math.abs(level), 2) + 0.6 * positive(level);
const treatmentChance = (level: number, last: number): number =>
  logistic(-3 + 3.5 * last + 1.5 * danger(level));
const seenChance = (level: number): number => 0.99 - 0.05 * positive(level - 0.5);
const deathChance = (frail: number, level: number, d: number): number =>
  logistic(-4.2 + 0.7 * frail + 1.3 * danger(level) - 0.6 * d);

/** What a policy gives in a month of its trial, counted from 0; nothing, for usual care. */
type Policy = (month: number) => number | undefined;

/** A patient's months, eligible until the first treatment. A `trial` starts in some month, and loses nobody. */
export function trialMonths(random: Random, trial?: { start: number; policy: Policy }): Month[] {
  const frail = bernoulli(random, 0.5);
  const months: Month[] = [];
  const end = trial ? trial.start + FOLLOW_UP - 1 : MONTHS;
  for (let [month, d, eligible] = [1, 0, 1]; month <= end; month++, eligible *= 1 - d) {
    const level = marker(frail, d, random.normal());
    const isInTrial = trial !== undefined && month >= trial.start;
    const usual = bernoulli(random, treatmentChance(level, d));
    d = (isInTrial ? trial.policy(month - trial.start) : undefined) ?? usual;
    const seen = isInTrial ? 1 : bernoulli(random, seenChance(level));
    const died = seen ? bernoulli(random, deathChance(frail, level, d)) : NaN;
    months.push({ month, frail, marker: level, eligible, d, seen, died });
    if (died !== 0) break;
  }
  return months;
}

/** A patient's expected number of eligible months. */
function eligibleMonths(frail: number): number {
  const stays = expectation((noise) => {
    const level = marker(frail, 0, noise);
    return (1 - treatmentChance(level, 0)) * seenChance(level) * (1 - deathChance(frail, level, 0));
  });
  return (1 - stays ** MONTHS) / (1 - stays);
}

/** The risk over the eligible months. Given frailty, the future depends only on the last treatment. */
function risk(policy: Policy): number {
  const from = (frail: number, month: number, last: number): number => {
    if (month === FOLLOW_UP) return 0;
    const later = [0, 1].map((d) => from(frail, month + 1, d));
    return expectation((noise) => {
      const level = marker(frail, last, noise);
      const [untreated, treated] = later.map(
        (rest, d) => rest + deathChance(frail, level, d) * (1 - rest),
      );
      return untreated + (policy(month) ?? treatmentChance(level, last)) * (treated - untreated);
    });
  };
  const [well, frail] = [0, 1].map(eligibleMonths);
  return (well * from(0, 0, 0) + frail * from(1, 0, 0)) / (well + frail);
}

const [never, always] = [0, 1].map((d) => risk(() => d));
const [waits, starts] = [0, 1].map((d) => risk((month) => (month === 0 ? d : undefined)));

export const targetTrial: Design = {
  name: 'target-trial',
  description: 'A trial in each of six months, with a marker that starts and stops treatment',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => trialMonths(random).map((month) => ({ id, ...month }))),
  study: {
    model: 'sequence',
    unit: 'id',
    time: 'month',
    eligible: 'eligible',
    followUp: FOLLOW_UP,
    covariates: ['frail'],
    periods: { covariates: ['marker'], treatment: 'd', observed: 'seen', event: 'died' },
    policies: { never: '0', always: '1' },
  },
  truth: {
    never,
    'always - never': always - never,
    'always / never': always / never,
    'itt always - itt never': starts - waits,
  },
  // One hazard for the months on each treatment.
  naive(data) {
    const [d, died] = ['d', 'died'].map((name) => numbers(data, name));
    const [low, high] = [0, 1].map(
      (arm) => 1 - (1 - meanWhere(died, (row) => d[row] === arm && died[row] >= 0)) ** FOLLOW_UP,
    );
    return { never: low, 'always - never': high - low };
  },
};
