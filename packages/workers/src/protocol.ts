import type { Fault } from './faults';

/** The URLs of the modules that a worker may load, by name. */
export type Modules = Readonly<Record<string, string>>;

/** What the tasks of one job share. */
export interface Work {
  readonly handler: string;
  readonly shared: unknown;
}

/** A thread gets one request at a time. A task belongs to the work that it last prepared. */
export type Request = { work: Work; modules: Modules } | { task: unknown };

/** A thread replies once when it has loaded, and then once to each request. */
export type Reply = { output?: unknown; fault?: Fault };
