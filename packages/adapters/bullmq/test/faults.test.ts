import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { queueExecutor, queueWorker } from '@riesz/bullmq';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../workers/test/bundle';
import { closedPort, hasRedis, startRedis } from './redis';

const folder = scratchFolder();

const send = (url: string): Promise<void> =>
  queueExecutor(url).run({
    handler: 'work',
    shared: () => new Float64Array(9),
    tasks: [1],
    runHere: () => expect.unreachable(),
    receive: () => expect.unreachable(),
  });

test('rediss:// tells the server which host it wants', async () => {
  const names: string[] = [];
  const server = createServer({
    SNICallback(name, done) {
      names.push(name);
      done(new Error('no certificate'));
    },
  });
  await once(server.listen(0, 'localhost'), 'listening');
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  await expect(send(`rediss://localhost:${port}`)).rejects.toMatchObject({ code: 'redis-failed' });
  expect(names).toEqual(['localhost']);
});

test.runIf(hasRedis)('a cluster is refused as one, by senders and workers', async () => {
  const { url, stop } = await startRedis(undefined, {
    'cluster-enabled': 'yes',
    'cluster-port': String(await closedPort()),
    'cluster-config-file': join(folder, 'nodes.conf'),
  });
  onTestFinished(stop);
  const message = /runs in cluster mode\. The queue needs a single server/;
  await expect(send(url)).rejects.toThrow(message);
  await expect(queueWorker(url, { handlers: {} })).rejects.toThrow(message);
});

test.runIf(hasRedis)(
  'a full Redis gets advice on its memory, and none on the password',
  async () => {
    const { url, stop } = await startRedis(undefined, { maxmemory: '1' });
    onTestFinished(stop);
    await expect(send(url)).rejects.toThrow(/OOM(?!.*password).*raise its maxmemory/);
  },
);
