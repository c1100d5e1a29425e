import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import * as binaries from '../../src/simd/binaries';

test('the committed binaries are what their sources compile to', () => {
  const script = fileURLToPath(new URL('../../assembly/build.mjs', import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [script, '--check'], { encoding: 'utf8' });
  expect(status, stderr).toBe(0);
});

test("each binary is small enough to compile on a browser's main thread", () => {
  for (const binary of Object.values(binaries)) expect(binary.length / 2).toBeLessThan(4096);
});
