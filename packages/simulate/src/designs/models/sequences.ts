import type { Random } from '@riesz/core';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic, meanWhere, numbered, numbers } from '../../data/draw';
import { positive, squeezed } from '../links';
import { expectation, seenMean } from './population';

const PERIODS = 6;

/** Treatment persists, follows the size of the covariate, and moves the next one. */
export function sequenceUnit(
  random: Random,
  forced?: number,
): { x: number[]; d: number[]; y: number } {
  const [x, d]: number[][] = [[], []];
  let y = random.normal();
  for (let t = 0; t < PERIODS; t++) {
    x.push((t === 0 ? 0 : 0.5 * x[t - 1] + 0.3 * d[t - 1]) + random.normal());
    const habit = t === 0 ? 0 : 5 * d[t - 1] - 2.5;
    const chosen = bernoulli(random, squeezed(habit + 1.5 * (Math.abs(x[t]) - 0.9)));
    d.push(forced ?? chosen);
    y += 0.2 * d[t] + 0.8 * Math.abs(x[t]);
  }
  return { x, d, y };
}

/** Under a constant treatment each covariate is normal. */
function sequenceMean(d: number): number {
  let [centre, variance, total] = [0, 1, 0];
  for (let t = 0; t < PERIODS; t++) {
    total += 0.2 * d + 0.8 * expectation((z) => Math.abs(centre + Math.sqrt(variance) * z));
    [centre, variance] = [0.5 * centre + 0.3 * d, 0.25 * variance + 1];
  }
  return total;
}

const [never, always] = [0, 1].map(sequenceMean);
const treatments = numbered('d', PERIODS);

export const sixPeriods: Design = {
  name: 'six-periods',
  description: 'Always against never over six periods, with a confounder that treatment moves',
  generate: (n, seed) => drawUnits(n, seed, (random) => sequenceUnit(random)),
  study: {
    model: 'sequence',
    outcome: 'y',
    periods: treatments.map((treatment, t) => ({ covariates: [`x_${t + 1}`], treatment })),
    policies: { never: '0', always: '1' },
  },
  truth: { never, always, 'always - never': always - never },
  naive(data) {
    const [low, high] = [0, 1].map((arm) =>
      seenMean(data, 'y', (row) => treatments.every((name) => numbers(data, name)[row] === arm)),
    );
    return { never: low, always: high, 'always - never': high - low };
  },
};

const VISITS = 3;
type Rule = (marker: number) => number;
type Visit = {
  visit: number;
  frail: number;
  marker: number;
  d: number;
  seen: number;
  died: number;
};

const hazard = (frail: number, marker: number, d: number): number =>
  logistic(-2.8 + 0.7 * frail + 1.6 * Math.max(marker, 0) + 0.8 * positive(marker) - 0.8 * d);

/** A patient's visits. Under a `rule` the treatment follows it, and nobody is lost. */
export function patientVisits(random: Random, rule?: Rule): Visit[] {
  const frail = bernoulli(random, 0.5);
  const visits: Visit[] = [];
  for (let [visit, d] = [1, 0]; visit <= VISITS; visit++) {
    const marker = 0.4 * frail - 0.5 * d + random.normal();
    d =
      rule?.(marker) ??
      bernoulli(random, squeezed(1.2 * positive(marker) + 0.6 * marker + 0.5 * d - 1.6));
    const seen = rule ? 1 : bernoulli(random, 0.97 - 0.1 * positive(marker - 0.5));
    const died = seen ? bernoulli(random, hazard(frail, marker, d)) : NaN;
    visits.push({ visit, frail, marker, d, seen, died });
    if (died !== 0) break;
  }
  return visits;
}

/** The risk by the last visit. A marker depends on the past only through the last treatment. */
function riskUnder(rule: Rule): number {
  const risks = [0, 1].map((frail) => {
    let ahead = [0, 0];
    for (let visit = VISITS; visit >= 1; visit--) {
      const later = ahead;
      ahead = [0, 1].map((last) =>
        expectation((z) => {
          const marker = 0.4 * frail - 0.5 * last + z;
          const now = hazard(frail, marker, rule(marker));
          return now + (1 - now) * later[rule(marker)];
        }),
      );
    }
    return ahead[0];
  });
  return (risks[0] + risks[1]) / 2;
}

const [untreated, guided] = [() => 0, positive].map(riskUnder);

export const survival: Design = {
  name: 'survival',
  description: 'The risk of death if treatment follows a marker, in a long table with censoring',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => patientVisits(random).map((visit) => ({ id, ...visit }))),
  study: {
    model: 'sequence',
    unit: 'id',
    time: 'visit',
    covariates: ['frail'],
    periods: { covariates: ['marker'], treatment: 'd', observed: 'seen', event: 'died' },
    policies: { never: '0', guided: 'marker > 0' },
  },
  truth: { never: untreated, guided, 'guided - never': guided - untreated },
  // Kaplan and Meier's estimate from the visits that agree with each policy.
  naive(data) {
    const [visits, marker, d, died] = ['visit', 'marker', 'd', 'died'].map((name) =>
      numbers(data, name),
    );
    const [low, high] = [() => 0, positive].map((rule: Rule) => {
      let alive = 1;
      for (let visit = 1; visit <= VISITS; visit++) {
        alive *=
          1 -
          meanWhere(
            died,
            (row) => visits[row] === visit && d[row] === rule(marker[row]) && died[row] >= 0,
          );
      }
      return 1 - alive;
    });
    return { never: low, guided: high, 'guided - never': high - low };
  },
};
