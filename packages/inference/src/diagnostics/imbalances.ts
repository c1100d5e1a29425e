import { rules } from '@riesz/core';
import { affine, product } from '@riesz/core/columns';
import { lookUp } from '@riesz/core/engine';
import { representerAt, rowsOf, type Sample, walkBack } from '@riesz/regression';
import type { Extension } from '../plan/extension';
import type { Learners } from '../plan/learners';
import { thin } from './thin';

/**
 * Each row's weight in a regression, less the mass that the formulas need of it there. Summed against
 * any function of the inputs that are not `set`, a right representer gives zero on average.
 */
export interface Imbalance {
  readonly rows: Int32Array;
  readonly net: Float64Array;
  /** Those of the rows that are the regression's own. */
  readonly own: Int32Array;
  /** The inputs that some formula sets to other values. */
  readonly set: readonly string[];
  /** The most trees in which the study can afford to find these rows' neighbours. */
  readonly trees: number;
}

/** Bias is looked for in so many rows of each regression: at least, in a small study, and at most. */
const ROWS = { least: 1000, small: 4000, most: 50_000 };
/** More regressions than this share the rows of so many. */
const FEW_REGRESSIONS = 4;
/** The search takes about a microsecond a value, and may take this share of what the fits do. */
const SHARE = 0.1;

/** The rows of all regressions times their trees: at least, and for each microsecond that a learner takes a value. */
const WORK = { least: 50_000, afforded: 300_000 };
/** A quarter of the trees show a bias two thirds as clearly. */
const FEWEST_TREES = 4;

interface Effort {
  readonly rows: number;
  readonly trees: number;
}

/** A bias of a few standard errors shows only in nearly all the rows, so these are as many as time allows. */
function planEffort(sample: Sample, learners: Learners): Effort {
  const costs = [...learners.values()].map(({ regression }) => regression.cost ?? 1);
  const cost = Math.max(0, ...costs);
  const afforded = Math.round(SHARE * cost * sample.frame.length);
  const shared = Math.round(ROWS.small * Math.min(1, FEW_REGRESSIONS / costs.length));
  const rows = Math.min(ROWS.most, Math.max(ROWS.least, shared, afforded));
  const searched = sample.graph.stages.reduce(
    (all, stage) => all + (stage.like ? 0 : Math.min(rows, rowsOf(sample, stage).length)),
    1,
  );
  const pairs = Math.floor(Math.max(WORK.least, WORK.afforded * cost) / searched / 2);
  return { rows, trees: Math.max(FEWEST_TREES, 2 * pairs) };
}

/** Sums some masses by row. `totals` has a zero for each row of the frame, and is left so. */
function sumByRow(
  parts: readonly { rows: Int32Array; mass: Float64Array }[],
  totals: Float64Array,
): Pick<Imbalance, 'rows' | 'net'> {
  for (const { rows, mass } of parts)
    for (let i = 0; i < rows.length; i++) totals[rows[i]] += mass[i];
  const [kept, net]: number[][] = [[], []];
  for (const { rows } of parts) {
    for (const row of rows) {
      if (totals[row] === 0) continue;
      kept.push(row);
      net.push(totals[row]);
      totals[row] = 0;
    }
  }
  return { rows: new Int32Array(kept), net: new Float64Array(net) };
}

/** Collects the first repeat's held-out imbalances, by regression. */
export const imbalances: Extension<Effort, Map<string, Imbalance>> = {
  name: 'imbalances',
  rule: rules.shaped({ rows: rules.whole(1), trees: rules.whole(1) }),
  request: ({ sample, settings }, learners) =>
    settings.method === 'plugin' ? undefined : planEffort(sample, learners),
  open({ rows: size, trees }, { repeat, whole: all, select, cache }) {
    if (repeat > 0) return {};
    const whole = (cache.get(imbalances) as Sample | undefined) ?? thin(all, size);
    cache.set(imbalances, whole);
    const [sample, totals] = [select(whole), new Float64Array(all.frame.length)];
    return {
      observe({ root, regressions, representers, parameters }) {
        const found = new Map<string, Imbalance>();
        const pass = { whole, sample, side: 'held-out', regressions, parameters } as const;
        walkBack(pass, root, (stage, q, uses) => {
          const fit = lookUp(representers, stage.name);
          if (stage.instruments || stage.loss.kind === 'quantile') return fit;
          const rows = rowsOf(sample, stage);
          const weights = representerAt(sample, 'held-out', stage, fit, rows);
          const parts = [
            { rows, mass: product(weights, q) },
            ...uses.map((use) => ({ rows: use.rows, mass: affine(use.l, -1) })),
          ];
          const set = [...new Set(uses.flatMap((use) => [...use.set.keys()]))];
          found.set(stage.name, { ...sumByRow(parts, totals), own: rows, set, trees });
          return fit;
        });
        return found;
      },
    };
  },
};
