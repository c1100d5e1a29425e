import { copyFile } from 'node:fs/promises';
import { defineConfig } from 'tsup';
import { notices } from './notices';

// The build of the root package, `riesz`. It holds the sources of every package but the adapters,
// so npm can install it from a git URL.
const exported = { index: 'src/index.ts', node: 'src/node.ts' };

export default defineConfig({
  entry: {
    ...exported,
    bin: 'packages/cli/src/bin.ts',
    'riesz-worker': 'packages/simulate/src/riesz-worker.ts',
  },
  format: ['esm', 'cjs'],
  dts: { entry: exported },
  external: ['@riesz/bullmq', '@riesz/ml-random-forest', '@riesz/tfjs'],
  target: 'es2022',
  clean: true,
  esbuildPlugins: [notices],
  // The sources fall back to `__filename` in CommonJS.
  esbuildOptions: (options) => void (options.logOverride = { 'empty-import-meta': 'silent' }),
  onSuccess: () => copyFile('packages/study/study.schema.json', 'dist/study.schema.json'),
});
