import { checkOptions, type Executor, inline, type Job, rules } from '@riesz/core';
import { Refusal } from './faults';
import { bytesOf, inSharedMemory } from './memory';
import { threadsFor, threadsPay, threadsWithin } from './paying';
import { capacity, type Entry, freeAddresses, stopwatch } from './platform';
import { Pool } from './pool';
import { spread } from './spread';

export interface ThreadOptions {
  /** As many as pay by default. With 1, tasks run on the calling thread. */
  threads?: number;
  /** The URLs that the worker's script is given, by name. */
  modules?: Readonly<Record<string, string | URL>>;
  /** Hears why tasks that were meant for threads run on the calling one. */
  onFallback?(reason: string): void;
}

/** A handler whose task ends when a signal aborts. */
export type StoppableHandler = (
  shared: never,
) => Promise<(task: never, signal?: AbortSignal) => unknown>;

/** An executor whose threads serve one job after another. Idle ones keep no process alive. */
export interface Threads extends Executor {
  /** One of the script's handlers, with each call on a thread, so that the calling one stays free. */
  handler(name: string): StoppableHandler;
  /** Ends the threads and frees their memory. */
  close(): void;
}

/** Past this many threads for each core, more only take memory. */
const MOST_PER_CORE = 4;

/** A thread keeps the memory that it has used. After a job of so many bytes, starting anew costs little. */
const WORTH_RESTARTING = 2 ** 27;

async function lanesFor(tasks: number, shared: unknown, wanted?: number): Promise<number> {
  const { cores, memory } = await capacity().catch(() => ({ cores: 1, memory: 0 }));
  const bytes = bytesOf(shared);
  const lanes =
    wanted === undefined
      ? threadsFor(tasks, bytes, cores, memory)
      : Math.min(wanted, tasks, MOST_PER_CORE * cores);
  return Math.min(lanes, threadsWithin(await freeAddresses(), bytes));
}

/**
 * An executor over worker threads in Node, and web workers in a browser. The calling thread runs
 * tasks until threads would pay, and from then on only hands them out.
 */
export function threads(entry: Entry, options: ThreadOptions = {}): Threads {
  checkOptions('threads', options, {
    threads: rules.whole(1, 1024),
    modules: rules.object,
    onFallback: rules.rule('a function', (value) => typeof value === 'function'),
  });
  const { threads: wanted, modules = {}, onFallback } = options;
  const urls = Object.entries(modules).map(([name, url]) => [name, String(url)] as const);
  const pool = new Pool(entry, Object.fromEntries(urls));
  const refused = new Set<string>();
  let spent = 0;

  /** Runs tasks here while that is quickest, and returns the others. */
  async function begin<Task, Output>(job: Job<Task, Output>): Promise<Task[]> {
    let latest: number | undefined;
    let paused = performance.now();
    for (const [done, task] of job.tasks.entries()) {
      const left = job.tasks.length - done;
      const outlook = { left, guess: job.seconds, latest, spent, first: done === 1 };
      if (threadsPay({ ...outlook, warm: pool.warm })) return job.tasks.slice(done);
      job.signal?.throwIfAborted();
      const seconds = stopwatch();
      job.receive(task, await job.runHere(task));
      latest = seconds();
      spent += latest;
      if (!job.signal || performance.now() - paused < 20) continue;
      await new Promise((resume) => setTimeout(resume));
      paused = performance.now();
    }
    return [];
  }

  /** Runs tasks on threads, and returns those that must run here after all. */
  async function handOut<Task, Output>(job: Job<Task, Output>): Promise<readonly Task[]> {
    const shared = job.tasks.length > 1 ? job.shared() : undefined;
    const lanes = shared === undefined ? 1 : await lanesFor(job.tasks.length, shared, wanted);
    if (lanes === 1) return job.tasks;
    const work = { handler: job.handler, shared: inSharedMemory(shared) };
    let sent = bytesOf(shared);
    const { tasks, refusal } = await spread(job, lanes, (task, signal) => {
      const packed = job.pack?.(task) ?? task;
      sent += bytesOf(packed);
      return pool.run(work, packed, signal) as Promise<Output>;
    });
    if (sent > WORTH_RESTARTING) pool.rest();
    if (refusal) {
      refused.add(job.handler);
      onFallback?.(refusal.message);
    }
    return tasks;
  }

  return {
    async run(job) {
      if (wanted === 1 || refused.has(job.handler)) return inline.run(job);
      const tasks = wanted === undefined ? await begin(job) : job.tasks;
      return inline.run({ ...job, tasks: await handOut({ ...job, tasks }) });
    },
    handler: (handler) => async (shared) => {
      if (pool.most === Infinity) pool.most = threadsWithin(await freeAddresses(), bytesOf(shared));
      const work = { handler, shared: inSharedMemory(shared) };
      return (task, signal) =>
        pool
          .run(work, task, signal)
          .catch((error: unknown) =>
            Promise.reject(error instanceof Refusal ? error.cause : error),
          );
    },
    close: () => pool.close(),
  };
}
