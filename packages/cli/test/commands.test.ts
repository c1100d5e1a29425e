import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { trendSensitivity } from '@riesz/did';
import { generateFrom } from '@riesz/simulate';
import { models, runStudy } from '@riesz/study';
import { afterAll, expect, test } from 'vitest';
import { main } from '../src/main';

const folder = mkdtempSync(join(tmpdir(), 'riesz-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function riesz(args, interactive = false) {
  const printed = { out: '', error: '' };
  const code = await main(args, {
    out: (text) => (printed.out += text),
    error: (text) => (printed.error += text),
    interactive,
  });
  return { code, ...printed };
}

const rows = Array.from({ length: 200 }, (_, i) => ({
  x: Math.sin(i),
  d: i % 2,
  y: Math.sin(i) + 2 * (i % 2) + Math.cos(i * i),
}));
const data = file(
  'trial.csv',
  ['x,d,y', ...rows.map((row) => Object.values(row).join())].join('\n'),
);
const keys = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['x'], learner: 'ols' };
const study = file('study.json', JSON.stringify({ ...keys, data: 'trial.csv' }));
const flags = '--outcome y --treatment d --covariates x --learner ols'.split(' ');

test('a study file, flags and the library give the same estimates', async () => {
  const { estimates } = await runStudy(keys, rows);
  for (const args of [
    ['run', study],
    ['effect', data, ...flags],
  ]) {
    const { code, out, error } = await riesz([...args, '--json']);
    expect({ code, error }).toEqual({ code: 0, error: '' });
    expect(JSON.parse(out)).toMatchObject({ version: 1, n: 200, estimates });
  }
});

test('a flag overrides the key of the same name', async () => {
  const { out } = await riesz(['run', study, '--where', 'x > 0', '--folds', '2', '--json']);
  expect(JSON.parse(out)).toMatchObject({
    n: rows.filter(({ x }) => x > 0).length,
    settings: { folds: 2 },
  });
});

const coded = file(
  'coded.tsv',
  ['x\td\ty', ...rows.map(({ x, d, y }, i) => [[-99, 'refused'][i] ?? x, d, y].join('\t'))].join(
    '\n',
  ),
);

test.for([
  '--read missingValues=-99,refused',
  '--read missingValues=-99 --read missingValues=refused --read delimiter=\\t',
  '--read missingValues=[-99,"refused"] --read limits.cells=1e6',
  '--missing-values -99,refused',
])('a study and inspect both take %s', async (line) => {
  const read = [...line.split(' '), '--json'];
  const run = await riesz(['effect', coded, ...flags, '--missing', 'drop', ...read]);
  expect(JSON.parse(run.out).n).toBe(198);
  const { columns } = JSON.parse((await riesz(['inspect', coded, ...read])).out);
  expect(columns[0]).toMatchObject({ type: 'number', missing: 2 });
});

test("a read option on the command line keeps the study's others", async () => {
  const read = { missingValues: [-99, 'refused'], decimal: ',' };
  const saved = file('coded.json', JSON.stringify({ ...keys, data: coded, missing: 'drop', read }));
  const { out } = await riesz(['run', saved, '--read', 'decimal=.', '--json']);
  expect(JSON.parse(out)).toMatchObject({ n: 198, study: { read: { ...read, decimal: '.' } } });
});

test('key=value builds a learner and the options of sensitivity', async () => {
  const line = '--learner name=ridge --learner folds=3 --sensitivity benchmarks=x --json';
  const { out } = await riesz(['run', study, ...line.split(' ')]);
  expect(JSON.parse(out).study).toMatchObject({
    learner: { name: 'ridge', folds: 3 },
    sensitivity: { benchmarks: ['x'] },
  });
});

test('the table goes to stdout, and warnings to stderr', async () => {
  const { out, error } = await riesz(['run', study, '--method', 'plugin', '--learner', 'lasso']);
  expect(out).toMatch(/^effect +[12]\.\d+ +0\.\d+/m);
  expect(error).toMatch(/^warning/);
});

test('progress shows on a terminal alone', async () => {
  expect((await riesz(['run', study], true)).error).toContain('\r');
  expect((await riesz(['run', study])).error).toBe('');
});

test.for([
  [['run', join(folder, 'none.json')], /no study file/],
  [['run', study, '--data', join(folder, 'none.csv')], /none\.csv/],
  [['run', study, '--folds', 'many'], /--folds must be/],
  [['run', study, '--cluster', 'xx'], /Did you mean "x"/],
  [['effect', data, '--outcome', 'y'], /--treatment/],
  [['run', study, '--read', 'decimal=;'], /--read decimal must be one of/],
  [['run', study, '--read', 'sheet'], /key=value/],
  [['run', study, '--read', 'limits.cells=10'], /more than 10 cells/],
  [['efect', data], /Did you mean effect/],
  [['run', file('bare.json', JSON.stringify(keys))], /names no data/],
])('a fault in the input exits 2 with one message (%#)', async ([args, message]) => {
  const { code, out, error } = await riesz(args);
  expect({ code, out }).toEqual({ code: 2, out: '' });
  expect(error).toMatch(message);
  expect(error).not.toMatch(/\n\s+at /);
});

test.for(['run', 'inspect', ...models.keys()].filter((name) => name !== 'custom'))(
  '%s has help with an example',
  async (name) => expect((await riesz([name, '--help'])).out).toMatch(/Examples?:\n +riesz /),
);

test('inspect shows types, missing counts and levels', async () => {
  const { out } = await riesz([
    'inspect',
    file('a.csv', 'pay;site\n1,5;north\nNA;south\n2,25;north\n'),
  ]);
  expect(out).toMatch(/pay +number +1/);
  expect(out).toMatch(/site.*north.*south/);
});

test.skipIf(!process.env.RIESZ_DATA)(
  "the minimum-wage study is within a standard error of the authors' lasso",
  async () => {
    const minwage = fileURLToPath(
      new URL('../../../examples/studies/minwage.json', import.meta.url),
    );
    const panel = join(process.env.RIESZ_DATA!, 'minwage.csv');
    const { estimates } = JSON.parse(
      (await riesz(['run', minwage, '--data', panel, '--json'])).out,
    );
    [-0.0317, -0.0462, -0.0552, -0.0703].forEach((theirs, k) => {
      const { estimate, se } = estimates.find(
        ({ name }) => name === `cohort=2004,time=${2004 + k}`,
      );
      expect(Math.abs(estimate - theirs)).toBeLessThan(se);
    });
  },
);

test('trends bounds an effect of a saved result as the library does', async () => {
  const result = await runStudy(
    { model: 'did', unit: 'id', time: 'time', cohort: 'cohort', outcome: 'y', learner: 'ols' },
    generateFrom('design:staggered?n=100'),
  );
  const bounds = { estimate: ['event=0', 'event=2'], smoothness: [0.1] };
  const args = ['trends', file('did.json', JSON.stringify(result)), '--smoothness', '0.1'];
  const { out } = await riesz([...args, '--estimate', 'event=0,event=2', '--json']);
  expect(JSON.parse(out)).toEqual(trendSensitivity(result, bounds));
  const plotted = await riesz([...args, '--plots', join(folder, 'trends')]);
  expect([plotted.out, plotted.error].join()).toMatch(/Breakdown value.*Wrote 2 plots/s);
});
