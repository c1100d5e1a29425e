import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { lasso } from '@riesz/learners';
import { designNamed, generateFrom } from '@riesz/simulate';
import { type RunOptions, runStudy, type Study } from '@riesz/study';
import { threads } from '@riesz/workers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { closedPort } from '../../../adapters/bullmq/test/redis';
import { bundle, scratchFolder } from '../../../workers/test/bundle';

const folder = scratchFolder();
const mean = new URL('mean.js', import.meta.url).href;
const program = 'packages/study/test/threads/program.ts';

beforeAll(async () => {
  await bundle(folder, { program, 'riesz-worker': 'packages/study/src/riesz-worker.ts' });
  await bundle(folder, { program }, { format: 'cjs', outExtension: { '.js': '.cjs' } });
  await bundle(join(folder, 'alone'), { program });
});

async function observe(type: string, loading: string): Promise<unknown> {
  const script = `(${loading}).observe('${mean}').then((seen) => console.log(JSON.stringify(seen)))`;
  const args = [`--input-type=${type}`, '-e', script];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: folder })).stdout);
}

const here = { onWorker: false, shared: false };

test.each([
  ['module', 'await import("./program.js")'],
  ['commonjs', 'require("./program.cjs")'],
])('a %s program runs its own learner on threads, and ends', async (type, loading) => {
  expect(await observe(type, loading)).toMatchObject({
    asked: { onWorker: true, shared: true },
    unasked: here,
    same: true,
    code: 'own',
  });
});

test('a bundle that left the worker behind runs on the calling thread', async () => {
  const seen = await observe('module', 'await import("./alone/program.js")');
  expect(seen).toMatchObject({ asked: here, same: true });
});

const executor = threads(
  { web: () => expect.unreachable(), file: 'riesz-worker.js', beside: () => join(folder, 'x') },
  { threads: 2, onFallback: (reason) => expect.unreachable(reason) },
);
afterAll(executor.close);

test.each([
  ['linear', { learner: 'auto', folds: 2 }],
  ['effect', { learner: { name: 'forest', trees: 10 }, repeats: 2, sensitivity: true }],
  ['mediation', { learner: 'ols', method: 'targeted', trim: 20 }],
  ['staggered', { learner: 'ols' }],
  ['gmm', { learner: 'ols' }],
  ['iv', { learner: 'ols' }],
])('the %s design gives the same bits on threads', async (name, keys) => {
  const study = { ...designNamed(name).study, folds: 3, ...keys, threads: 1 } as Study;
  const data = generateFrom(`design:${name}?n=300`);
  const [local, spread] = [await runStudy(study, data), await runStudy(study, data, { executor })];
  expect(JSON.stringify(spread)).toBe(JSON.stringify(local));
  const estimate = local.estimates[0].name;
  expect(spread.influence(estimate)).toEqual(local.influence(estimate));
});

const study = { ...designNamed('effect').study, folds: 2 } as Study;
const data = generateFrom('design:effect?n=200');

test('a result keeps its study as JSON, without threads or secrets', async () => {
  const file = `127.0.0.1:${await closedPort()}/a.csv`;
  const location = `https://name:secret@${file}?token=secret`;
  const result = await runStudy({ ...study, learner: lasso(), threads: 2, data: location }, data);
  const learner = JSON.parse(JSON.stringify(lasso().spec));
  expect(result.study).toEqual({ ...study, learner, data: `https://${file}` });
});

test.each<[string, RunOptions['learnerModules'], string]>([
  ['a relative path', { own: './mean.js' }, 'invalid-option'],
  ['the name of the default', { auto: mean }, 'invalid-option'],
  ['an absent file', { own: new URL('absent.js', import.meta.url) }, 'module-failed'],
  ['no function', { own: 'data:text/javascript,export default 1' }, 'module-failed'],
  ['no learner', { own: 'data:text/javascript,export const own = () => 1' }, 'invalid-learner'],
])('a learner module with %s is refused', async (_, learnerModules, code) => {
  const running = runStudy({ ...study, learner: 'own' }, data, { learnerModules });
  await expect(running).rejects.toMatchObject({ code });
});

test('a study alone cannot name a module', async () => {
  await expect(runStudy({ ...study, learner: mean }, data)).rejects.toMatchObject({
    code: 'unknown-learner',
  });
  await expect(
    runStudy({ ...study, learnerModules: { mean } } as Study, data),
  ).rejects.toMatchObject({
    code: 'unknown-key',
  });
});
