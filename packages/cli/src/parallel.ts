import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Executor, RieszError } from '@riesz/core';
import type { LearnerModules, studyThreads } from '@riesz/study';
import { type Command, Option } from 'commander';
import { interruptible } from './interrupt';
import { printable, type Terminal } from './terminal';

export interface ParallelFlags {
  executor?: string;
  learnerModule?: LearnerModules;
}

function withModule(text: string, earlier: LearnerModules = {}): LearnerModules {
  const [, name, path] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (name)
    return { ...earlier, [name]: path.startsWith('file:') ? path : pathToFileURL(resolve(path)) };
  throw new RieszError(
    'invalid-option',
    `--learner-module must be a name and a file, such as mine=./mine.js, not "${text}".`,
  );
}

export const moduleOption = (): Option =>
  new Option(
    '--learner-module <name=file>',
    'A JavaScript module that makes your own learner; may be repeated',
  ).argParser(withModule);

export function addParallelFlags(command: Command): void {
  const queue = new Option('--executor <url>', 'Run on the workers of this Redis server');
  for (const option of [queue, moduleOption()]) command.addOption(option.helpGroup('Running:'));
}

export async function loadQueue(): Promise<typeof import('@riesz/bullmq')> {
  try {
    return await import('@riesz/bullmq');
  } catch (error) {
    throw new RieszError(
      'adapter-missing',
      'A queue needs its adapter, which could not be loaded. Install it: npm install @riesz/bullmq',
      { cause: error },
    );
  }
}

/** Runs some work where the flags say: on a queue, or on the threads that `start` makes. */
export async function withExecutor<Value>(
  { executor, learnerModule, threads }: ParallelFlags & { threads?: number },
  start: typeof studyThreads,
  terminal: Terminal,
  work: (options: { executor: Executor; learnerModules?: LearnerModules }) => Promise<Value>,
): Promise<Value> {
  const local = start({
    threads,
    learnerModules: learnerModule,
    onFallback: (reason) => terminal.error(`note: Running on one thread. ${printable(reason)}\n`),
  });
  try {
    const chosen = executor === undefined ? local : (await loadQueue()).queueExecutor(executor);
    return await work({ executor: interruptible(chosen), learnerModules: learnerModule });
  } finally {
    local.close();
  }
}
