import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { hasRedis, startRedis } from '../../../adapters/bullmq/test/redis';
import { scratchFolder } from '../../../workers/test/bundle';
import { bundleCommand, meanModule, riesz, start } from './command';

const folder = scratchFolder();

describe.skipIf(!hasRedis)('with redis-server, if it is on the PATH', () => {
  let redis: Awaited<ReturnType<typeof startRedis>>;
  beforeAll(async () => {
    await bundleCommand(folder);
    const libraries = new URL('../../../adapters/bullmq/node_modules', import.meta.url);
    symlinkSync(fileURLToPath(libraries), join(folder, 'node_modules'), 'junction');
    redis = await startRedis();
  });
  afterAll(() => redis.stop());

  async function worker(module: string) {
    const flags = ['--threads', '1', '--lease', '2', '--learner-module', module];
    const started = start(folder, 'worker', '--redis', redis.url, ...flags);
    await vi.waitUntil(() => started.said.error.includes('Waiting'), 60_000);
    return started;
  }

  /** A module whose learner "own" is made by this JavaScript. */
  function moduleOf(file: string, factory: string): string {
    const mean = new URL('../../../study/test/threads/mean.js', import.meta.url);
    const text = `import mean from '${mean}';
      const quiet = (learner) => ({ ...learner, fit: (problem) => ({ ...learner.fit(problem), summary: { learner: 'own' } }) });
      export default () => quiet(${factory});`;
    writeFileSync(join(folder, file), text);
    return `own=${join(folder, file)}`;
  }

  test('two workers, one killed in a task, give the bits of a local run', async () => {
    const marker = join(folder, 'stuck');
    const sound = moduleOf('sound.js', 'mean({})');
    const doomed = await worker(
      moduleOf('stuck.js', `mean(${JSON.stringify({ endless: marker })})`),
    );
    const study = [
      ...['effect', 'design:effect?n=300', '--outcome', 'y', '--treatment', 'd', '--json'],
      ...['--covariates', 'x_1'],
      ...['--learner', '{"regression": "own", "riesz": "lasso"}', '--learner-module', sound],
    ];
    const remote = riesz(...study, '--executor', redis.url);
    await vi.waitUntil(() => existsSync(marker), 60_000);
    const survivor = await worker(sound);
    doomed.child.kill('SIGKILL');
    expect(await remote).toEqual({ ...(await riesz(...study, '--threads', '1')), code: 0 });
    expect(survivor.said.error).toContain('Task 1 of');

    const runs = ['simulate', 'linear', '--n', '200', '--runs', '4', '--json', '--learner'];
    const local = await riesz(...runs, 'ols', '--threads', '1');
    expect(await riesz(...runs, 'ols', '--executor', redis.url)).toEqual({ ...local, code: 0 });

    // The worker was not started with this module, and a job cannot make it load one.
    const foreign = ['mean', '--learner-module', meanModule, '--executor', redis.url];
    expect(await riesz(...runs, ...foreign)).toMatchObject({
      code: 2,
      error: expect.stringMatching(/no learner "mean".*--learner-module/),
    });

    await expect.poll(() => redis.client.keys('*'), { timeout: 30_000 }).toEqual(['riesz:workers']);
    survivor.child.kill('SIGINT');
    const { code, error } = await survivor.ended;
    expect(code).toBe(130);
    expect(error).not.toContain('secret');
    expect(await redis.client.keys('*')).toEqual([]);
  });

  test('the blocks of a large study outlive a worker that is killed', async () => {
    const module = moduleOf('idle.js', 'mean({})');
    const workers = await Promise.all([worker(module), worker(module)]);
    const study = [
      ...['effect', 'design:effect?n=160000', '--outcome', 'y', '--treatment', 'd', '--json'],
      ...['--covariates', 'x_1', '--learner', 'quick'],
    ];
    const remote = riesz(...study, '--executor', redis.url);
    // Only the job of the blocks has a fourth task.
    const doomed = await vi.waitUntil(
      () => workers.find(({ said }) => said.error.includes('Task 4 of')),
      { timeout: 120_000, interval: 5 },
    );
    doomed.child.kill('SIGKILL');
    expect(await remote).toEqual({ ...(await riesz(...study, '--threads', '1')), code: 0 });
    for (const { child } of workers) child.kill('SIGINT');
  });
});
