import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { manifestIn, root } from './packages';

function findLicence(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return join(folder, file);
  // Apache's text names no owner, so TypeScript's copy serves for a library that ships none.
  if (manifestIn(folder).license === 'Apache-2.0')
    return join(root, 'node_modules/typescript/LICENSE.txt');
  throw new Error(`${folder} has no licence file, so it cannot be bundled.`);
}

function licenceIn(folder: string): string {
  const name = folder.split('node_modules/').at(-1);
  return `# ${name}\n\n${readFileSync(findLicence(folder), 'utf8')}`;
}

/** Writes the licences of the outside libraries that a build holds to its NOTICES.txt. */
export const notices: Plugin = {
  name: 'notices',
  setup(build) {
    build.onEnd(({ metafile, outputFiles }) => {
      const folders = Object.keys(metafile?.inputs ?? {}).flatMap(
        (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
      );
      const text = [...new Set(folders)].sort().map(licenceIn).join('\n');
      if (!text) return;
      const [path, contents] = [
        resolve(build.initialOptions.outdir ?? 'dist', 'NOTICES.txt'),
        Buffer.from(text),
      ];
      outputFiles?.push({ path, contents, text, hash: '' });
    });
  },
};
