import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { root } from '../tooling/packages';

test('`npm start` prints intervals beside the true values', async () => {
  const { stdout } = await promisify(execFile)('node', ['examples/start.mjs'], { cwd: root });
  const rows = [...stdout.matchAll(/^\w+ +(\S+) +\[(\S+), (\S+)\] +(\S+)$/gm)];
  expect(rows).toHaveLength(3);
  for (const [estimate, lower, upper, truth] of rows.map((row) => row.slice(1).map(Number)))
    expect(Math.abs(estimate - truth)).toBeLessThan(upper - lower);
});
