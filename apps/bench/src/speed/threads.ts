import { NONE } from '../accuracy/page/format';
import { type Benchmark, digits, duration, type Line, times } from './benchmark';
import { ours } from './processes';
import { savedOn } from './schedule';
import type { Trial } from './trial';

/** From the times of the tasks: the share of the work that no cores can take off, and the speed-up on sixteen. */
function extrapolate(trial: Trial): string[] {
  const { wall, schedule } = ours({ ...trial, executor: 'timed' });
  const [endless, sixteen] = [1000, 16].map((cores) => 1 - savedOn(cores, schedule) / wall);
  return [`${Math.round(100 * endless)}%`, times(1 / sixteen)];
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
      `${duration(one.wall)} (${digits(one.cpu / one.wall, 2)})`,
      `${threads ?? 'default'}: ${duration(more.wall)}`,
      same ? 'identical' : 'different',
      times(ratio),
      ...(target > 1 ? extrapolate(trial) : [NONE, NONE]),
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
  kept: () =>
    compare(
      '`auto`, n = 200,000, on threads that are kept',
      { ...effect(2e5), executor: 'kept', untimed: 2 },
      null,
      1.7,
    ),
  million: () => compare('`auto`, n = 1,000,000', effect(1e6), null, 1.7),
  forest: () => compare('`forest`, n = 40,000, 16 repeats', longer, 2, 1.7),
  // Within the noise of the clock, 0.9 is no cost.
  lasso: () => compare('`lasso`, n = 2,000', short, null, 0.9),
};

export const threadBenchmarks: Benchmark[] = Object.entries(comparisons).map(([learner, run]) => ({
  name: `threads-${learner}`,
  measure: () => ({ lines: [run()] }),
}));
