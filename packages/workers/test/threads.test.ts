import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { type Job, RieszError } from '@riesz/core';
import { type ThreadOptions, threads, type Threads } from '@riesz/workers';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { bundle, scratchFolder } from './bundle';

const folder = scratchFolder();
beforeAll(() => bundle(folder, { worker: 'packages/workers/test/fixtures/worker.ts' }));

interface Probe {
  threadId: number | 'here';
  served?: number;
}

function start(options: ThreadOptions, file = 'worker.js'): Threads {
  const web = () => expect.unreachable();
  const executor = threads({ web, file, beside: () => join(folder, 'main.js') }, options);
  onTestFinished(executor.close);
  return executor;
}

async function run(executor: Threads, tasks: string[], changes: Partial<Job<string, Probe>> = {}) {
  const outputs: Probe[] = [];
  await executor.run<string, Probe>({
    handler: 'probe',
    shared: () => ({ cells: Int32Array.of(5, 0, 7, 9).subarray(1, 3) }),
    tasks,
    runHere: () => ({ threadId: 'here' }),
    receive: (_, output) => outputs.push(output),
    ...changes,
  });
  return outputs;
}

const six = Array.from({ length: 6 }, () => 'task');
const placesOf = (outputs: Probe[]) => new Set(outputs.map(({ threadId }) => threadId));
const here = six.map(() => ({ threadId: 'here' }));

test('each thread prepares a job once, reads shared memory and stays for the next job', async () => {
  const executor = start({ threads: 2 });
  const outputs = await run(executor, six);
  expect(outputs).toEqual(six.map(() => expect.objectContaining({ shared: true, last: 7 })));
  expect(placesOf(outputs).size).toBe(2);
  expect(outputs.filter(({ served }) => served === 1)).toHaveLength(2);
  expect(placesOf(await run(executor, six))).toEqual(placesOf(outputs));
});

test('threads end after a job with much data, and others serve the next', async () => {
  const executor = start({ threads: 2 });
  const shared = () => ({ cells: new Int32Array(2), bulk: new Uint8Array(2 ** 27) });
  const first = placesOf(await run(executor, six, { shared }));
  const second = placesOf(await run(executor, six));
  expect(new Set([...first, ...second]).size).toBe(4);
});

test('a short job neither starts a thread nor packs its data', async () => {
  const shared = vi.fn();
  expect(await run(start({}), six, { shared, seconds: 0.001 })).toEqual(here);
  expect(shared).not.toHaveBeenCalled();
});

test.skipIf(availableParallelism() < 2)('a job that proves long moves to threads', async () => {
  const runHere = (): Probe => {
    const [used, start] = [process.cpuUsage(), performance.now()];
    while (process.cpuUsage(used).user < 400_000 || performance.now() - start < 400) Math.random();
    return { threadId: 'here' };
  };
  const many = Array.from({ length: 100 }, () => 'task');
  const outputs = await run(start({}), many, { runHere });
  expect(outputs.map(({ threadId }) => threadId === 'here')).toEqual(many.map((_, i) => i === 0));
  expect(placesOf(await run(start({}), six, { seconds: 1 }))).not.toContain('here');
});

test('the earliest fault is thrown with its code, and later tasks are cut off', async () => {
  const error = await run(start({ threads: 3 }), ['late', 'early', 'spin']).catch((e) => e);
  expect(error).toBeInstanceOf(RieszError);
  expect(error).toMatchObject({ code: 'late', message: 'Too late.' });
});

test('a bug keeps its stack, a crash is named, and the executor outlives both', async () => {
  const executor = start({ threads: 2 });
  const bug = await run(executor, ['task', 'bug']).catch((error) => error);
  expect(bug).not.toBeInstanceOf(RieszError);
  expect(bug.stack).toMatch(/TypeError: A bug\.\n.*worker\.js/);
  await expect(run(executor, ['task', 'exit'])).rejects.toMatchObject({
    code: 'worker-crashed',
    message: expect.stringContaining('exited with code 3'),
  });
  expect(await run(executor, six)).toHaveLength(6);
});

test('an abort ends tasks that never would', async () => {
  const [cells, controller] = [new Int32Array(new SharedArrayBuffer(4)), new AbortController()];
  const { signal } = controller;
  const running = run(start({ threads: 2 }), ['spin', 'spin'], {
    signal,
    shared: () => ({ cells }),
  });
  await vi.waitUntil(() => Atomics.load(cells, 0), 60_000);
  controller.abort(new Error('Enough.'));
  await expect(running).rejects.toThrow('Enough.');
});

test.each([
  ['has no script', 'absent.js', {}, /could not start/],
  ['lacks the handler', 'worker.js', { handler: 'constructor' }, /no handler "constructor"/],
  ['cannot be sent the data', 'worker.js', { shared: () => ({ code: () => 1 }) }, /cloned/],
])('tasks run here, and the caller is told once, if a thread %s', async (_, file, job, reason) => {
  const onFallback = vi.fn();
  const executor = start({ threads: 2, onFallback }, file);
  expect(await run(executor, six, job)).toEqual(here);
  expect(await run(executor, six, job)).toEqual(here);
  expect(onFallback.mock.calls).toEqual([[expect.stringMatching(reason)]]);
});
