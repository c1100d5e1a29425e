import { type Benchmark, duration, type Line, times } from './benchmark';
import { ours } from './processes';
import type { Trial } from './trial';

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
    ],
    speedUp: threads ? { label: job, ratio } : undefined,
    target: { goal: `${times(target)}, with identical estimates`, met: same && ratio >= target },
  };
}

/** About ten seconds on one thread. */
const long: Trial = { data: { kind: 'linear', rows: 250_000 }, learner: 'auto', runs: 1 };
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
  auto: () => compare('`auto`, n = 250,000', long, 2, 1.6),
  forest: () => compare('`forest`, n = 40,000, 16 repeats', longer, 2, 1.7),
  // Within the noise of the clock, 0.9 is no cost.
  lasso: () => compare('`lasso`, n = 2,000', short, null, 0.9),
};

export const threadBenchmarks: Benchmark[] = Object.entries(comparisons).map(([learner, run]) => ({
  name: `threads-${learner}`,
  measure: () => ({ lines: [run()] }),
}));
