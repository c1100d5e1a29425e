import {
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { main } from '../../src';

const examples = fileURLToPath(new URL('../../../../examples/studies', import.meta.url));
const data = Array.from({ length: 240 }, (_, i) => {
  const [x, d] = [Math.sin(i), Number(Math.sin(7 * i * i) > 0)];
  return `${i === 2 ? '' : x + d + Math.cos(i * i)},${d},${x},${'ab'[i % 2]}\n`;
});
const study = {
  model: 'effect',
  data: 'data.csv',
  outcome: 'y',
  treatment: 'd',
  covariates: ['x'],
  missing: 'drop',
};

let folder: string;
const at = (name: string): string => join(folder, name);
const read = (name: string): string => readFileSync(at(name), 'utf8');

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'riesz-'));
  writeFileSync(at('data.csv'), `y,d,x,g\n${data.join('')}`);
  writeFileSync(at('study.json'), JSON.stringify(study));
});
afterEach(() => rmSync(folder, { recursive: true }));

async function riesz(args: string[], onOut = (): void => undefined) {
  let [out, error] = ['', ''];
  const code = await main(args, {
    out: (text) => {
      out += text;
      onOut();
    },
    error: (text) => (error += text),
    interactive: false,
  });
  return { code, out, error };
}

const quick = ['--learner', 'ols', '--threads', '1'];
const run = (...flags: string[]) => riesz(['run', at('study.json'), ...quick, ...flags]);

test('a saved result gives the same summary, report and plots as the run', async () => {
  const first = await run('--plots', at('a'), '--report', at('a/r.html'), '--save', at('r.json'));
  const second = await riesz([
    'report',
    at('r.json'),
    '--plots',
    at('b'),
    '--report',
    at('b/r.html'),
  ]);
  expect([first.code, second.code, second.out]).toEqual([0, 0, first.out]);
  expect(readdirSync(at('a'))).toEqual(expect.arrayContaining(['estimates.svg', 'r.html']));
  for (const name of readdirSync(at('a'))) expect(read(`b/${name}`)).toBe(read(`a/${name}`));
});

test('a result that PowerShell saved in UTF-16 loads', async () => {
  const { out } = await run('--json');
  writeFileSync(at('r.json'), `\ufeff${out}`, 'utf16le');
  expect(JSON.parse((await riesz(['report', at('r.json'), '--json'])).out)).toEqual(
    JSON.parse(out),
  );
});

test('--table prints the table alone', async () => {
  expect((await run('--table', 'csv')).out).toMatch(
    /^name,estimate,se,lower,upper,p,adjusted_se,df\neffect,.+\ntreated,.+,,.+\ncontrol,.+,,.+\n$/,
  );
  expect((await run('--table', 'csv', '--rows', 'eff*')).out).toMatch(/^name.*\neffect,.*\n$/);
});

test('the summary shows groups, projections, sensitivity and what was dropped', async () => {
  const { out } = await run(
    '--by',
    'g',
    '--projection',
    'x',
    '--sensitivity',
    '{"benchmarks":["x"]}',
    '--details',
  );
  for (const part of [
    'effect[g=b] - effect[g=a]',
    '(intercept)',
    'robustness',
    'as strong as',
    'after leaving out 1',
    'No unmeasured confounding',
  ])
    expect(out).toContain(part);
  expect(out).toMatch(/^The average effect of d on y/);
  expect(out).toMatch(/Dropped\n.*\n"y".* 1\n/);
});

test('exported weights keep the row numbers of the file, past a dropped row', async () => {
  await run('--export-weights', at('w.csv'));
  const rows = read('w.csv')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  expect(rows).toHaveLength(239);
  expect(rows.slice(0, 3).map((row) => row[2])).toEqual(['1', '2', '4']);
  for (const [, , row, weight] of rows)
    expect(Number(weight) > 0).toBe(data[Number(row) - 1].split(',')[1] === '1');
});

test.each([
  [['--report', 'data.csv'], /would overwrite/],
  [['--save', 'study.json'], /would overwrite/],
  [['--export-weights', 'link.csv'], /would overwrite/],
  [['--data', 'other.csv', '--save', 'data.csv'], /would overwrite/],
  [['--report', 'x', '--save', 'x'], /both name/],
  [['--report', 'missing/r.html'], /folder does not exist/],
  [['--plots', 'data.csv/plots'], /not a folder/],
  [['--report', '--json'], /needs a path/],
  [['--method=plugin', '--export-weights', 'w.csv'], /learns no weights/],
  [['--weights-of=effect'], /Add --export-weights/],
])('%j is refused before fitting', async (flags, message) => {
  linkSync(at('data.csv'), at('link.csv'));
  const contents = () => readdirSync(folder).map(read);
  const before = contents();
  const outcome = await run(...flags.map((flag) => (flag.startsWith('--') ? flag : at(flag))));
  expect(outcome).toEqual({ code: 2, out: '', error: expect.stringMatching(message) });
  expect(contents()).toEqual(before);
});

test('a write that fails loses neither the printed result nor the other files', async () => {
  const flags = ['--save', at('r.json'), '--report', at('r.html')];
  const { code, out, error } = await riesz(['run', at('study.json'), ...quick, ...flags], () =>
    mkdirSync(at('r.json')),
  );
  expect(code).toBe(2);
  expect(out).toMatch(/^effect +\d/m);
  expect(error).toMatch(/Cannot write .*r\.json/);
  expect(read('r.html')).toContain('</html>');
});

const generated = readdirSync(examples).filter((name) =>
  /"data": "design:/.test(readFileSync(join(examples, name), 'utf8')),
);

test.each(generated)(
  'the report of %s has its mathematics set, and no broken number',
  async (name) => {
    const { code } = await riesz([
      'run',
      join(examples, name),
      ...quick,
      '--folds',
      '2',
      '--report',
      at('r.html'),
    ]);
    expect(code).toBe(0);
    expect(read('r.html')).toContain('<math');
    expect(read('r.html')).not.toMatch(/NaN|Infinity|undefined|\[object|\\text/);
  },
);
