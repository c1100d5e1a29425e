import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { RieszError, rules } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { FOLD_HANDLER } from '@riesz/inference';
import { loadLearners } from '@riesz/study';
import { type Command, Option } from 'commander';
import { addFlags } from '../flags';
import { untilSignal } from '../interrupt';
import { loadQueue, moduleOption, type ParallelFlags } from '../parallel';
import { printable, type Terminal } from '../terminal';

interface WorkerFlags extends Pick<ParallelFlags, 'learnerModule'> {
  redis: string;
  threads?: number;
  lease?: number;
}

const workerRules = {
  threads: rules.about('Tasks at once; one for each core by default', rules.whole(1, 1024)),
  lease: rules.about(
    'Seconds of silence after which its tasks go to another worker (default 10)',
    rules.between(0.5, 3600),
  ),
};

const examples = `
Examples:
  riesz worker --redis redis://localhost:6379
  riesz run study.json --executor redis://localhost:6379

A worker runs until Ctrl-C, and loads no code but that of its own --learner-module flags.`;

/** The sender may well have the learner that a worker lacks, so the error says whose lack it is. */
function explained(error: unknown): never {
  if (!(error instanceof RieszError) || error.code !== 'unknown-learner') throw error;
  throw new RieszError(
    error.code,
    `On a worker: ${error.message} Start each worker with --learner-module for a learner of your own.`,
  );
}

async function work(flags: WorkerFlags, terminal: Terminal, signal: AbortSignal): Promise<void> {
  const { redis, threads: concurrency = availableParallelism(), lease, learnerModule } = flags;
  const { queueWorker } = await loadQueue();
  const { SIMULATION_HANDLER, simulationThreads } = await import('@riesz/simulate');
  // A module that cannot load is refused now, and not in somebody's job.
  await loadLearners(learnerModule);
  const threads = simulationThreads({ learnerModules: learnerModule });
  const handler = (name: string) => async (shared: never) => {
    const run = await threads.handler(name)(shared);
    return (task: never, stop?: AbortSignal) => Promise.resolve(run(task, stop)).catch(explained);
  };
  const say = (text: string): void => terminal.error(`${printable(text)}\n`);
  let trouble: string | undefined;
  const worker = await queueWorker(redis, {
    handlers: {
      [FOLD_HANDLER]: handler(FOLD_HANDLER),
      [SIMULATION_HANDLER]: handler(SIMULATION_HANDLER),
    },
    concurrency,
    lease,
    onTask({ job, handler: kind, index }) {
      trouble = undefined;
      say(`Task ${index + 1} of job ${job.slice(0, 8)} (${kind})`);
    },
    onTrouble({ message }) {
      // Each attempt to reconnect fails in the same words.
      if (message !== trouble) say(`warning: ${(trouble = message)}`);
    },
  });
  say(`Waiting for tasks from ${worker.server}, on ${counted(concurrency, 'thread')}.`);
  if (!signal.aborted) await once(signal, 'abort');
  await worker.close();
  threads.close();
}

export function addWorker(program: Command, terminal: Terminal): void {
  const command = program
    .command('worker')
    .description('Take folds and simulation runs from a Redis server')
    .addOption(
      new Option('--redis <url>', 'The server, such as redis://:password@host:6379')
        .env('RIESZ_REDIS')
        .makeOptionMandatory(),
    )
    .addOption(moduleOption())
    .addHelpText('after', examples)
    .action((flags: WorkerFlags) =>
      untilSignal(['SIGINT', 'SIGTERM'], terminal.signal, (signal) =>
        work(flags, terminal, signal),
      ),
    );
  addFlags(command, workerRules, 'Options:');
}
