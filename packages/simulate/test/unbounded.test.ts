import { type Run, simulate } from '@riesz/simulate';
import { expect, test } from 'vitest';

test('an unbounded interval covers and has no length, after a store has held it too', async () => {
  const lines: string[] = [];
  const store = {
    read: () => lines.map((line) => JSON.parse(line) as Run),
    write: (_: string, run: Run) => void lines.push(JSON.stringify(run)),
  };
  const study = { learner: 'ols', instruments: ['x_2'], covariates: ['x_1'], level: 0.9999 };
  const options = { design: 'iv', n: 200, runs: 3, study, store };
  for (const { estimates } of [await simulate(options), await simulate(options)]) {
    expect(estimates[0].coverage?.value).toBe(1);
    expect(estimates[0].length).toBeUndefined();
  }
  expect(lines).toHaveLength(3);
});
