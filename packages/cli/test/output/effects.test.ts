import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '@riesz/core';
import { generateFrom } from '@riesz/simulate';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../workers/test/bundle';
import { riesz } from '../parallel/command';

const folder = scratchFolder();
const path = (name: string): string => join(folder, name);
const data = 'design:effect?n=400';
const keys = ['--outcome', 'y', '--treatment', 'd', '--covariates', 'x_2,x_3', '--learner', 'ols'];
const run = (...flags: string[]) => riesz('effect', data, ...keys, '--threads', '1', ...flags);

const asCsv = (effects: Float64Array): string =>
  `row,effect\n${Array.from(effects, (effect, row) => `${row + 1},${effect}\n`).join('')}`;

test("the files of effects hold the library's values", async () => {
  writeFileSync(path('new.csv'), 'name,x_3,x_2\nAda,1,0\nBo,-1,2\n');
  const files = ['--predict', path('new.csv'), '--predictions', path('predicted.csv')];
  await run('--heterogeneity', '--export-effects', path('held-out.csv'), ...files);
  const study = { outcome: 'y', treatment: 'd', covariates: ['x_2', 'x_3'], learner: 'ols' };
  const result = await runStudy(
    { model: 'effect', ...study, heterogeneity: true, threads: 1 },
    generateFrom(data),
  );
  const predicted = result.predict({ x_2: [0, 2], x_3: [1, -1] });
  expect(readFileSync(path('predicted.csv'), 'utf8')).toBe(asCsv(predicted));
  expect(readFileSync(path('held-out.csv'), 'utf8')).toBe(asCsv(result.effects().values));
});

test('where nothing is found, the summary and the report say so, and no column is ranked', async () => {
  const outputs = ['--report', path('report.html'), '--plots', path('plots')];
  const random = createRandom(1);
  const trial = Array.from({ length: 400 }, (_, row) => {
    const [d, a, b] = [row % 2, random.normal(), random.normal()];
    return [d, a, b, d + a + random.normal()].join();
  });
  writeFileSync(path('trial.csv'), ['d,x_2,x_3,y', ...trial].join('\n'));
  const flags = [...keys, '--threads', '1', '--heterogeneity', ...outputs];
  const { out } = await riesz('effect', path('trial.csv'), ...flags);
  expect(out).toContain('Found no evidence that "effect" varies with "x_2" and "x_3"');
  expect(readFileSync(path('report.html'), 'utf8')).toContain('Found no evidence');
  const plots = readdirSync(path('plots'));
  expect(plots).toEqual(expect.arrayContaining(['effect-groups.svg', 'targeting.svg']));
  expect(plots).not.toContain('importance.svg');
});

test("flags reach the rule's own keys, and its columns may be patterns", async () => {
  const settings = ['rule.columns=x_2*,x_3', 'rule.cost.1=2', 'columns=x_2:x_3'];
  const { out } = await run('--json', ...settings.flatMap((own) => ['--heterogeneity', own]));
  expect(JSON.parse(out).heterogeneity.rule.arms[1]).toMatchObject({ arm: '1', cost: 2 });
});

test.each([
  [['--export-effects', 'effects.csv'], 'Add --heterogeneity'],
  [['--heterogeneity', '--predict', 'new.csv'], '--predictions FILE'],
  [['--heterogeneity', '--predict', 'new.csv', '--predictions', 'new.csv'], 'would overwrite'],
])('%j is refused before any fitting', async (flags, message) => {
  const { out, error } = await run(...flags);
  expect([out, error]).toEqual(['', expect.stringContaining(message)]);
});
