import { RieszError } from '@riesz/core';
import { jobs } from './jobs';
import type { Fault, JobName, Reply } from './messages';

const reply = (message: Reply<unknown>): void => postMessage(message);

const faultOf = (error: unknown): Fault =>
  error instanceof RieszError
    ? { code: error.code, message: error.message }
    : { message: `Something unexpected went wrong: ${String(error)}` };

addEventListener('message', ({ data }: MessageEvent<{ name: JobName; input: never }>) => {
  jobs[data.name](data.input, (progress) => reply({ progress }))
    .then((answer) => reply({ answer }))
    .catch((error: unknown) => reply({ fault: faultOf(error) }));
});
