import { deserialize, serialize } from 'node:v8';
import type { Redis } from 'ioredis';
import type { Answer } from './ticket';

/** BullMQ's name and prefix for the queue. Every key starts with `riesz:`. */
export const [QUEUE, PREFIX] = ['tasks', 'riesz'];

/** A key that exists while any worker runs. */
export const PRESENCE = 'riesz:workers';

/** A job's keys lapse this many seconds after its client was last heard of. */
const LIFETIME = 60;

/** Redis takes at most 512 MB in one value, and serves nobody else while it copies one. */
const CHUNK_BYTES = 2 ** 23;

const dataKey = (job: string): string => `riesz:data:${job}`;
const tasksKey = (job: string): string => `riesz:packed:${job}`;
const answersKey = (job: string): string => `riesz:answers:${job}`;

/** Appends to a list and gives it a lifetime in one step, if the job is starting or still wanted. */
const APPEND = `
if ARGV[3] == 'new' or redis.call('EXISTS', KEYS[2]) == 1 then
  redis.call('RPUSH', KEYS[1], ARGV[1])
  redis.call('EXPIRE', KEYS[1], ARGV[2])
end`;

export async function putData(redis: Redis, job: string, shared: unknown): Promise<void> {
  const [key, bytes] = [dataKey(job), serialize(shared)];
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const chunk = bytes.subarray(start, start + CHUNK_BYTES);
    await redis.eval(APPEND, 2, key, key, chunk, LIFETIME, start === 0 ? 'new' : '');
  }
}

export async function getData(redis: Redis, job: string): Promise<unknown> {
  const chunks: Buffer[] = [];
  for (let chunk; (chunk = await redis.lindexBuffer(dataKey(job), chunks.length));)
    chunks.push(chunk);
  return deserialize(Buffer.concat(chunks));
}

/** A task may carry rows of its own, so it waits here, and only the worker that takes it fetches it. */
export async function putTask(
  redis: Redis,
  job: string,
  index: number,
  task: unknown,
): Promise<void> {
  const key = tasksKey(job);
  await Promise.all([redis.hset(key, index, serialize(task)), redis.expire(key, LIFETIME)]);
}

export async function getTask(redis: Redis, job: string, index: number): Promise<unknown> {
  return deserialize((await redis.hgetBuffer(tasksKey(job), String(index))) ?? Buffer.alloc(0));
}

/** Whether a job's client still waits for it. */
export const isWanted = async (redis: Redis, job: string): Promise<boolean> =>
  (await redis.exists(dataKey(job))) === 1;

/** Renews a job's lifetime; false if Redis no longer has the job. */
export async function renew(redis: Redis, job: string): Promise<boolean> {
  const [kept] = await Promise.all(
    [dataKey(job), tasksKey(job)].map((key) => redis.expire(key, LIFETIME)),
  );
  return kept === 1;
}

export async function putAnswer(redis: Redis, job: string, answer: Answer): Promise<void> {
  await redis.eval(APPEND, 2, answersKey(job), dataKey(job), serialize(answer), LIFETIME, '');
}

/** The next answer, if one comes within a fifth of a second. */
export async function takeAnswer(redis: Redis, job: string): Promise<Answer | undefined> {
  const popped = await redis.blpopBuffer(answersKey(job), 0.2);
  return popped ? (deserialize(popped[1]) as Answer) : undefined;
}

export async function forget(redis: Redis, job: string): Promise<void> {
  await redis.unlink(dataKey(job), tasksKey(job), answersKey(job));
}

const SWEEP = `
if redis.call('EXISTS', KEYS[1], KEYS[2]) == 0 then redis.call('UNLINK', unpack(KEYS, 3)) end`;

/** Removes BullMQ's own bookkeeping if no task waits or runs. It makes these keys again at need. */
export async function sweep(redis: Redis): Promise<void> {
  const names = ['wait', 'active', 'id', 'meta', 'events', 'marker', 'stalled', 'stalled-check'];
  await redis.eval(SWEEP, names.length, ...names.map((name) => `${PREFIX}:${QUEUE}:${name}`));
}
