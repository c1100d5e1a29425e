// Completes the folders of the Python and R packages, so that pip and R can install them.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { adapters, commandEntries } from '../../../tooling/command';
import { notices } from '../../../tooling/notices';
import { root } from '../../../tooling/packages';
import { version } from '../../cli/package.json';
import { generatedFiles } from './generated';

const inClients = (path: string): string => join(root, 'packages/clients', path);
const remove = (path: string): void => rmSync(inClients(path), { recursive: true, force: true });
const [pythonEngine, rEngine] = ['python/src/riesz/dist', 'r/inst/dist'];

/** The `riesz` command with every library inside it, since no npm install stands behind it. */
async function bundleEngine(outdir: string): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: commandEntries,
    external: adapters,
    outdir,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    // A dynamic import of a library's CommonJS build would find none of its names.
    mainFields: ['module', 'main'],
    target: 'node20',
    minifyWhitespace: true,
    // Libraries in CommonJS require Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    metafile: true,
    write: false,
    plugins: [notices],
  });
  cpSync(join(root, 'LICENSE'), join(outdir, 'LICENSE'));
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
}

const help = readdirSync(inClients('r/man')).filter((name) => name.startsWith('model-'));
// pip would otherwise take old chunks of the engine from its last build.
[pythonEngine, rEngine, 'python/build', ...help.map((name) => `r/man/${name}`)].forEach(remove);

await bundleEngine(inClients(pythonEngine));
cpSync(inClients(pythonEngine), inClients(rEngine), { recursive: true });
cpSync(join(root, 'LICENSE'), inClients('python/LICENSE'));
for (const [path, text] of generatedFiles()) writeFileSync(inClients(path), text);

const description = readFileSync(inClients('r/DESCRIPTION'), 'utf8');
writeFileSync(
  inClients('r/DESCRIPTION'),
  description.replace(/^Version: .*/m, `Version: ${version}`),
);
