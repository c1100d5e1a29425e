import { setImmediate } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';
import { type Executor, inline } from '@riesz/core';

// With no listener, Ctrl-C kills the process at once, and a shell reports 130. A listener allows
// tidying up, but is deaf while the thread computes; so there is one only while tasks run, and a
// task on this thread runs under a watchdog.

const interruption = (): Error => new DOMException('Interrupted.', 'AbortError');

export const isInterruption = (error: unknown): boolean =>
  error instanceof Error && error.name === 'AbortError';

/** A full turn of the event loop. Removing a listener loses a signal that it has not yet heard. */
const hearSignals = (): Promise<void> => setImmediate().then(() => setImmediate());

/** Runs some work with a signal that aborts on any of these signals of the process. */
export async function untilSignal<Value>(
  names: readonly NodeJS.Signals[],
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  outer?.throwIfAborted();
  const controller = new AbortController();
  const stop = (): void => controller.abort(interruption());
  for (const name of names) process.once(name, stop);
  outer?.addEventListener('abort', stop);
  try {
    const value = await work(controller.signal);
    await hearSignals();
    controller.signal.throwIfAborted();
    return value;
  } finally {
    for (const name of names) process.off(name, stop);
    outer?.removeEventListener('abort', stop);
  }
}

const script = new Script('work()');
const context = createContext();

/** Calls a function that Ctrl-C cuts off wherever it is, even in WebAssembly. */
function breakable<Value>(work: () => Value): Value {
  try {
    return script.runInContext(Object.assign(context, { work }), {
      breakOnSigint: true,
      displayErrors: false,
    }) as Value;
  } catch (error) {
    const cut = (error as { code?: unknown } | null)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED';
    throw cut ? interruption() : error;
  }
}

/** The executor, stopped by Ctrl-C even in the middle of a task. */
export const interruptible = (executor: Executor): Executor => ({
  get nested() {
    return interruptible(inline);
  },
  run: (job) =>
    untilSignal(['SIGINT'], job.signal, (signal) =>
      executor.run({
        ...job,
        signal,
        async runHere(task) {
          await hearSignals();
          signal.throwIfAborted();
          return breakable(() => job.runHere(task));
        },
      }),
    ),
});
