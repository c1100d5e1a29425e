import { isIP } from 'node:net';
import { RieszError } from '@riesz/core';
import { faultOf } from '@riesz/workers';
import type { Redis, RedisOptions } from 'ioredis';
import { adviseOn } from './advice';

/** A Redis server. Its `name` holds no password, and is the only part that messages show. */
export interface Server {
  readonly name: string;
  readonly options: RedisOptions;
}

const SECONDS_TO_CONNECT = 5;

function parsed(text: string): Server | undefined {
  const { protocol, host, hostname, port, username, password, pathname, search, hash } = new URL(
    text,
  );
  // A password with a bare "/", "?" or "#" spills into these parts, and the rest into the host.
  if (!/^rediss?:$/.test(protocol) || !host || !/^(\/\d*)?$/.test(pathname + search + hash)) return;
  const address = hostname.replace(/^\[|\]$/g, '');
  return {
    name: `${protocol}//${host}${pathname}`,
    options: {
      host: address,
      port: Number(port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
      // Hosted servers share an address, and pick the certificate by this name.
      tls: protocol === 'rediss:' ? { servername: isIP(address) ? undefined : address } : undefined,
    },
  };
}

export function serverAt(url: string): Server {
  let server: Server | undefined;
  try {
    server = parsed(url);
  } catch {
    // The parser's error quotes the URL, password and all.
  }
  if (server) return server;
  throw new RieszError(
    'invalid-option',
    'The address of Redis must be like redis://host:6379 or rediss://user:password@host:6380/0. Percent-encode any punctuation in the password.',
  );
}

/** What went wrong with Redis. It has no `cause`, since a failed login's error lists its arguments. */
export function redisFault({ name, options: { password } }: Server, error: unknown): RieszError {
  const said = faultOf(error).message || (error as { code?: string }).code || 'no answer';
  const reason = (password ? said.replaceAll(password, '***') : said).replace(/\.$/, '');
  return new RieszError(
    'redis-failed',
    `Cannot use Redis at ${name}: ${reason}. ${adviseOn(said)}`,
  );
}

/** The two libraries, loaded on first use so that a bundle which holds this file does not need them. */
export async function libraries(): Promise<
  Pick<typeof import('bullmq'), 'Queue' | 'Worker'> & { Client: typeof Redis }
> {
  try {
    const [{ Queue, Worker }, { Redis: Client }] = await Promise.all([
      import('bullmq'),
      import('ioredis'),
    ]);
    return { Queue, Worker, Client };
  } catch (error) {
    throw new RieszError(
      'adapter-missing',
      'A queue needs BullMQ and ioredis, which could not be loaded. Install them: npm install bullmq ioredis',
      { cause: error },
    );
  }
}

/** A cluster accepts the connection, and then fails on whichever key lies on another node. */
async function refuseCluster(redis: Redis): Promise<void> {
  const info = await redis.info('cluster').catch(() => '');
  if (info.includes('cluster_enabled:1')) throw new Error('it runs in cluster mode');
}

/** A connection that is ready. The first attempt is the only one; `options` govern later ones. */
export async function connect(server: Server, options: RedisOptions): Promise<Redis> {
  const { Client } = await libraries();
  const redis = new Client({
    ...server.options,
    ...options,
    lazyConnect: true,
    disconnectTimeout: 100,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('no answer')), 1000 * SECONDS_TO_CONNECT);
      const connected = redis.on('error', reject).connect();
      connected.then(() => refuseCluster(redis)).then(resolve, reject);
    });
    return redis;
  } catch (error) {
    redis.disconnect();
    throw redisFault(server, error);
  } finally {
    clearTimeout(timer);
  }
}
