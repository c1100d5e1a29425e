import { checkOptions, RieszError, rules } from '@riesz/core';
import { faultOf } from '@riesz/workers';
import type { Job } from 'bullmq';
import { type Handlers, Jobs } from './jobs';
import { isWanted, PREFIX, PRESENCE, putAnswer, QUEUE, sweep } from './keys';
import { connect, libraries, redisFault, serverAt } from './redis';
import { checkTicket, type Ticket } from './ticket';

export interface WorkerOptions {
  /** By the name that jobs give them. One that blocks the calling thread must end within a lease. */
  handlers: Handlers;
  /** Tasks at once. Default 1. */
  concurrency?: number;
  /** The seconds of silence after which a worker's tasks go to another. Default 10. */
  lease?: number;
  /** Hears of each task as it starts, and of trouble that the worker outlives. */
  onTask?(task: { job: string; handler: string; index: number }): void;
  onTrouble?(error: RieszError): void;
}

export interface QueueWorker {
  /** The server's URL without its password. */
  readonly server: string;
  /** Stops at once. Other workers take over its tasks when their lease ends. */
  close(): Promise<void>;
}

/** A task that outlives this many workers is taken to be what kills them. */
const MOST_LOSSES = 3;

const lost = (reason: string): RieszError =>
  new RieszError(
    'worker-crashed',
    `The workers gave up on a task: ${reason}. If they ran out of memory, start them with fewer threads.`,
  );

/** Takes tasks from a Redis server until it is closed. It reconnects if Redis goes away. */
export async function queueWorker(url: string, options: WorkerOptions): Promise<QueueWorker> {
  const callback = rules.rule('a function', (value) => typeof value === 'function');
  checkOptions('queueWorker', options, {
    handlers: rules.required(rules.record('an object of handlers', callback)),
    concurrency: rules.whole(1, 1024),
    lease: rules.between(0.5, 3600),
    onTask: callback,
    onTrouble: callback,
  });
  const { handlers, concurrency = 1, lease = 10, onTask, onTrouble } = options;
  const [server, leaseTime] = [serverAt(url), Math.round(1000 * lease)];
  const { Worker } = await libraries();
  const redis = await connect(server, { maxRetriesPerRequest: null, retryStrategy: () => 1000 });
  const jobs = new Jobs(redis, handlers);
  let closed = false;
  const trouble = (error: unknown): void => {
    if (!closed) onTrouble?.(error instanceof RieszError ? error : redisFault(server, error));
  };

  const work = async ({ data: ticket }: Job<Ticket>): Promise<void> => {
    try {
      checkTicket(ticket);
    } catch (error) {
      return trouble(error);
    }
    const { job, handler, index } = ticket;
    if (!(await isWanted(redis, job))) return;
    onTask?.({ job, handler, index });
    const answer = await jobs.run(ticket).then(
      (output) => ({ output }),
      (error: unknown) => ({ fault: faultOf(error) }),
    );
    // A task that closing cut short is neither done nor failed: its lease must run out.
    if (closed) return new Promise(() => undefined);
    await putAnswer(redis, job, { index, ...answer });
  };
  const worker = new Worker<Ticket>(QUEUE, work, {
    connection: redis,
    prefix: PREFIX,
    concurrency,
    lockDuration: leaseTime,
    stalledInterval: Math.round(leaseTime / 4),
    maxStalledCount: MOST_LOSSES,
  });
  worker.on('error', trouble);
  worker.on('failed', (failed, { message }) => {
    if (!failed?.data) return;
    const { job, index } = failed.data;
    putAnswer(redis, job, { index, fault: faultOf(lost(message)) }).catch(trouble);
  });

  const beat = async (): Promise<void> => {
    if (redis.status !== 'ready') return;
    await redis.set(PRESENCE, 1, 'PX', leaseTime);
    await jobs.prune();
    // A task may end after its client has swept, and BullMQ then makes its keys again.
    await sweep(redis);
  };
  const timer = setInterval(() => beat().catch(trouble), Math.min(500, leaseTime / 4));
  await beat().catch(trouble);

  return {
    server: server.name,
    async close() {
      closed = true;
      clearInterval(timer);
      jobs.abort();
      const tidy = async (): Promise<void> => {
        await worker.close(true);
        // Other workers set it again at their next beat.
        await redis.unlink(PRESENCE);
        await sweep(redis);
      };
      const limit = new Promise((resume) => setTimeout(resume, 1000).unref());
      await Promise.race([tidy().catch(() => undefined), limit]);
      redis.disconnect();
    },
  };
}
