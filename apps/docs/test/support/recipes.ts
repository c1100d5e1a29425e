import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../../tooling/packages';
import { pagesFolder } from '../../src/site/pages';

const studiesFolder = join(root, 'examples/studies');

export const studyPath = (name: string) => join(studiesFolder, `${name}.json`);
export const studyNamed = (name: string) => JSON.parse(readFileSync(studyPath(name), 'utf8'));
export const studyNames = readdirSync(studiesFolder)
  .filter((file) => file.endsWith('.json'))
  .map((file) => file.slice(0, -5));

/** Every written page, as a path without its extension. */
export const pages = readdirSync(pagesFolder, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.md') && !file.startsWith('api/'))
  .map((file) => file.slice(0, -3))
  .sort();

export const recipesOn = (page: string) =>
  [
    ...readFileSync(join(pagesFolder, `${page}.md`), 'utf8').matchAll(/^<Recipe name="([^"]+)"/gm),
  ].map(([, name]) => name);
