import type { Job } from '@riesz/core';
import { Refusal } from './faults';

export interface Leftover<Task> {
  tasks: Task[];
  refusal?: Refusal;
}

/**
 * Runs a job's tasks, `lanes` at a time, and returns those that no thread would take. Of several
 * faults it throws the earliest task's, as one thread would.
 */
export async function spread<Task, Output>(
  { tasks, receive, signal }: Job<Task, Output>,
  lanes: number,
  run: (task: Task, signal: AbortSignal) => Promise<Output>,
): Promise<Leftover<Task>> {
  const running = new Map<number, AbortController>();
  const refused: Task[] = [];
  let refusal: Refusal | undefined;
  let failure: { index: number; error: unknown } | undefined;
  let next = 0;

  const fail = (index: number, error: unknown): void => {
    if (failure && failure.index <= index) return;
    failure = { index, error };
    for (const [later, controller] of running) if (later > index) controller.abort();
  };
  const lane = async (): Promise<void> => {
    while (!failure && next < tasks.length) {
      const [index, controller] = [next++, new AbortController()];
      running.set(index, controller);
      try {
        receive(tasks[index], await run(tasks[index], controller.signal));
      } catch (error) {
        if (!(error instanceof Refusal)) return fail(index, error);
        refusal = error;
        return void refused.push(tasks[index]);
      } finally {
        running.delete(index);
      }
    }
  };

  const abort = (): void => fail(-1, signal?.reason);
  signal?.throwIfAborted();
  signal?.addEventListener('abort', abort);
  await Promise.all(Array.from({ length: lanes }, lane));
  signal?.removeEventListener('abort', abort);
  if (failure) throw failure.error;
  return { tasks: [...refused, ...tasks.slice(next)], refusal };
}
