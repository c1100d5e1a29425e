export { queueExecutor } from './executor';
export type { QueueOptions } from './executor';
export { queueWorker } from './worker';
export type { QueueWorker, WorkerOptions } from './worker';
