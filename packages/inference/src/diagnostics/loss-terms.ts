import { type Fit, rules, unitDraw } from '@riesz/core';
import { lookUp, type Root } from '@riesz/core/engine';
import { type Pass, pointsOf, rowsOf, type Sample, walkBack } from '@riesz/regression';
import type { Extension } from '../plan/extension';
import { thin } from './thin';

/** Held-out points with their mass in a Riesz loss, and the representer's value at each, or NaN. */
export interface WeightedPoints {
  readonly rows: Int32Array;
  /** The inputs that are not as observed. */
  readonly set: ReadonlyMap<string, Float64Array>;
  readonly mass: Float64Array;
  readonly values: Float64Array;
}

/** One fold's part of a held-out Riesz problem: `q` on the observed rows, `l` where they are needed. */
export interface LossTerms {
  readonly observed: WeightedPoints;
  readonly needed: readonly WeightedPoints[];
}

const [FEWEST_ROWS, MOST_ROWS] = [4000, 40_000];
/** The rows to keep at the rarest level of a treatment, if `MOST_ROWS` allows. */
const ROWS_A_LEVEL = 500;

/** The share of the rows at the rarest level of any treatment, judged from a spread of them. */
function rarestShare({ frame, treatments }: Sample): number {
  let least = 1;
  for (const name of treatments) {
    const [{ values }, counts] = [frame.column(name), new Map<number, number>()];
    for (let i = 0; i < FEWEST_ROWS; i++) {
      const value = values[Math.floor(unitDraw(0, i) * frame.length)];
      if (!Number.isNaN(value)) counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    const total = [...counts.values()].reduce((a, b) => a + b, 0);
    least = counts.size > 1 ? Math.min(least, Math.min(...counts.values()) / total) : 0;
  }
  return least;
}

/** The sample at a size at which diagnostics cost little beside the fits. */
function thinForReports(sample: Sample): Sample {
  const { length } = sample.frame;
  if (length <= FEWEST_ROWS) return sample;
  const wanted = Math.max(FEWEST_ROWS, length / 50, ROWS_A_LEVEL / rarestShare(sample));
  return thin(sample, Math.floor(Math.min(MOST_ROWS, wanted)));
}

/** The held-out problems of one mean or moment, by regression. An instrumented one has none. */
function collectTerms(
  pass: Pass,
  root: Root,
  representers: ReadonlyMap<string, Fit>,
): Map<string, LossTerms> {
  const { sample } = pass;
  const terms = new Map<string, LossTerms>();
  walkBack(pass, root, (stage, q, uses) => {
    const fit = lookUp(representers, stage.name);
    if (stage.instruments) return fit;
    const weigh = (
      rows: Int32Array,
      set: WeightedPoints['set'],
      mass: Float64Array,
    ): WeightedPoints => ({
      rows,
      set,
      mass,
      values:
        rows.length > 0
          ? fit.predict(pointsOf(sample, stage, stage.given, rows, set))
          : new Float64Array(0),
    });
    terms.set(stage.name, {
      observed: weigh(rowsOf(sample, stage), new Map(), q),
      needed: uses.map(({ rows, set, l }) => weigh(rows, set, l)),
    });
    return fit;
  });
  return terms;
}

/** Collects the first repeat's held-out Riesz losses, by regression. */
export const lossTerms: Extension<true, Map<string, LossTerms>> = {
  name: 'diagnostics',
  rule: rules.flag,
  request: ({ settings }) => settings.method !== 'plugin' || undefined,
  open(_, { repeat, whole: all, select, cache }) {
    if (repeat > 0) return {};
    const whole = (cache.get(thinForReports) as Sample | undefined) ?? thinForReports(all);
    cache.set(thinForReports, whole);
    const pass = { whole, sample: select(whole), side: 'held-out' } as const;
    return {
      observe: ({ root, regressions, representers, parameters }) =>
        collectTerms({ ...pass, regressions, parameters }, root, representers),
    };
  },
};
