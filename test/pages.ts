import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { packageFolders, root } from '../tooling/packages';

const paths = [
  ...['README.md', 'CONTRIBUTING.md'].map((name) => join(root, name)),
  ...packageFolders().map((folder) => join(folder, 'README.md')),
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md') && !path.startsWith('api'))
    .map((path) => join(root, 'docs', path)),
];

/** The manual, the READMEs and the guide for contributors. */
export const pages = paths.map((path) => ({
  name: relative(root, path),
  text: readFileSync(path, 'utf8'),
}));

/** Their `ts` blocks. One fenced as `ts fragment` needs a user's file or server, and is not run. */
export const examples = pages.flatMap(({ name, text }) =>
  [...text.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code], index) => ({
    title: `${name}, block ${index + 1}`,
    file: `${name.replace(/\W+/g, '-')}-${index + 1}`,
    code,
  })),
);
