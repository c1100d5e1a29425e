import { randomUUID } from 'node:crypto';
import { checkOptions, type Executor, inline, type Job, RieszError, rules } from '@riesz/core';
import { errorOf } from '@riesz/workers';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { version } from '../package.json';
import {
  forget,
  PREFIX,
  PRESENCE,
  putData,
  putTask,
  QUEUE,
  renew,
  sweep,
  takeAnswer,
} from './keys';
import { connect, libraries, redisFault, type Server, serverAt } from './redis';
import { checkAnswer, type Ticket } from './ticket';

export interface QueueOptions {
  /** How many seconds to wait while no worker is running. Default 10. */
  patience?: number;
}

/** Tasks in the queue at once, so that a long job neither fills Redis nor starves a later one. */
const WINDOW = 1000;

/** One job's traffic with Redis. */
class Delivery<Task, Output> {
  readonly #id = randomUUID();
  /** The positions of the tasks that are queued or running. */
  readonly #open = new Set<number>();
  #sent = 0;

  constructor(
    readonly job: Job<Task, Output>,
    readonly server: Server,
    readonly redis: Redis,
    readonly queue: Queue<Ticket>,
  ) {}

  async run(shared: unknown, patience: number): Promise<void> {
    const { job, redis } = this;
    await this.#ask(putData(redis, this.#id, shared));
    let attended = performance.now();
    while (this.#sent < job.tasks.length || this.#open.size > 0) {
      job.signal?.throwIfAborted();
      if (this.#open.size <= WINDOW / 2) await this.#send();
      const [kept, present, answer] = await this.#ask(
        Promise.all([renew(redis, this.#id), redis.exists(PRESENCE), takeAnswer(redis, this.#id)]),
      );
      if (!kept) throw redisFault(this.server, "it has lost the job's data");
      if (present || answer) attended = performance.now();
      else if (performance.now() - attended > 1000 * patience) throw this.#unattended(patience);
      if (!answer) continue;
      checkAnswer(answer, job.tasks.length);
      // A worker that was taken for dead may yet answer, so a task can be answered twice.
      if (!this.#open.delete(answer.index)) continue;
      if (answer.fault) throw errorOf(answer.fault);
      job.receive(job.tasks[answer.index], answer.output as Output);
    }
  }

  /** Workers end the tasks of a job whose data is gone. */
  async withdraw(): Promise<void> {
    await forget(this.redis, this.#id);
    await Promise.all([...this.#open].map((index) => this.queue.remove(`${this.#id}-${index}`)));
    await sweep(this.redis);
  }

  async #send(): Promise<void> {
    const [{ handler, tasks }, job] = [this.job, this.#id];
    for (const task of tasks.slice(this.#sent, this.#sent + WINDOW / 2)) {
      const index = this.#sent++;
      const options = { jobId: `${job}-${index}`, removeOnComplete: true, removeOnFail: true };
      this.#open.add(index);
      await this.#ask(
        Promise.all([
          renew(this.redis, job),
          putTask(this.redis, job, index, this.job.pack?.(task) ?? task),
          this.queue.add(handler, { job, index, version, handler }, options),
        ]),
      );
    }
  }

  #ask<Value>(request: Promise<Value>): Promise<Value> {
    return request.catch((error: unknown) => {
      this.job.signal?.throwIfAborted();
      throw redisFault(this.server, error);
    });
  }

  #unattended(patience: number): RieszError {
    return new RieszError(
      'no-worker',
      `No worker has been at ${this.server.name} for ${patience} s. Start one with "riesz worker --redis URL", with the same URL.`,
    );
  }
}

/** An executor whose tasks run on the workers of a Redis server. It is connected only during a job. */
export function queueExecutor(url: string, options: QueueOptions = {}): Executor {
  checkOptions('queueExecutor', options, { patience: rules.positive });
  const server = serverAt(url);
  return {
    async run(job) {
      job.signal?.throwIfAborted();
      const shared = job.shared();
      if (shared === undefined) return inline.run(job);
      const { Queue } = await libraries();
      const redis = await connect(server, { retryStrategy: null, commandTimeout: 60_000 });
      const queue = new Queue<Ticket>(QUEUE, { connection: redis, prefix: PREFIX });
      // A request that fails reports its own error.
      queue.on('error', () => undefined);
      const delivery = new Delivery(job, server, redis, queue);
      // A silent Redis must not hold up an abort; the job's keys lapse by themselves.
      const hangUp = (): void => void setTimeout(() => redis.disconnect(), 1000).unref();
      job.signal?.addEventListener('abort', hangUp);
      try {
        await delivery.run(shared, options.patience ?? 10);
      } finally {
        await delivery.withdraw().catch(() => undefined);
        await queue.close().catch(() => undefined);
        job.signal?.removeEventListener('abort', hangUp);
        redis.disconnect();
      }
    },
  };
}
