import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { designs, simulate, worldFamilies } from '@riesz/simulate';
import { beforeAll, expect, test, vi } from 'vitest';
import { closedPort } from '../../../adapters/bullmq/test/redis';
import { scratchFolder } from '../../../workers/test/bundle';
import { bundleCommand, meanModule, riesz, start } from './command';

const folder = scratchFolder();
beforeAll(() => bundleCommand(folder));

const absentRedis = `redis://:secret@127.0.0.1:${await closedPort()}`;
const cell = ['simulate', 'effect', '--n', '200', '--learner', 'ols', '--seed', '3'];
const library = () =>
  simulate({ design: 'effect', n: 200, runs: 6, seed: 3, study: { learner: 'ols' }, threads: 1 });

test('two threads give the figures of the library on one', async () => {
  const { ended } = start(folder, ...cell, '--runs', '6', '--threads', '2', '--json');
  const figures = await library();
  // Least squares is biased on this design, and is told so.
  const error = `warning (remaining-bias): ${figures.warnings[0].runs} of 6 runs gave this warning.\n`;
  expect(await ended).toEqual({ code: 0, out: `${JSON.stringify(figures)}\n`, error });
});

test.runIf(process.platform === 'linux')(
  'under a limit on virtual memory, it runs on the threads that fit',
  async () => {
    const command = [process.execPath, join(folder, 'bin.js'), ...cell, '--runs', '6', '--json'];
    const limited = ['-c', 'ulimit -v 2500000; "$@" --threads 6', 'sh', ...command];
    const { status, stdout } = spawnSync('sh', limited, { encoding: 'utf8' });
    expect([status, stdout]).toEqual([0, `${JSON.stringify(await library())}\n`]);
  },
);

test('the table shows each measure with its Monte Carlo error', async () => {
  const { out } = await riesz(...cell, '--runs', '6', '--threads', '1');
  const [{ truth, bias, rmse, coverage, length }] = (await library()).estimates;
  expect(out).toMatch(/^effect: n = 200, 6 runs.*\n\n +truth +bias +RMSE +coverage +length/);
  const shown = out
    .split('\n')[3]
    .match(/-?[\d.]+/g)!
    .map(Number);
  const figures = [bias, rmse, coverage!, length!].flatMap(({ value, error }) => [value, error!]);
  expect(shown.slice(0, 9)).toEqual([truth, ...figures].map((each) => expect.closeTo(each, 2)));
});

test('a store resumes, and runs only what it lacks', async () => {
  const store = join(folder, 'runs.jsonl');
  const stored = [...cell, '--threads', '1', '--store', store, '--json'];
  await riesz(...stored, '--runs', '4');
  const { out, error } = await riesz(...stored, '--runs', '6');
  expect(error).toContain('already holds 4 runs');
  expect(out).toBe(`${JSON.stringify(await library())}\n`);
  expect(readFileSync(store, 'utf8').trim().split('\n')).toHaveLength(6);
});

test('--list names every design', async () => {
  const listed = JSON.parse((await riesz('simulate', '--list', '--json')).out) as typeof designs;
  expect(listed.map(({ name }) => name)).toEqual(
    [...designs, ...worldFamilies].map(({ name }) => name),
  );
  expect((await riesz('simulate', '--list')).out).toMatch(/^nonlinear +sequence +\w/m);
});

test.each([
  [[], /--list/],
  [['liner'], /Did you mean "linear"/],
  [['linear', '--runs', '0'], /--runs must be/],
  [['linear', '--learner', 'laso'], /Did you mean "lasso"/],
  [['linear', '--baseline', 'oracle', '--learner', 'ols'], /not both/],
  [['linear', '--n', '3', '--runs', '2'], /Every run failed/],
  [['linear', '--learner-module', 'mean.js'], /mine=\.\/mine\.js/],
  [['linear', `--executr=${absentRedis}`], /^(?!.*secret).*unknown option/s],
])('simulate %j exits 2 with one message', async (args, message) => {
  const error = expect.stringMatching(message);
  expect(await riesz('simulate', ...args)).toEqual({ code: 2, out: '', error });
});

const effect = [
  'effect',
  'design:effect?n=200',
  '--outcome',
  'y',
  '--treatment',
  'd',
  '--covariates',
  'x_1',
];

test.skipIf(process.platform === 'win32').each([
  ['effect', '1', effect],
  ['effect', '2', effect],
  ['simulate', '1', ['simulate', 'effect']],
])('Ctrl-C cuts off an endless fold of %s on %s threads', async (name, threads, args) => {
  const endless = join(folder, name + threads);
  const learner = JSON.stringify({ name: 'mean', endless });
  const flags = ['--threads', threads, '--learner', learner, '--learner-module', meanModule];
  const { child, ended } = start(folder, ...args, ...flags);
  await vi.waitUntil(() => existsSync(endless), 60_000);
  child.kill('SIGINT');
  expect(await ended).toEqual({ code: 130, out: '', error: '' });
});

test('a queue whose libraries are not installed says how to get them', async () => {
  const { ended } = start(folder, 'worker', '--redis', absentRedis);
  expect(await ended).toMatchObject({ code: 2, error: expect.stringContaining('npm install') });
});
