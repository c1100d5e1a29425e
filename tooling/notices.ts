import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';

function licenceIn(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file, so it cannot be bundled.`);
  const name = folder.split('node_modules/').at(-1);
  return `# ${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
}

/** Writes the licences of the outside libraries that a build holds to dist/NOTICES.txt. */
export const notices: Plugin = {
  name: 'notices',
  setup(build) {
    build.onEnd(({ metafile, outputFiles }) => {
      const folders = Object.keys(metafile?.inputs ?? {}).flatMap(
        (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
      );
      const text = [...new Set(folders)].sort().map(licenceIn).join('\n');
      if (!text) return;
      const [path, contents] = [join(process.cwd(), 'dist', 'NOTICES.txt'), Buffer.from(text)];
      outputFiles?.push({ path, contents, text, hash: '' });
    });
  },
};
