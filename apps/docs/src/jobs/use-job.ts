import type { Progress } from '@riesz/inference';
import { onScopeDispose, shallowRef } from 'vue';
import type { AnswerOf, Fault, InputOf, JobName, Reply } from './messages';

export type JobState<Answer> =
  | { is: 'idle' | 'cancelled' }
  | { is: 'running'; progress?: Progress }
  | { is: 'failed'; fault: Fault }
  | { is: 'done'; answer: Answer; seconds: number };

export interface Job<Name extends JobName> {
  readonly state: JobState<AnswerOf<Name>>;
  /** The answer, once there is one. */
  readonly answer: AnswerOf<Name> | undefined;
  /** Replaces whatever the job was doing. */
  start(input: InputOf<Name>): void;
  stop(state?: JobState<AnswerOf<Name>>): void;
}

const lostWorker: Fault = {
  message:
    'The background worker could not start, or stopped. Reload the page. If the file is very large, use the command line.',
};

/** A job as reactive state. Each start has a worker of its own, so that stopping is immediate. */
export function useJob<Name extends JobName>(name: Name): Job<Name> {
  const state = shallowRef<JobState<AnswerOf<Name>>>({ is: 'idle' });
  let worker: Worker | undefined;

  function stop(next: JobState<AnswerOf<Name>> = { is: 'idle' }): void {
    worker?.terminate();
    worker = undefined;
    state.value = next;
  }

  function start(input: InputOf<Name>): void {
    stop({ is: 'running' });
    const began = performance.now();
    const own = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker = own;
    own.onerror = () => worker === own && stop({ is: 'failed', fault: lostWorker });
    own.onmessage = ({ data }: MessageEvent<Reply<AnswerOf<Name>>>) => {
      if (worker !== own) return;
      if ('progress' in data) state.value = { is: 'running', progress: data.progress };
      else if ('fault' in data) stop({ is: 'failed', fault: data.fault });
      else stop({ is: 'done', answer: data.answer, seconds: (performance.now() - began) / 1000 });
    };
    own.postMessage({ name, input });
  }

  onScopeDispose(stop);
  return {
    get state() {
      return state.value;
    },
    get answer() {
      return state.value.is === 'done' ? state.value.answer : undefined;
    },
    start,
    stop,
  };
}
