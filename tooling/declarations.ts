import { join, relative, resolve } from 'node:path';
import type { Options } from 'tsup';
import { entriesOf, packageFolders, root } from './packages';

/** Where `npm run types` writes a source's declarations. */
const declared = (source: string): string =>
  join(root, '.cache/types', relative(root, resolve(source))).replace(/\.ts$/, '.d.ts');

/**
 * The `dts` setting of a build. It joins what one run of the compiler declared for all packages.
 * Left to declare the sources itself, tsup takes far longer, and imports inferred types by paths
 * that no user has.
 */
export function joinDeclarations(entry: Record<string, string>): Options['dts'] {
  const paths = packageFolders()
    .flatMap(entriesOf)
    .map(([specifier, source]) => [specifier, [declared(source)]]);
  return {
    entry: Object.fromEntries(Object.entries(entry).map(([name, path]) => [name, declared(path)])),
    compilerOptions: { paths: Object.fromEntries(paths) },
  };
}
