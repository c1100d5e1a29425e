import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { Redis } from 'ioredis';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** A loopback port that was free a moment ago. */
export async function closedPort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A real server on loopback, with a password and nothing on disk. */
export async function startRedis(given?: number, more: Record<string, string> = {}) {
  const [port, password] = [given ?? (await closedPort()), 'secret/word'];
  const settings = { port, bind: '127.0.0.1', save: '', requirepass: password, ...more };
  const args = Object.entries(settings).flatMap(([key, value]) => [`--${key}`, String(value)]);
  const server = spawn('redis-server', args, { stdio: 'ignore' });
  const exited = once(server, 'exit');
  const client = new Redis({ host: '127.0.0.1', port, password, maxRetriesPerRequest: null });
  await client.on('error', () => undefined).ping();
  return {
    port,
    client,
    url: `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`,
    async stop() {
      client.disconnect();
      server.kill('SIGKILL');
      await exited;
    },
  };
}
