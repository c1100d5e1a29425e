import type { LearnerSpec } from '@riesz/core';
import { code, whole } from '../accuracy/page/format';
import { type Benchmark, duration, type Line, size, times } from './benchmark';
import { ours } from './processes';
import type { Outcome } from './trial';

/** A study on the linear design, at sizes that are each ten times the last. */
interface Ladder {
  learner: Exclude<LearnerSpec, string>;
  rows: number[];
  /** Columns that do not matter, beside the design's 13. */
  noise?: number;
  /** The most that ten times the rows may multiply the time by. */
  growth?: number;
  /** What the largest study may take. */
  limits?: Limits;
}

interface Limits {
  seconds: number;
  bytes?: number;
}

const MEMORY_GROWTH = 10;

const ladders: Ladder[] = [
  { learner: { name: 'lasso' }, rows: [1e5, 1e6, 1e7], limits: { seconds: 120, bytes: 5e9 } },
  { learner: { name: 'forest', leafSize: 20, bins: 64 }, rows: [5e3, 5e4] },
  { learner: { name: 'boosting', rounds: 50, patience: false, bins: 64 }, rows: [1e4, 1e5] },
  { learner: { name: 'net', epochs: 5, batch: 64, patience: false }, rows: [1e4, 1e5] },
  { learner: { name: 'auto' }, rows: [1e4, 1e5], noise: 7, growth: 25 },
];

function largeLine(job: string, { cpu, peak }: Outcome, { seconds, bytes }: Limits): Line {
  return {
    section: 'large',
    cells: [job, duration(cpu), size(peak)],
    target: {
      goal: [duration(seconds), ...(bytes ? [size(bytes)] : [])].join(' and '),
      met: cpu <= seconds && peak <= (bytes ?? Infinity),
    },
  };
}

function climb({ learner, rows, noise = 0, growth = 13, limits }: Ladder): Line[] {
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
        goal: `${times(growth)} the time and ${times(MEMORY_GROWTH)} the memory`,
        met: slower <= growth && bigger <= MEMORY_GROWTH,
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

function million(): Line {
  const outcome = ours({ data: { kind: 'linear', rows: 1e6, noise: 7 }, learner: 'auto', runs: 1 });
  return largeLine('`auto`, 1,000,000 rows × 20 columns', outcome, { seconds: 60, bytes: 1e9 });
}

export const scaleBenchmarks: Benchmark[] = [
  ...ladders.map((ladder) => ({
    name: `scale-${ladder.learner.name}`,
    measure: () => ({ lines: climb(ladder) }),
  })),
  { name: 'auto-million', measure: () => ({ lines: [million()] }) },
  { name: 'panel', measure: () => ({ lines: [panel(5000, 20)] }) },
];
