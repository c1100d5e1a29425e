import type { ThreadSettings } from '@riesz/study';
import { type Threads, threads } from '@riesz/workers';

/** Threads that take the runs of simulations, and the folds of studies too. */
export const simulationThreads = ({ learnerModules, ...options }: ThreadSettings = {}): Threads =>
  threads(
    {
      web: () => new Worker(new URL('./riesz-worker.js', import.meta.url), { type: 'module' }),
      file: 'riesz-worker.js',
      beside: () => import.meta.url ?? __filename,
    },
    { ...options, modules: learnerModules },
  );
