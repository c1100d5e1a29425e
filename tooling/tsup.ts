import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defineConfig } from 'tsup';

interface Manifest {
  exports?: Record<string, unknown>;
  bin?: Record<string, string>;
}

// The build of every package. The export "./node" is built from src/node.ts, and so on;
// development dependencies are bundled and the others stay imports.
const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;
const exported = Object.keys(manifest.exports ?? {})
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `src/${path === '.' ? 'index' : basename(path)}.ts`);
const commands = Object.values(manifest.bin ?? {}).map((path) => `src/${basename(path, '.js')}.ts`);

export default defineConfig({
  entry: [...exported, ...commands],
  format: ['esm', 'cjs'],
  dts: { entry: exported },
  target: 'es2022',
  tsconfig: join(
    process.cwd().replace(/packages[\\/](?!.*packages[\\/]).*$/, ''),
    'tsconfig.base.json',
  ),
  clean: true,
});
