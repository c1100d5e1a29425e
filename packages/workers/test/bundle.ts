import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { afterAll } from 'vitest';
import { root } from '../../../tooling/packages';

/** A folder of ES modules that lasts as long as the test file. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'riesz-threads-'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

const withRequire = `import { createRequire as requireAt } from 'node:module'; const require = requireAt(import.meta.url);`;

/** Bundles sources, by output name, since a thread cannot load TypeScript. */
export async function bundle(
  outdir: string,
  entryPoints: Record<string, string>,
  options: BuildOptions = {},
): Promise<void> {
  const { platform = 'node', format = 'esm' } = options;
  await build({
    absWorkingDir: root,
    tsconfig: 'tsconfig.json',
    bundle: true,
    logLevel: 'error',
    splitting: format === 'esm',
    banner: { js: platform === 'node' && format === 'esm' ? withRequire : '' },
    external: ['bullmq', 'ioredis'],
    entryPoints,
    outdir,
    platform,
    format,
    ...options,
  });
}
