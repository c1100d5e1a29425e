import type { Progress } from '@riesz/inference';
import type { jobs } from './jobs';

export type JobName = keyof typeof jobs;
export type InputOf<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type AnswerOf<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

/** An error as plain data. Only a fault in the user's input has a code. */
export interface Fault {
  code?: string;
  message: string;
}

export type Reply<Answer> = { progress: Progress } | { answer: Answer } | { fault: Fault };
