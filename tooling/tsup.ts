import { basename, join } from 'node:path';
import { defineConfig } from 'tsup';
import { joinDeclarations } from './declarations';
import { output } from './output';
import { entriesOf, manifestIn, root } from './packages';

// The build of every package. Development dependencies are bundled, and the others stay imports.
const exported = entriesOf('.').map(([, source]) => source.replaceAll('\\', '/'));
const commands = Object.values(manifestIn('.').bin ?? {}).map(
  (path) => `src/${basename(path, '.js')}.ts`,
);

export default defineConfig({
  ...output,
  entry: [...exported, ...commands],
  dts: joinDeclarations(Object.fromEntries(exported.map((path) => [basename(path, '.ts'), path]))),
  tsconfig: join(root, 'tooling/tsconfig.json'),
});
