import { copyFile } from 'node:fs/promises';
import { defineConfig } from 'tsup';
import { adapters, commandEntries } from './command';
import { joinDeclarations } from './declarations';
import { output } from './output';

// The build of the root package, `riesz`. It holds the sources of every package but the adapters,
// so npm can install it from a git URL.
const exported = { index: 'src/index.ts', node: 'src/node.ts' };

export default defineConfig({
  ...output,
  entry: { ...exported, ...commandEntries },
  dts: joinDeclarations(exported),
  external: adapters,
  onSuccess: () => copyFile('packages/study/study.schema.json', 'dist/study.schema.json'),
});
