import { loadLearners } from '@riesz/study';
import { sources } from '../designs/registry';
import { simulationThreads } from '../threads';
import { storeKey } from './cell';
import { type RunTask, SIMULATION_HANDLER } from './handler';
import { planSimulation, type SimulateOptions } from './options';
import { type Run, runOnce } from './run';
import type { Store } from './store';
import { type Simulation, summarise } from './summary';

async function stored(
  store: Store | undefined,
  key: string,
  total: number,
): Promise<Map<number, Run>> {
  const runs = [...((await store?.read(key)) ?? [])];
  return new Map(runs.filter(({ run }) => run <= total).map((run) => [run.run, run]));
}

/** Runs a study, or a baseline, on many draws from a design, and scores it against the truth. */
export async function simulate(options: SimulateOptions): Promise<Simulation> {
  const { cell, source, total } = planSimulation(options);
  const { store, learnerModules, onProgress, signal } = options;
  const learners = { ...(await loadLearners(learnerModules)), ...options.learners };
  const key = storeKey(cell);
  const runs = await stored(store, key, total);
  const all = Array.from({ length: total }, (_, index) => ({ run: index + 1 }));
  const tasks = all.filter(({ run }) => !runs.has(run));
  onProgress?.({ done: runs.size, total });
  const local = Object.keys(options.learners ?? {}).length > 0;
  const threads = simulationThreads({ threads: local ? 1 : options.threads, learnerModules });
  const { executor = threads } = options;
  try {
    if (tasks.length > 0)
      await executor.run<RunTask, Run>({
        handler: SIMULATION_HANDLER,
        // Workers know the built-in designs alone.
        shared: () => (sources.includes(source) ? cell : undefined),
        tasks,
        runHere: ({ run }) =>
          runOnce(cell, source, run, { learners, executor: executor.nested, signal }),
        receive({ run }, output) {
          runs.set(run, output);
          store?.write(key, output);
          onProgress?.({ done: runs.size, total });
        },
        signal,
      });
  } finally {
    threads.close();
  }
  return summarise(cell, source, [...runs.values()]);
}

/** What `simulate` would report from the runs that its store already holds. It runs nothing. */
export async function storedSimulation(options: SimulateOptions): Promise<Simulation> {
  const { cell, source, total } = planSimulation(options);
  const runs = await stored(options.store, storeKey(cell), total);
  return summarise(cell, source, [...runs.values()]);
}
