import { once } from 'node:events';
import { inspect } from 'node:util';
import { queueExecutor, queueWorker, type WorkerOptions } from '@riesz/bullmq';
import { type Job, RieszError } from '@riesz/core';
import { Queue } from 'bullmq';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { closedPort, hasRedis, startRedis } from './redis';

const values = Float64Array.from({ length: 1_200_000 }, (_, i) => Math.sqrt(i));
const lookUp = async (shared: Float64Array) => (task: number) => shared.at(-task);

async function run(url: string, tasks: number[], changes: Partial<Job> = {}, patience = 60) {
  const outputs = new Map<unknown, unknown>();
  await queueExecutor(url, { patience }).run({
    handler: 'work',
    shared: () => values.slice(-9),
    tasks,
    runHere: () => expect.unreachable(),
    receive: (task, output) => outputs.set(task, output),
    ...changes,
  });
  return outputs;
}

async function faultOf(running: Promise<unknown>): Promise<unknown> {
  const error = await running.then(
    () => expect.unreachable(),
    (thrown) => thrown,
  );
  expect(inspect(error, { depth: null })).not.toContain('secret');
  return error;
}

test('an absent Redis is a clear error on both sides, without the password', async () => {
  const address = `127.0.0.1:${await closedPort()}`;
  const url = `redis://name:secret@${address}`;
  const fault = { code: 'redis-failed', message: expect.stringContaining(`redis://${address}`) };
  expect(await faultOf(run(url, [1]))).toMatchObject(fault);
  expect(await faultOf(queueWorker(url, { handlers: {} }))).toMatchObject(fault);
});

test.each(['secret', 'http://:secret@HOST', 'redis://HOST/secret@HOST', 'redis://:secret#@HOST'])(
  'the address %s is refused and not quoted',
  async (pattern) => {
    const url = pattern.replaceAll('HOST', `127.0.0.1:${await closedPort()}`);
    expect(await faultOf(run(url, [1]))).toMatchObject({ code: 'invalid-option' });
  },
);

describe.skipIf(!hasRedis)('with redis-server, if it is on the PATH', () => {
  let redis: Awaited<ReturnType<typeof startRedis>>;
  beforeAll(async () => void (redis = await startRedis()));
  afterAll(() => redis.stop());

  async function work(handler: WorkerOptions['handlers'][string], options = {}, url = redis.url) {
    const worker = await queueWorker(url, { handlers: { work: handler }, ...options });
    onTestFinished(worker.close);
    return worker;
  }

  const keys = () => expect.poll(() => redis.client.keys('*'), { timeout: 30_000 });

  test('large data reaches each worker once, every task is answered, and no key stays', async () => {
    const handlers = [vi.fn(lookUp), vi.fn(lookUp)];
    const workers = await Promise.all(handlers.map((each) => work(each, { concurrency: 4 })));
    const tasks = Array.from({ length: 1100 }, (_, i) => 1 + 1000 * i);
    const outputs = await run(redis.url, tasks, { shared: () => values });
    expect(outputs).toEqual(new Map(tasks.map((task) => [task, values.at(-task)])));
    expect(handlers.map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
    await keys().toEqual(['riesz:workers']);
    for (const worker of workers) await worker.close();
    await keys().toEqual([]);
  });

  test('with no worker the job is withdrawn', async () => {
    const fault = await faultOf(run(redis.url, [1, 2], {}, 0.3));
    expect(fault).toMatchObject({ code: 'no-worker' });
    await keys().toEqual([]);
  });

  test('a wrong password is reported and not shown', async () => {
    const fault = await faultOf(run(redis.url.replace('word', 'slip'), [1]));
    expect(fault).toMatchObject({
      code: 'redis-failed',
      message: expect.stringMatching(/WRONGPASS/),
    });
  });

  test('a fault keeps its code, and an unknown handler is one', async () => {
    await work(async () => () => Promise.reject(new RieszError('own', 'No.')));
    expect(await faultOf(run(redis.url, [1]))).toMatchObject({ code: 'own', message: 'No.' });
    const unknown = await faultOf(run(redis.url, [1], { handler: 'constructor' }));
    expect(unknown).toMatchObject({ code: 'unknown-handler' });
  });

  test('an abort withdraws the job and ends its running task', async () => {
    const [controller, ended] = [new AbortController(), vi.fn()];
    await work(async () => (_, signal) => {
      controller.abort(new Error('Enough.'));
      return once(signal!, 'abort').then(ended);
    });
    await expect(run(redis.url, [1, 2, 3], { signal: controller.signal })).rejects.toThrow(
      'Enough.',
    );
    await keys().toEqual(['riesz:workers']);
    expect(ended).toHaveBeenCalledOnce();
  });

  test('a worker refuses a malformed task and one of another release, and goes on', async () => {
    const [onTrouble, handler] = [vi.fn(), vi.fn(lookUp)];
    const queue = new Queue('tasks', { connection: redis.client, prefix: 'riesz' });
    const older = faultOf(run(redis.url, [1]));
    const [job] = await vi.waitUntil(() => queue.getWaiting().then((all) => all[0] && all), 30_000);
    await job.updateData({ ...job.data, version: '0.0.0-older' });
    await queue.add('work', { ...job.data, module: './learner.js' }, { removeOnComplete: true });
    await work(handler, { onTrouble });
    expect(await older).toMatchObject({ code: 'worker-version' });
    expect((await run(redis.url, [1])).get(1)).toBe(values.at(-1));
    expect(onTrouble.mock.calls).toEqual([[expect.objectContaining({ code: 'unknown-key' })]]);
    expect(handler).toHaveBeenCalledOnce();
    await queue.close();
  });

  test('a task that outlives every worker that takes it is given up', async () => {
    const running = faultOf(run(redis.url, [1]));
    for (let losses = 0; losses < 4; losses++) {
      const onTask = vi.fn();
      const worker = await work(async () => () => new Promise(() => 0), { lease: 0.5, onTask });
      await vi.waitUntil(() => onTask.mock.calls.length, 30_000);
      await worker.close();
    }
    await work(lookUp, { lease: 0.5 });
    expect(await running).toMatchObject({ code: 'worker-crashed' });
    await keys().toEqual(['riesz:workers']);
  });

  test('when Redis dies the job fails, and the worker serves again once it is back', async () => {
    const first = await startRedis();
    onTestFinished(first.stop);
    await work(async () => (task: number) => (task === 0 ? first.stop() : task), {}, first.url);
    expect(await faultOf(run(first.url, [0]))).toMatchObject({ code: 'redis-failed' });
    const second = await startRedis(first.port);
    onTestFinished(second.stop);
    expect((await run(second.url, [7])).get(7)).toBe(7);
  });
});
