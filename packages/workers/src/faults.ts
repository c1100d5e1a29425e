import { RieszError } from '@riesz/core';

/** An error as data. Structured cloning alone would drop a `RieszError`'s code. */
export interface Fault {
  message: string;
  code?: string;
  stack?: string;
}

export function faultOf(error: unknown): Fault {
  if (error instanceof RieszError) return { code: error.code, message: error.message };
  if (error instanceof Error) return { message: error.message, stack: error.stack };
  return { message: String(error) };
}

export function errorOf({ code, message, stack }: Fault): Error {
  if (code !== undefined) return new RieszError(code, message);
  return Object.assign(new Error(message), stack === undefined ? {} : { stack });
}

/** A thread could not take a job, which the calling thread may still run. */
export class Refusal extends Error {
  constructor(override readonly cause: Error) {
    super(cause.message);
  }
}
