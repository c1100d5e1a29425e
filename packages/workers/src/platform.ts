import type { Reply, Request } from './protocol';

/** Where the script of a worker is. */
export interface Entry {
  /** Starts a web worker. Bundlers follow `new Worker(new URL('./file.js', import.meta.url))`. */
  web(): Worker;
  /** For Node: the script's name, and the URL or path of a file in the same folder. */
  readonly file: string;
  beside(): string;
}

/** A web worker or a worker thread. */
export interface Port {
  post(request: Request): void;
  /** Whether it keeps the process alive. */
  hold(held: boolean): void;
  stop(): void;
}

export interface Listeners {
  reply(reply: Reply): void;
  crash(reason: string): void;
}

interface Builtins {
  'node:fs': typeof import('node:fs');
  'node:os': typeof import('node:os');
  'node:url': typeof import('node:url');
  'node:worker_threads': typeof import('node:worker_threads');
}

/** One of Node's modules, imported in a way that bundlers for the browser do not follow. */
export const builtin = <Name extends keyof Builtins>(name: Name): Promise<Builtins[Name]> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ name);

export const inNode = (): boolean => typeof globalThis.process?.versions?.node === 'string';

/** Starts timing some work. On a busy machine, waiting for a core does not count where that can be told. */
export function stopwatch(): () => number {
  const [start, used] = [performance.now(), inNode() ? process.cpuUsage() : undefined];
  return () => {
    const busy = used ? process.cpuUsage(used).user / 1e6 : Infinity;
    return Math.min(busy, (performance.now() - start) / 1000);
  };
}

/** The address space that `ulimit -v` leaves to this process. Only Linux enforces such a limit. */
export async function freeAddresses(): Promise<number> {
  if (!inNode() || process.platform !== 'linux') return Infinity;
  const figure = (path: string, pattern: RegExp): Promise<string | undefined> =>
    builtin('node:fs')
      .then(({ readFileSync }) => pattern.exec(readFileSync(path, 'utf8'))?.[1])
      .catch(() => undefined);
  const limit = await figure('/proc/self/limits', /^Max address space\s+(\d+)/m);
  if (limit === undefined) return Infinity;
  return (
    Number(limit) - 1024 * Number((await figure('/proc/self/status', /^VmSize:\s+(\d+)/m)) ?? 0)
  );
}

/** The machine's cores, and the bytes that threads may take unasked. */
export async function capacity(): Promise<{ cores: number; memory: number }> {
  if (!inNode()) return { cores: globalThis.navigator?.hardwareConcurrency ?? 1, memory: 2 ** 29 };
  const os = await builtin('node:os');
  const limit = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  return {
    cores: os.availableParallelism(),
    memory: Math.max(limit / 32, Math.min(limit / 4, 2 ** 29)),
  };
}

function webPort(entry: Entry, { reply, crash }: Listeners): Port {
  const worker = entry.web();
  worker.onmessage = ({ data }: MessageEvent<Reply>) => reply(data);
  worker.onmessageerror = () => crash('its reply could not be read');
  worker.onerror = (event) => {
    event.preventDefault();
    crash(event.message || 'its script could not be loaded');
  };
  return {
    post: (request) => worker.postMessage(request),
    hold: () => undefined,
    stop: () => worker.terminate(),
  };
}

/** V8's own default. Node's is four times that, all of it reserved at the start. */
const resourceLimits = { codeRangeSizeMb: 128 };

async function nodePort({ file, beside }: Entry, { reply, crash }: Listeners): Promise<Port> {
  const { Worker } = await builtin('node:worker_threads');
  const { pathToFileURL } = await builtin('node:url');
  const base = beside();
  const url = new URL(file, base.startsWith('file:') ? base : pathToFileURL(base));
  // A thread inherits Node's flags, and under --input-type it would refuse a file as its entry.
  const worker = new Worker(`import(${JSON.stringify(url.href)})`, { eval: true, resourceLimits })
    .on('message', reply)
    .on('messageerror', () => crash('its reply could not be read'))
    .on('error', (error: unknown) => crash(error instanceof Error ? error.message : String(error)))
    .on('exit', (code) => crash(`it exited with code ${code}`));
  return {
    post: (request) => worker.postMessage(request),
    hold: (held) => (held ? worker.ref() : worker.unref()),
    stop: () => void worker.terminate(),
  };
}

export const openPort = async (entry: Entry, listeners: Listeners): Promise<Port> =>
  inNode() ? nodePort(entry, listeners) : webPort(entry, listeners);
