import type { Progress } from '@riesz/inference';
import { shallowReactive } from 'vue';
import type { AnswerOf, Fault, InputOf, JobName, Reply } from './messages';

export type JobState =
  | { is: 'idle' | 'cancelled' }
  | { is: 'running'; progress?: Progress }
  | { is: 'failed'; fault: Fault }
  | { is: 'done'; seconds: number };

export interface Job<Name extends JobName> {
  state: JobState;
  /** The latest answer. It stands until another replaces it, whatever fails or is cancelled. */
  answer?: AnswerOf<Name>;
  /** The input that gave that answer. */
  asked?: InputOf<Name>;
  /** Replaces whatever the job was doing. */
  start(input: InputOf<Name>, then?: (answer: AnswerOf<Name>) => void): void;
  stop(state?: JobState): void;
}

const lostWorker: Fault = {
  message:
    'The background worker could not start, or stopped. Reload the page. If the file is very large, use the command line.',
};

/** A job as reactive state. Each start has a worker of its own, so that stopping is immediate. */
export function useJob<Name extends JobName>(name: Name): Job<Name> {
  const job: Job<Name> = shallowReactive<Job<Name>>({ state: { is: 'idle' }, start, stop });
  let worker: Worker | undefined;

  function stop(next: JobState = { is: 'idle' }): void {
    worker?.terminate();
    worker = undefined;
    job.state = next;
  }

  function start(input: InputOf<Name>, then?: (answer: AnswerOf<Name>) => void): void {
    stop({ is: 'running' });
    const began = performance.now();
    const own = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker = own;
    own.onerror = () => worker === own && stop({ is: 'failed', fault: lostWorker });
    own.onmessage = ({ data }: MessageEvent<Reply<AnswerOf<Name>>>) => {
      if (worker !== own) return;
      if ('progress' in data) job.state = { is: 'running', progress: data.progress };
      else if ('fault' in data) stop({ is: 'failed', fault: data.fault });
      else {
        Object.assign(job, { answer: data.answer, asked: input });
        stop({ is: 'done', seconds: (performance.now() - began) / 1000 });
        then?.(data.answer);
      }
    };
    own.postMessage({ name, input });
  }

  return job;
}
