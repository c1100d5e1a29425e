import { RieszError } from '@riesz/core';
import { jobs } from './jobs';
import type { Fault, JobName, Reply } from './messages';

const reply = (message: Reply<unknown>): void => postMessage(message);

function faultOf(error: unknown): Fault {
  if (!(error instanceof RieszError))
    return { message: `Something unexpected went wrong: ${String(error)}` };
  const message = error.message.replace(
    'could not be loaded. Install it',
    'this page lacks. Run the study on the command line, after',
  );
  return { code: error.code, message };
}

addEventListener('message', ({ data }: MessageEvent<{ name: JobName; input: never }>) => {
  jobs[data.name](data.input, (progress) => reply({ progress }))
    .then((answer) => reply({ answer }))
    .catch((error: unknown) => reply({ fault: faultOf(error) }));
});
