import { expect, test } from 'vitest';
import { runStudy } from '../../src';
import { drawTrial, renamed } from './rows';

const rows = drawTrial();
const study = {
  model: 'effect',
  outcome: 'revenue',
  treatment: 'd',
  covariates: ['x'],
  learner: 'ols',
  cluster: 'shop',
  missing: 'drop',
} as const;

test('each of several columns has the groups and the test that it has alone', async () => {
  const by = ['sex', 'plan', 'w'];
  const result = await runStudy({ ...study, by, byQuantiles: 3 }, rows);
  for (const [k, column] of by.entries()) {
    const byQuantiles = column === 'w' ? 3 : undefined;
    const { groups } = await runStudy({ ...study, by: column, byQuantiles }, rows);
    expect(result.subgroups![k].levels).toEqual(groups!.levels);
    expect(result.subgroups![k].tests[0].p).toBeCloseTo(groups!.tests[0].p, 10);
  }
});

test('a gap in one column costs the other groups and the overall estimate no rows', async () => {
  const result = await runStudy({ ...study, by: ['sex', 'plan'] }, rows);
  const women = await runStudy({ ...study, where: "sex == 'f'" }, rows);
  expect(result.get('effect[sex=f]')).toEqual(renamed(women.get('effect'), 'effect[sex=f]'));
  expect([result.n, result.subgroups![1].missing]).toEqual([400, 40]);
  expect(result.warnings.map(({ code }) => code)).toContain('dropped-units');
  await expect(runStudy({ ...study, by: ['sex', 'plan'], missing: 'error' }, rows)).rejects.toThrow(
    /"plan" is missing on 40/,
  );
});
