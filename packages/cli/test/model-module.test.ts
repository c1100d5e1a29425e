import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../../tooling/packages';
import { main } from '../src/main';

const folder = join(root, '.cache', 'model-module');
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function riesz(...args: string[]) {
  let text = '';
  const write = (part: string) => (text += part);
  const code = await main(args, { out: write, error: write, interactive: false });
  return { code, text: text.replace(/\s+/g, ' ') };
}

const guide = readFileSync(join(root, 'CONTRIBUTING.md'), 'utf8');
const raise = [
  '--model-module',
  file('raise.ts', /## Add a model.*?```ts\n(.*?)```/s.exec(guide)![1]),
];
const data = 'design:slope?n=200';

test("the guide's model gets a command, and words that are saved with its result", async () => {
  const saved = join(folder, 'result.json');
  const flags = '--outcome y --dose d --covariates x_* --amount 0.5 --learner ols'.split(' ');
  const fresh = await riesz(...raise, 'raise', data, ...flags, '--details', '--save', saved);
  for (const { code, text } of [fresh, await riesz('report', saved, '--details')]) {
    expect(code).toBe(0);
    expect(text).toMatch(/^The effect on y of raising d by 0.5 is [\d.]+ \(95% CI/);
    expect(text).toContain(
      "We estimated the effect on y of raising everyone's d by 0.5. We adjusted for x_1, x_2 and x_3.",
    );
  }
  expect((await riesz(...raise, 'raise', '--help')).text).toContain('raise data.csv --outcome y');
});

test('a study file may name a model from a module, and loads none itself', async () => {
  const keys = { model: 'raise', data, outcome: 'y', dose: 'd', amount: 1, learner: 'ols' };
  const study = file('study.json', JSON.stringify(keys));
  expect((await riesz(...raise, 'run', study)).text).toMatch(/^The effect on y of raising d by 1/);
  expect((await riesz('run', study)).text).toContain('There is no model "raise"');
});

test.for([
  ['export const a = 1;', 'It needs "default"'],
  ["export default { a: { about: 'A', rules: {} } };", 'needs "default.a.build"'],
  ["export default { did: { about: 'A', rules: {}, build() {} } };", 'a built-in model'],
])('a module is refused if it is `%s`', async ([code, fault]) => {
  const refused = await riesz('--model-module', file(`bad-${code.length}.js`, code), '--help');
  expect(refused).toEqual({ code: 2, text: expect.stringContaining(fault) });
});
