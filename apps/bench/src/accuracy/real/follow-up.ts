import type { Random } from '@riesz/core';
import { type Cells, chance, flip, hidden, HORIZON, meanOver, type Planting } from './planting';
import type { Pool, Subject } from './pools';

const eventRate = (subject: Subject, d: number): number =>
  0.06 * Math.exp(1.5 * hidden(subject) - 0.4 * d);

const riskBy = (years: number, subject: Subject, d: number): number =>
  -Math.expm1(-years * eventRate(subject, d));

const meanWeighted = (
  pool: Pool,
  weight: (subject: Subject) => number,
  value: (subject: Subject) => number,
): number => meanOver(pool, (subject) => weight(subject) * value(subject)) / meanOver(pool, weight);

const effectAmong = (pool: Pool, weight: (subject: Subject) => number): Record<string, number> => ({
  [`effect,time=${HORIZON}`]: meanWeighted(
    pool,
    weight,
    (subject) => riskBy(HORIZON, subject, 1) - riskBy(HORIZON, subject, 0),
  ),
});

function follow(subject: Subject, random: Random, d: number, entry = 0): Cells {
  const [event, wait] = [eventRate(subject, d), 0.2 * chance(subject.early)].map((rate) =>
    Math.ceil(-Math.log(random.uniform()) / rate),
  );
  const time = Math.min(event, entry + wait, HORIZON);
  return { d, time, event: Number(event === time) };
}

const survival: Planting = {
  name: 'survival',
  description: 'three years of follow-up, with the outcome as frailty and censoring by prognosis',
  study: { model: 'survival', time: 'time', event: 'event', treatment: 'd', times: [HORIZON] },
  plant: (subject, random) => follow(subject, random, flip(random, chance(subject.late))),
  truth: (pool) => effectAmong(pool, () => 1),
};

const onTreated: Planting = {
  ...survival,
  name: 'survival-treated',
  description: 'the same, on the treated',
  study: { ...survival.study, target: 'treated' },
  truth: (pool) => effectAmong(pool, ({ late }) => chance(late)),
};

/** The chance of entering after the first year. */
const lateChance = (d: number): number => 0.2 + 0.5 * d;

const delayed: Planting = {
  name: 'survival-entry',
  description: 'the same, on all, where most of the treated enter a year late',
  study: { ...survival.study, entry: 'entry' },
  // A subject stands for many like it, of whom one is seen.
  plant(subject, random) {
    for (;;) {
      const d = flip(random, chance(subject.late));
      const entry = flip(random, lateChance(d));
      const cells = follow(subject, random, d, entry);
      if (cells.time > entry) return { ...cells, entry };
    }
  },
  truth: (pool) =>
    effectAmong(pool, (subject) => {
      const [control, treated] = [0, 1].map((d) => 1 - lateChance(d) * riskBy(1, subject, d));
      return 1 / (control + chance(subject.late) * (treated - control));
    }),
};

const YEARS = 3;

const treatedChance = ({ early, late }: Subject, last: number): number =>
  last ? 0.5 + 0.5 * chance(early) : 0.6 * chance(late);

/** Treatment lowers the rate twice as much here. */
const hazard = (subject: Subject, d: number): number => riskBy(1, subject, 2 * d);

const trial: Planting = {
  name: 'trial',
  description:
    'a two-year trial in each of three years, with treatment that starts and stops by prognosis',
  study: {
    model: 'sequence',
    unit: 'id',
    time: 'period',
    eligible: 'eligible',
    followUp: 2,
    periods: { treatment: 'd', event: 'event' },
    policies: { never: 0, always: 1 },
  },
  plant(subject, random) {
    const years: Cells[] = [];
    for (
      let [d, eligible] = [0, 1];
      years.length < YEARS && !years.at(-1)?.event;
      eligible *= 1 - d
    ) {
      d = flip(random, treatedChance(subject, d));
      years.push({
        period: years.length + 1,
        eligible,
        d,
        event: flip(random, hazard(subject, d)),
      });
    }
    return years;
  },
  truth(pool) {
    const eligibleYears = (subject: Subject): number => {
      const stays = (1 - treatedChance(subject, 0)) * (1 - hazard(subject, 0));
      return (1 - stays ** YEARS) / (1 - stays);
    };
    const effect = (second: (subject: Subject, first: number) => number): number =>
      meanWeighted(pool, eligibleYears, (subject) => {
        const hazards = [0, 1].map((d) => hazard(subject, d));
        const [control, treated] = hazards.map(
          (first, d) =>
            (1 - first) * (1 - hazards[0] - second(subject, d) * (hazards[1] - hazards[0])),
        );
        return control - treated;
      });
    return {
      'always - never': effect((_, d) => d),
      'itt always - itt never': effect(treatedChance),
    };
  },
};

export const followUps: readonly Planting[] = [survival, onTreated, delayed, trial];
