import type { Random } from '@riesz/core';
import type { Columns, Design } from '../../data/design';
import {
  bernoulli,
  drawUnits,
  logistic,
  meanWhere,
  normals,
  numbered,
  numbers,
} from '../../data/draw';

const TIMES = [1, 2, 3, 4];
const keys = { model: 'did', time: 'time', outcome: 'y', covariates: numbered('x', 3) };

/** It drives both who is treated and the trend, through a bend and a wave that no line follows. */
const confounder = ([first, second]: readonly number[]): number =>
  1.5 * (Math.abs(first) - 0.8) + 0.6 * Math.sin(2 * second);

/** `x_3` has mean zero in every group, so the average effect is 1 at first and then grows by a half. */
const effectAt = (event: number, x: readonly number[]): number =>
  event < 0 ? 0 : 1 + 0.5 * event + 0.5 * x[2];

const truth = { 'event=-2': 0, 'event=0': 1, 'event=1': 1.5 };

/** Between a fifth and four fifths. */
const chance = (index: number): number => 0.2 + 0.6 * logistic(2 * index);

const drawCohort = (random: Random, index: number): number =>
  bernoulli(random, chance(index)) * (3 + random.below(2));

/** The plain difference in differences of means over periods 2 and 3, as if it were `event=0`. */
function compareMeans(
  data: Columns,
  side: (row: number) => boolean | undefined,
): Record<string, number> {
  const [y, time] = [numbers(data, 'y'), numbers(data, 'time')];
  const level = (treated: boolean, period: number): number =>
    meanWhere(y, (row) => side(row) === treated && time[row] === period);
  return { 'event=0': level(true, 3) - level(true, 2) - level(false, 3) + level(false, 2) };
}

export const crossSections: Design = {
  name: 'cross-sections',
  description: 'A weighted survey in four waves, whose treated groups change in composition',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const [time, x] = [1 + random.below(4), normals(random, 3)];
      // Each wave selects its treated rows differently, but a cohort's level never moves.
      const cohort = drawCohort(random, confounder(x) + 0.3 * (time - 2.5) * x[1]);
      const level = Number(cohort > 0) + 3 * x[1] + 0.5 * time * confounder(x);
      const y = level + (cohort && effectAt(time - cohort, x)) + 0.5 * random.normal();
      return { time, cohort, x, weight: 0.5 + random.uniform(), y };
    }),
  study: { ...keys, cohort: 'cohort', weights: 'weight' },
  truth,
  naive: (data) => compareMeans(data, (row) => numbers(data, 'cohort')[row] === 3),
};

/** After its first switch, a unit switches again with this chance each period. */
const AGAIN = 0.3;

export const firstSwitch: Design = {
  name: 'first-switch',
  description: 'A panel whose treatment goes on and off, and adds 1 while it is on',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => {
      const [x, start, level] = [normals(random, 3), bernoulli(random, 0.4), random.normal()];
      const first = drawCohort(random, confounder(x));
      let d = start;
      return TIMES.map((time) => {
        if (time === first || (first > 0 && time > first && bernoulli(random, AGAIN))) d = 1 - d;
        const trend = time * (confounder(x) + 0.5 * start);
        return { id, time, d, x, y: level + trend + d * effectAt(0, x) + 0.5 * random.normal() };
      });
    }),
  study: { ...keys, unit: 'id', treatment: 'd', firstSwitch: true },
  truth: { ...truth, 'event=1': 1 - AGAIN },
  naive(data) {
    const [d, time] = [numbers(data, 'd'), numbers(data, 'time')];
    const during = (row: number, period: number): number => d[row - time[row] + period];
    return compareMeans(data, (row) => (during(row, 2) ? undefined : during(row, 3) === 1));
  },
};

/** Of the dose itself, and through the covariate `z` that it moves. */
const respond = (dose: number): number => Math.log1p(dose) + 0.5 * 0.4 * dose;
/** Its mean over doses that are uniform from 0.5 to 3.5, over their mean. */
const PER_DOSE = ((4.5 * Math.log(4.5) - 1.5 * Math.log(1.5) - 3) / 3 + 0.4) / 2;
const DOSES = [1, 2, 3];

export const staggeredDoses: Design = {
  name: 'did-dose',
  description: 'Staggered continuous doses with a concave effect, which also move a covariate',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => {
      const [x, level] = [normals(random, 3), random.normal()];
      const cohort = drawCohort(random, confounder(x));
      const dose = 0.5 + 1.5 * (bernoulli(random, chance(x[2])) + random.uniform());
      const slope = confounder(x) + 0.5 * Math.tanh(2 * x[2]);
      let z = random.normal();
      return TIMES.map((time) => {
        const d = cohort > 0 && time >= cohort ? dose : 0;
        z = 0.6 * z + 0.4 * Math.abs(x[0]) + 0.5 * random.normal();
        const y = level + time * slope + 0.5 * z + respond(d) + 0.5 * random.normal();
        return { id, time, d, x, z: z + 0.4 * d, y };
      });
    }),
  study: { ...keys, unit: 'id', dose: 'd', timeVarying: ['z'], laggedOutcome: 'none', at: DOSES },
  truth: {
    'per dose': PER_DOSE,
    'per dose,event=-2': 0,
    'per dose,event=1': PER_DOSE,
    ...Object.fromEntries(DOSES.map((dose) => [`dose=${dose}`, respond(dose)])),
  },
  naive(data) {
    const [d, time] = [numbers(data, 'd'), numbers(data, 'time')];
    const means = compareMeans(data, (row) => d[row - time[row] + 3] > 0);
    return { 'per dose': means['event=0'] / 2 };
  },
};

export const tripleDifferences: Design = {
  name: 'triple-differences',
  description:
    'A policy for the eligible, where adopters and the eligible have trends of their own',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => {
      const [x, level] = [normals(random, 3), random.normal()];
      const cohort = drawCohort(random, confounder(x));
      const eligible = bernoulli(random, chance(0.5 * confounder(x) + 0.1 * cohort));
      const slope = (0.5 + eligible) * confounder(x) + cohort * (0.2 + 0.05 * x[1]);
      return TIMES.map((time) => {
        const effect = cohort && eligible && effectAt(time - cohort, x);
        return {
          id,
          time,
          cohort,
          eligible,
          x,
          y: level + time * slope + effect + 0.5 * random.normal(),
        };
      });
    }),
  study: { ...keys, unit: 'id', cohort: 'cohort', eligible: 'eligible' },
  truth,
  naive(data) {
    const [cohort, eligible] = [numbers(data, 'cohort'), numbers(data, 'eligible')];
    return compareMeans(data, (row) => (eligible[row] ? cohort[row] === 3 : undefined));
  },
};
