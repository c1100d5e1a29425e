import { createRandom, type Random } from '@riesz/core';
import type { Columns } from '@riesz/simulate';
import { runStudy, type Study } from '@riesz/study';
import { PLANTED_ROWS } from '../accuracy/cells';
import { chance, flip, hidden, usualDose } from '../accuracy/real/planting';
import { type Pool, pools, type Subject } from '../accuracy/real/pools';
import { sampleRows, takeRows } from '../accuracy/real/rows';
import { covers, FIRST_WORLD } from './coverage';

type Sampled = Pick<Pool, 'covariates' | 'subjects'>;

/** Where a run's covariates and untreated outcomes come from. */
export const sources = {
  nonlinear(random: Random): Sampled {
    const [a, b, c] = [0, 1, 2].map(() =>
      Float64Array.from({ length: PLANTED_ROWS }, random.normal),
    );
    const subjects = [...a.keys()].map((i) => ({
      y: 0.7 * a[i] ** 2 + Number(b[i] > 0) + 0.5 * b[i] * c[i] + Math.sin(c[i]) + random.normal(),
      early: c[i],
      late: 1.3 * Math.abs(a[i]) + Number(b[i] > 0) - 1.5,
    }));
    return { covariates: { a, b, c }, subjects };
  },
  public(random: Random, run: number): Sampled {
    const continuous = pools.filter(({ binary }) => !binary);
    const { covariates, subjects } = continuous[run % continuous.length].read();
    const rows = sampleRows(random, subjects.length, PLANTED_ROWS);
    return { covariates: takeRows(covariates, rows), subjects: rows.map((row) => subjects[row]) };
  },
};

/** Each has an instrument that follows the prognosis, a first stage that varies, and a treatment chosen with an eye on the outcome. */
export const plantings = {
  compliers: {
    study: { model: 'effect', treatment: 'd', instrument: 'z' },
    plant(subject: Subject, random: Random) {
      const z = flip(random, chance(subject.late));
      const always = 0.3 * chance(hidden(subject) - 1);
      return { z, d: flip(random, always + z * (0.5 + 0.2 * Math.tanh(subject.early))) };
    },
  },
  iv: {
    study: { model: 'iv', regressors: ['d'], instruments: ['z'] },
    plant(subject: Subject, random: Random) {
      const z = usualDose(subject) + random.normal();
      const moved = z * (0.5 + 0.2 * Math.tanh(subject.early));
      return { z, d: moved + hidden(subject) + 0.7 * random.normal() };
    },
  },
};

export interface InstrumentVerdicts {
  varies: boolean;
  rejected: boolean;
  groups: boolean[];
}

/** In every other run the effect is larger by 1 for a random half of the units, whom a covariate marks. */
export async function judgeInstrument(
  planting: keyof typeof plantings,
  source: keyof typeof sources,
  run: number,
): Promise<InstrumentVerdicts> {
  const [random, varies] = [createRandom(FIRST_WORLD + run), run % 2 === 1];
  const effectAt = (mark: number): number => 0.25 + Number(varies) * mark;
  const { covariates, subjects } = sources[source](random, run);
  const units = subjects.map((subject) => {
    const [{ z, d }, mark] = [plantings[planting].plant(subject, random), flip(random, 0.5)];
    return { z, d, mark, y: subject.y + effectAt(mark) * d };
  });
  const data: Columns = { ...covariates };
  for (const name of ['z', 'd', 'mark', 'y'] as const)
    data[name] = Float64Array.from(units, (unit) => unit[name]);
  const keys = { outcome: 'y', covariates: [...Object.keys(covariates), 'mark'] };
  const study = { ...plantings[planting].study, ...keys, heterogeneity: true, threads: 1 };
  const { heterogeneity } = await runStudy({ ...study, seed: run + 1 } as Study, data);
  const marked = heterogeneity?.characteristics?.find(({ column }) => column === 'mark');
  if (!heterogeneity || !marked) throw new Error(`Run ${run} of ${planting} gave no groups.`);
  return {
    varies,
    rejected: heterogeneity.found,
    groups: heterogeneity.groups.map((group, k) => covers(group, effectAt(marked.means[k] ?? NaN))),
  };
}
