import { basename, join } from 'node:path';
import { defineConfig } from 'tsup';
import { notices } from './notices';
import { entriesOf, manifestIn, root } from './packages';

// The build of every package. Development dependencies are bundled, and the others stay imports.
const exported = entriesOf('.').map(([, source]) => source.replaceAll('\\', '/'));
const commands = Object.values(manifestIn('.').bin ?? {}).map(
  (path) => `src/${basename(path, '.js')}.ts`,
);

export default defineConfig({
  entry: [...exported, ...commands],
  format: ['esm', 'cjs'],
  dts: { entry: exported },
  target: 'es2022',
  tsconfig: join(root, 'tooling/tsconfig.json'),
  clean: true,
  esbuildPlugins: [notices],
  // The sources fall back to `__filename` in CommonJS.
  esbuildOptions: (options) => void (options.logOverride = { 'empty-import-meta': 'silent' }),
});
