import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  name: string;
  version: string;
  license?: string;
  exports?: Record<string, unknown>;
  bin?: Record<string, string>;
  dependencies?: Record<string, string>;
}

export const root = fileURLToPath(new URL('..', import.meta.url));

export const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

/** The folder of every published package. */
export const packageFolders = (): string[] =>
  ['packages', 'packages/adapters', 'packages/models']
    .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')));

/** A package's importable names with their sources: "./node" is built from src/node.ts, and so on. */
export function entriesOf(folder: string): [specifier: string, source: string][] {
  const { name, exports = {} } = manifestIn(folder);
  return Object.keys(exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => [
      name + path.slice(1),
      join(folder, 'src', `${path === '.' ? 'index' : basename(path)}.ts`),
    ]);
}

/** The entries that users import from: all but the workers' scripts. */
export const publicEntriesOf = (folder: string): ReturnType<typeof entriesOf> =>
  entriesOf(folder).filter(([specifier]) => !specifier.endsWith('-worker'));

/** Aliases with which Vite reads every package from its sources. */
export const sourceAliases = (): { find: RegExp; replacement: string }[] =>
  [root, ...packageFolders()]
    .flatMap(entriesOf)
    .map(([specifier, source]) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));
