import { NONE } from '../accuracy/page/format';
import { type Benchmark, duration, type Line, times } from './benchmark';
import { ours } from './processes';
import type { Trial } from './trial';

/** By Amdahl's law, the serial share that a speed-up on two cores implies, and the speed-up on sixteen. */
function extrapolate(ratio: number): string[] {
  const serial = Math.min(1, Math.max(0, 2 / ratio - 1));
  return [`${Math.round(100 * serial)}%`, times(1 / (serial + (1 - serial) / 16))];
}

/** One thread against two, or against the default (`null`). */
function compare(job: string, trial: Trial, threads: 2 | null, target: number): Line {
  const [one, more] = [1, threads].map((count) =>
    ours({ ...trial, keys: { ...trial.keys, threads: count } }),
  );
  const [ratio, same] = [one.wall / more.wall, one.answer === more.answer];
  return {
    section: 'threads',
    cells: [
      job,
      duration(one.wall),
      `${threads ?? 'default'}: ${duration(more.wall)}`,
      same ? 'identical' : 'different',
      times(ratio),
      ...(target > 1 ? extrapolate(ratio) : [NONE, NONE]),
    ],
    speedUp: target > 1 ? { label: job, ratio } : undefined,
    target: { goal: `${times(target)}, with identical estimates`, met: same && ratio >= target },
  };
}

const effect = (rows: number): Trial => ({
  data: { kind: 'confounded', rows, inputs: 12 },
  learner: 'auto',
  runs: 1,
});
const longer: Trial = {
  data: { kind: 'linear', rows: 40_000 },
  learner: 'forest',
  keys: { repeats: 16 },
  runs: 1,
};
const short: Trial = {
  data: { kind: 'linear', rows: 2000 },
  learner: 'lasso',
  untimed: 100,
  runs: 101,
};

const comparisons: Record<string, () => Line> = {
  auto: () => compare('`auto`, n = 200,000', effect(2e5), null, 1.7),
  million: () => compare('`auto`, n = 1,000,000', effect(1e6), null, 1.7),
  forest: () => compare('`forest`, n = 40,000, 16 repeats', longer, 2, 1.7),
  // Within the noise of the clock, 0.9 is no cost.
  lasso: () => compare('`lasso`, n = 2,000', short, null, 0.9),
};

export const threadBenchmarks: Benchmark[] = Object.entries(comparisons).map(([learner, run]) => ({
  name: `threads-${learner}`,
  measure: () => ({ lines: [run()] }),
}));
