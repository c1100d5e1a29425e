/**
 * Prepares once for a job's shared data, and returns the function that runs each of its tasks.
 * Everything that goes in or comes out survives structured cloning.
 */
export type Handler<Shared = unknown, Task = unknown, Output = unknown> = (
  shared: Shared,
) => Promise<(task: Task) => Output | Promise<Output>>;

/** Independent tasks over shared data. Each output depends on its task alone. */
export interface Job<Task = unknown, Output = unknown> {
  /** The name under which workers know the job's handler. */
  readonly handler: string;
  /** The data for the handler, made only if a task leaves this thread; `undefined` if none can. */
  shared(): unknown;
  readonly tasks: readonly Task[];
  /** A task as it travels, if that has data of its own. It is made only when the task leaves this thread. */
  pack?(task: Task): unknown;
  /** A low guess at one task's seconds. It may decide where tasks run, and nothing else. */
  readonly seconds?: number;
  /** Runs a task on the calling thread. */
  runHere(task: Task): Output | Promise<Output>;
  /** Takes each task's output exactly once, in any order. */
  receive(task: Task, output: Output): void;
  readonly signal?: AbortSignal;
}

/** Runs a job's tasks: here, on threads or on other machines. */
export interface Executor {
  run<Task, Output>(job: Job<Task, Output>): Promise<void>;
  /** Runs the jobs that a task starts on the calling thread; `inline` by default. */
  readonly nested?: Executor;
}

/** Runs tasks one by one on the calling thread, pausing now and then so that an abort is heard. */
export const inline: Executor = {
  async run(job) {
    let paused = performance.now();
    for (const task of job.tasks) {
      job.signal?.throwIfAborted();
      job.receive(task, await job.runHere(task));
      if (!job.signal || performance.now() - paused < 20) continue;
      await new Promise((resume) => setTimeout(resume));
      paused = performance.now();
    }
    job.signal?.throwIfAborted();
  },
};
