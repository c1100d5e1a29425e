import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manifestIn, packageFolders, root } from '../tooling/packages';
import { sourceOf } from './source';

const packages = packageFolders().map((folder) => ({ folder, ...manifestIn(folder) }));

function importsIn(folder) {
  const found = sourceOf(folder).matchAll(
    /(?:\bfrom |\bimport\(?\s*)'((?:@[\w-]+\/)?\w[\w.-]*)[/']/g,
  );
  return new Set([...found].map(([, name]) => name));
}

test.for(packages)('$name declares what it imports, and no more', (manifest) => {
  const { folder, name, dependencies, devDependencies, peerDependencies } = manifest;
  const imported = [...importsIn(folder)].filter((own) => own !== name);
  expect(imported).toEqual(expect.arrayContaining(Object.keys(dependencies ?? {})));
  const declared = Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  expect(declared).toEqual(expect.arrayContaining(imported));
});

test.for(packages)('$name has a README with an example', ({ folder }) => {
  expect(readFileSync(join(folder, 'README.md'), 'utf8')).toMatch(/```(ts|sh)/);
});

test('the changesets name packages of the workspace, which `riesz` is not', () => {
  const folder = join(root, '.changeset');
  const named = readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .flatMap((text) => [...text.matchAll(/^['"]?([@\w/-]+)['"]?: (?:major|minor|patch)$/gm)]);
  const unknown = named.filter(([, own]) => !packages.some(({ name }) => name === own));
  expect(unknown.map(([line]) => line)).toEqual([]);
});

test('the root package depends on the outside libraries of the packages that it bundles', () => {
  const outside = packages
    .filter(({ folder }) => !folder.includes('adapters'))
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@riesz/'));
  expect(manifestIn(root).dependencies).toEqual(Object.fromEntries(outside));
});
