import { RieszError } from '@riesz/core';
import { errorOf, faultOf, Refusal } from './faults';
import { type Entry, openPort, type Port } from './platform';
import type { Modules, Reply, Request, Work } from './protocol';

/** A script that says nothing for this long is not one of ours. */
const SECONDS_TO_LOAD = 30;

const crashed = (reason: string): RieszError =>
  new RieszError(
    'worker-crashed',
    `A worker thread stopped in the middle of a task: ${reason}. If memory ran out, use fewer threads; with threads set to 1, the fault shows on the calling thread.`,
  );

const unavailable = (error: unknown): RieszError =>
  new RieszError(
    'worker-unavailable',
    `A worker thread could not start (${faultOf(error).message}). Keep riesz-worker.js beside the file that runs.`,
  );

/** One worker, which starts on its first task and runs one at a time. */
export class Thread {
  #port?: Port;
  #work?: Work;
  #waiting?: { resolve(reply: Reply): void; reject(error: unknown): void };
  #end?: Error;

  constructor(
    readonly entry: Entry,
    readonly modules: Modules,
  ) {}

  get alive(): boolean {
    return this.#end === undefined;
  }

  /** A task's output. Until the task itself starts, any fault is a `Refusal`. */
  async run(work: Work, task: unknown): Promise<unknown> {
    try {
      await this.#prepare(work).catch((error: Error) => Promise.reject(new Refusal(error)));
      return await this.#ask({ task });
    } finally {
      this.#port?.hold(false);
    }
  }

  stop(why = new Error('The thread was stopped.')): void {
    this.#end ??= why;
    this.#port?.stop();
    this.#waiting?.reject(this.#end);
  }

  async #prepare(work: Work): Promise<void> {
    if (!this.#port) await this.#start();
    if (this.#work === work) return;
    this.#work = undefined;
    await this.#ask({ work, modules: this.modules });
    this.#work = work;
  }

  async #start(): Promise<void> {
    const timer = setTimeout(() => this.stop(new Error('it is silent')), 1000 * SECONDS_TO_LOAD);
    try {
      this.#port = await openPort(this.entry, {
        reply: (reply) => this.#waiting?.resolve(reply),
        crash: (reason) => this.stop(this.#work ? crashed(reason) : new Error(reason)),
      });
      await this.#ask();
    } catch (error) {
      this.stop();
      throw unavailable(error);
    } finally {
      clearTimeout(timer);
    }
  }

  async #ask(request?: Request): Promise<unknown> {
    if (this.#end) throw this.#end;
    const { output, fault } = await new Promise<Reply>((resolve, reject) => {
      this.#waiting = { resolve, reject };
      this.#port?.hold(true);
      if (request) this.#port?.post(request);
    });
    if (fault) throw errorOf(fault);
    return output;
  }
}
