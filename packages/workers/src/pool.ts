import type { Entry } from './platform';
import type { Modules, Work } from './protocol';
import { Thread } from './thread';

/** Threads that start when none is idle, and stay for later tasks. */
export class Pool {
  readonly #threads = new Set<Thread>();
  #idle: Thread[] = [];
  readonly #waiting: (() => void)[] = [];
  /** With this many threads busy, a task waits for one of them. */
  most = Infinity;

  constructor(
    readonly entry: Entry,
    readonly modules: Modules,
  ) {}

  get warm(): boolean {
    return this.#idle.length > 0;
  }

  /** Runs a task on a thread of its own. An abort ends that thread, wherever it is. */
  async run(work: Work, task: unknown, signal?: AbortSignal): Promise<unknown> {
    while (this.#threads.size - this.#idle.length >= this.most) {
      await new Promise<void>((resume) => this.#waiting.push(resume));
    }
    signal?.throwIfAborted();
    for (const thread of this.#idle) if (!thread.alive) this.#threads.delete(thread);
    this.#idle = this.#idle.filter(({ alive }) => alive);
    const thread = this.#idle.pop() ?? new Thread(this.entry, this.modules);
    const stop = (): void => thread.stop();
    this.#threads.add(thread);
    signal?.addEventListener('abort', stop);
    try {
      return await thread.run(work, task);
    } catch (error) {
      signal?.throwIfAborted();
      throw error;
    } finally {
      signal?.removeEventListener('abort', stop);
      if (thread.alive) this.#idle.push(thread);
      else this.#threads.delete(thread);
      for (const resume of this.#waiting.splice(0)) resume();
    }
  }

  /** Ends the idle threads, which frees what they hold. */
  rest(): void {
    for (const thread of this.#idle.splice(0)) {
      thread.stop();
      this.#threads.delete(thread);
    }
  }

  close(): void {
    for (const thread of this.#threads) thread.stop();
    this.#threads.clear();
    this.#idle = [];
  }
}
