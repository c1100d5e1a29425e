import { type ThreadOptions, type Threads, threads } from '@riesz/workers';
import type { LearnerModules } from './modules';

export interface ThreadSettings extends Omit<ThreadOptions, 'modules'> {
  learnerModules?: LearnerModules;
}

/** Threads that fit folds. Pass them as the `executor` of many studies to start them only once. */
export const studyThreads = ({ learnerModules, ...options }: ThreadSettings = {}): Threads =>
  threads(
    {
      web: () => new Worker(new URL('./riesz-worker.js', import.meta.url), { type: 'module' }),
      file: 'riesz-worker.js',
      beside: () => import.meta.url ?? __filename,
    },
    { ...options, modules: learnerModules },
  );
