import { type Handler, RieszError } from '@riesz/core';
import { faultOf } from './faults';
import { builtin, inNode } from './platform';
import type { Modules, Reply, Request } from './protocol';

/** Handlers by the name that jobs give them. */
export type Handlers = Readonly<Record<string, Handler<never, never>>>;

type Parent = Pick<MessagePort, 'addEventListener' | 'postMessage'>;

function listen(parent: Parent, handlersOf: (modules: Modules) => Promise<Handlers>): void {
  let run: ((task: never) => unknown) | undefined;
  const answer = async (request: Request): Promise<unknown> => {
    if ('task' in request) return run?.(request.task as never);
    run = undefined;
    const { handler, shared } = request.work;
    const handlers = await handlersOf(request.modules);
    if (!Object.hasOwn(handlers, handler))
      throw new RieszError('unknown-handler', `The worker's script has no handler "${handler}".`);
    run = await handlers[handler](shared as never);
  };
  const reply = (message: Reply): void => parent.postMessage(message);
  parent.addEventListener('message', ({ data }: MessageEvent<Request>) => {
    answer(data)
      .then((output) => reply({ output }))
      .catch((error: unknown) => reply({ fault: faultOf(error) }));
  });
  reply({});
}

/** The whole of a worker's script. Outside a worker it does nothing. */
export function serve(handlersOf: (modules: Modules) => Promise<Handlers>): void {
  if (inNode()) {
    void builtin('node:worker_threads').then(
      ({ parentPort }) => parentPort && listen(parentPort as unknown as Parent, handlersOf),
    );
  } else if ('DedicatedWorkerGlobalScope' in globalThis) {
    listen(globalThis as unknown as Parent, handlersOf);
  }
}
