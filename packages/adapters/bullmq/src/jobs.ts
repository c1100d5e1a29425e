import { setMaxListeners } from 'node:events';
import { RieszError } from '@riesz/core';
import type { StoppableHandler } from '@riesz/workers';
import type { Redis } from 'ioredis';
import { version } from '../package.json';
import { getData, getTask, isWanted } from './keys';
import type { Ticket } from './ticket';

export type Handlers = Readonly<Record<string, StoppableHandler>>;

interface Held {
  readonly prepared: ReturnType<StoppableHandler>;
  readonly controller: AbortController;
}

/** The jobs whose data a worker holds. Each is fetched once, and kept while its client waits. */
export class Jobs {
  readonly #held = new Map<string, Held>();

  constructor(
    readonly redis: Redis,
    readonly handlers: Handlers,
  ) {}

  async run(ticket: Ticket): Promise<unknown> {
    if (ticket.version !== version) {
      throw new RieszError(
        'worker-version',
        `A worker runs Riesz ${version}, and the job came from ${ticket.version}. Install the same release on every machine.`,
      );
    }
    const { prepared, controller } = this.#held.get(ticket.job) ?? this.#hold(ticket);
    const task = (await getTask(this.redis, ticket.job, ticket.index)) as never;
    return (await prepared)(task, controller.signal);
  }

  /** Ends the tasks, and frees the data, of each job that nobody waits for. */
  async prune(): Promise<void> {
    for (const [job, { controller }] of this.#held) {
      if (await isWanted(this.redis, job)) continue;
      controller.abort();
      this.#held.delete(job);
    }
  }

  abort(): void {
    for (const { controller } of this.#held.values()) controller.abort();
  }

  #hold({ job, handler }: Ticket): Held {
    if (!Object.hasOwn(this.handlers, handler))
      throw new RieszError('unknown-handler', `The worker has no handler "${handler}".`);
    const prepared = getData(this.redis, job).then((data) => this.handlers[handler](data as never));
    // Its fault reaches each task that awaits it, even if none does yet.
    prepared.catch(() => undefined);
    const held = { prepared, controller: new AbortController() };
    setMaxListeners(0, held.controller.signal);
    this.#held.set(job, held);
    return held;
  }
}
