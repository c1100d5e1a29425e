import type { LearnerSpec } from '@riesz/core';
import { code, whole } from '../accuracy/page/format';
import { type Benchmark, duration, type Line, size, times } from './benchmark';
import type { Recipe } from './data';
import { ours } from './processes';
import type { Outcome } from './trial';

/** A study on the linear design, at sizes that are each ten times the last. */
interface Ladder {
  learner: Exclude<LearnerSpec, string>;
  rows: number[];
  /** Columns that do not matter, beside the design's 13. */
  noise?: number;
  /** What the largest study may take. */
  limits?: Limits;
}

interface Limits {
  seconds: number;
  bytes?: number;
}

/** The most that ten times the rows may multiply the time and the memory by. */
const [GROWTH, MEMORY_GROWTH] = [13, 10];

const ladders: Ladder[] = [
  { learner: { name: 'lasso' }, rows: [1e5, 1e6, 1e7], limits: { seconds: 120, bytes: 5e9 } },
  { learner: { name: 'forest', leafSize: 20, bins: 64 }, rows: [5e3, 5e4] },
  { learner: { name: 'boosting', rounds: 50, patience: false, bins: 64 }, rows: [1e4, 1e5] },
  { learner: { name: 'net', epochs: 5, batch: 64, patience: false }, rows: [1e4, 1e5] },
  { learner: { name: 'auto' }, rows: [1e5, 1e6], noise: 7 },
];

function largeLine(
  job: string,
  { cpu, peak }: Pick<Outcome, 'cpu' | 'peak'>,
  { seconds, bytes }: Limits,
): Line {
  return {
    section: 'large',
    cells: [job, duration(cpu), size(peak)],
    target: {
      goal: [duration(seconds), ...(bytes ? [size(bytes)] : [])].join(' and '),
      met: cpu <= seconds && peak <= (bytes ?? Infinity),
    },
  };
}

function climb({ learner, rows, noise = 0, limits }: Ladder): Line[] {
  const { name, ...tuning } = learner;
  const options = Object.entries(tuning).map(([key, value]) => code(`${key}: ${String(value)}`));
  const outcomes = rows.map((count, rung) =>
    ours({
      data: { kind: 'linear', rows: count, noise },
      warmUp: { kind: 'linear', rows: Math.min(rows[0], 10_000), noise },
      learner,
      runs: rung === 0 && name !== 'auto' ? 5 : 1,
    }),
  );
  const steps = outcomes.slice(1).map((large, k): Line => {
    const small = outcomes[k];
    const [slower, bigger] = [large.cpu / small.cpu, large.peak / small.peak];
    return {
      section: 'growth',
      cells: [
        [code(name), ...options].join(', '),
        `${whole(rows[k])} → ${whole(rows[k + 1])}`,
        `${duration(small.cpu)} → ${duration(large.cpu)} (${times(slower)})`,
        `${size(small.peak)} → ${size(large.peak)} (${times(bigger)})`,
      ],
      target: {
        goal: `${times(GROWTH)} the time and ${times(MEMORY_GROWTH)} the memory`,
        met: slower <= GROWTH && bigger <= MEMORY_GROWTH,
      },
    };
  });
  const last = rows.length - 1;
  const job = `${code(name)}, ${whole(rows[last])} rows × ${13 + noise} columns`;
  return limits ? [...steps, largeLine(job, outcomes[last], limits)] : steps;
}

function panel(units: number, periods: number): Line {
  const outcome = ours({ data: { kind: 'panel', units, periods }, learner: 'lasso', runs: 1 });
  const job = `\`lasso\`, staggered panel of ${whole(units)} units × ${periods} periods`;
  return largeLine(job, outcome, { seconds: 60 });
}

function tenMillion(): Line {
  const data = { kind: 'confounded', rows: 1e7, inputs: 18 } as const;
  const { wall, peak } = ours({ data, learner: 'auto', keys: { threads: 2 }, runs: 1 });
  const job = '`auto`, 10,000,000 rows × 20 columns (1.6 GB), on two threads, by the clock';
  return largeLine(job, { cpu: wall, peak }, { seconds: 240, bytes: 3.2e9 });
}

/** The default's time when something other than the rows grows tenfold. */
function widen(what: string, recipes: [Recipe, Recipe], most: number): Line {
  const [small, large] = recipes.map((data) =>
    ours({ data, warmUp: { kind: 'confounded', rows: 500, inputs: 6 }, learner: 'auto', runs: 1 }),
  );
  const slower = large.cpu / small.cpu;
  return {
    section: 'width',
    cells: [what, `${duration(small.cpu)} → ${duration(large.cpu)} (${times(slower)})`],
    target: { goal: `${times(most)} the time`, met: slower <= most },
  };
}

const covariates = (inputs: number): Recipe => ({ kind: 'confounded', rows: 1000, inputs });
const arms = (count: number): Recipe => ({
  kind: 'confounded',
  rows: 6000,
  inputs: 6,
  arms: count,
});

const periods = (count: number): Recipe => ({ kind: 'switching', units: 1000, periods: count });

export const scaleBenchmarks: Benchmark[] = [
  ...ladders.map((ladder) => ({
    name: `scale-${ladder.learner.name}`,
    measure: () => ({ lines: climb(ladder) }),
  })),
  {
    name: 'width',
    measure: () => ({
      lines: [
        widen('100 → 1,000 covariates, on 1,000 rows', [covariates(100), covariates(1000)], 15),
        widen('30 → 300 arms, on 6,000 rows', [arms(30), arms(300)], 15),
        // Each period's regression reads the whole history.
        widen(
          '6 → 60 periods of a treatment that switches, on 1,000 units',
          [periods(6), periods(60)],
          100,
        ),
      ],
    }),
  },
  { name: 'ten-million', measure: () => ({ lines: [tenMillion()] }) },
  { name: 'panel', measure: () => ({ lines: [panel(5000, 20)] }) },
];
