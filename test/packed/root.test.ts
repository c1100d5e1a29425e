import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { root } from '../../tooling/packages';
import { install, project, run, trial } from './shell';

const body = `${trial}
const study = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['x'], threads: 2 };
runStudy(study, data).then((result) => console.log(result.get('effect').estimate));`;

async function expectUsable(folder) {
  writeFileSync(join(folder, 'a.mjs'), `import { runStudy } from 'riesz';${body}`);
  writeFileSync(join(folder, 'b.cjs'), `const { runStudy } = require('riesz');${body}`);
  for (const file of ['a.mjs', 'b.cjs'])
    expect(Number(await run(folder, 'node', file))).toBeCloseTo(2, 0);
  const study = join(root, 'examples/studies/effect.json');
  const output = await run(
    folder,
    'npx',
    '--no',
    'riesz',
    'run',
    study,
    '--json',
    '--report',
    'out.html',
  );
  expect(JSON.parse(output).estimates[0].name).toBe('effect');
}

const [fromGit, fromTarball] = [project(), project()];

// This installs the last commit, not the working tree.
test.concurrent('an install from a git URL gives the command and the library', async () => {
  await install(fromGit, `git+${pathToFileURL(root)}`);
  await expectUsable(fromGit);
});

test.concurrent('so does the tarball from npm pack, which passes publint and attw', async () => {
  await run(root, 'npm', 'pack', '--pack-destination', fromTarball);
  const tarball = join(
    fromTarball,
    readdirSync(fromTarball).find((name) => name.endsWith('.tgz'))!,
  );
  await install(fromTarball, tarball);
  await expectUsable(fromTarball);
  expect(await run(root, 'node_modules/.bin/publint', '--strict', tarball)).toContain('All good');
  expect(await run(root, 'node_modules/.bin/attw', tarball)).toContain('No problems found');
});
