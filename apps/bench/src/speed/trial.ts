import { allRows, type LearnerSpec, type Points, type Problem, slicePoints } from '@riesz/core';
import { learnerFrom } from '@riesz/learners';
import { runStudy, type Study, studyThreads } from '@riesz/study';
import { draw, type Recipe, studyOf, type Table } from './data';
import { type Schedule, timeTasks } from './schedule';

/** One measurement of Riesz, as data that a new process can be given. */
export interface Trial {
  data: Recipe;
  learner: LearnerSpec;
  /** Further keys of the study. */
  keys?: { threads?: number | null; repeats?: number; timeVarying?: string[] };
  /** Keep the threads from one run to the next, or run the tasks here and time each. */
  executor?: 'kept' | 'timed';
  /** Fit the learner alone, on the first so many rows, and test it on the rest. */
  training?: number;
  /** Smaller data for an untimed run, which lets the compiler warm up. */
  warmUp?: Recipe;
  /** Timed runs, after `untimed` ones on the same data. */
  runs: number;
  untimed?: number;
}

export interface Timing {
  /** Median seconds of processor time, over all threads. */
  cpu: number;
  /** A study's effect or last estimate, or a learner's root mean square error on the test rows. */
  answer: number;
}

export interface Outcome extends Timing {
  /** Median seconds on the clock. */
  wall: number;
  /** The process's peak resident bytes at the end of its first full run. */
  peak: number;
  /** Of the last run, if its tasks were timed. */
  schedule: Schedule;
}

/** Does the timed work, and returns the untimed way to its answer. */
type Job = () => Promise<() => number>;

function studyJob(
  { learner, keys, executor: kind }: Trial,
  recipe: Recipe,
  schedule: Schedule,
): Job {
  const table = draw(recipe);
  // JSON has no `undefined`, so `null` asks for the default.
  const threads = keys?.threads === null ? undefined : (keys?.threads ?? 1);
  const study = { ...studyOf(recipe), learner, ...keys, threads } as Study;
  const executor = kind && (kind === 'kept' ? studyThreads({ threads }) : timeTasks(schedule));
  return async () => {
    schedule.length = 0;
    const { estimates } = await runStudy(study, table, { executor });
    const answer =
      estimates.find(({ name }) => name === 'effect') ?? estimates[estimates.length - 1];
    return () => answer.estimate;
  };
}

function learnerJob(spec: LearnerSpec, { y, ...columns }: Table, training: number): Job {
  const inputs = Object.entries(columns).map(([name, values]) => ({
    name,
    values,
    treatment: false,
  }));
  const points: Points = { inputs, rows: allRows(y.length), replaced: inputs.map(() => undefined) };
  const problem: Problem = {
    role: 'regression',
    loss: { kind: 'squared' },
    points: slicePoints(points, 0, training),
    q: new Float64Array(training).fill(1),
    l: y.slice(0, training),
    units: allRows(training),
  };
  return async () => {
    const fit = learnerFrom(spec).fit(problem, { seed: 1, cache: new Map() });
    return () => {
      const fitted = fit.predict(slicePoints(points, training, y.length));
      const squares = fitted.reduce((sum, value, i) => sum + (value - y[training + i]) ** 2, 0);
      return Math.sqrt(squares / fitted.length);
    };
  };
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export async function runTrial(trial: Trial): Promise<Outcome> {
  const { data, learner, training, warmUp, runs, untimed = 0 } = trial;
  const schedule: Schedule = [];
  if (warmUp) await studyJob(trial, warmUp, schedule)();
  const job = training
    ? learnerJob(learner, draw(data), training)
    : studyJob(trial, data, schedule);
  const outcomes: Outcome[] = [];
  for (let run = 0; run < untimed + runs; run++) {
    const [usage, start] = [process.cpuUsage(), performance.now()];
    const answer = await job();
    const { user, system } = process.cpuUsage(usage);
    outcomes.push({
      cpu: (user + system) / 1e6,
      wall: (performance.now() - start) / 1e3,
      peak: 1024 * process.resourceUsage().maxRSS,
      answer: answer(),
      schedule,
    });
  }
  const timed = outcomes.slice(untimed);
  return {
    ...outcomes[0],
    cpu: median(timed.map(({ cpu }) => cpu)),
    wall: median(timed.map(({ wall }) => wall)),
  };
}
