import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../tooling/packages';
import { examples } from '../pages';
import { compile, expectExamplesToWork, expectWellFormed } from './checks';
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

describe.concurrent('the tarball from npm pack', () => {
  let tarball;

  beforeAll(async () => {
    await run(root, 'npm', 'pack', '--pack-destination', fromTarball);
    const name = readdirSync(fromTarball).find((name) => name.endsWith('.tgz'))!;
    tarball = join(fromTarball, name);
    await install(fromTarball, tarball);
    for (const name of ['accepted', 'refused'])
      for (const kind of ['mts', 'cts'])
        copyFileSync(
          join(root, `test/packed/programs/${name}.ts`),
          join(fromTarball, `${name}.${kind}`),
        );
  });

  test('gives the command and the library', () => expectUsable(fromTarball));

  test('passes publint and attw', () => expectWellFormed(tarball));

  test('compiles and runs every example that needs no other package', () =>
    expectExamplesToWork(
      fromTarball,
      examples.filter(({ code }) => !code.includes('@riesz/')),
    ));

  const nodeTypes = ['--typeRoots', join(root, 'node_modules/@types'), '--types', 'node'];
  test.for([
    {
      setup: "Node's types and no DOM",
      flags: ['--module', 'nodenext', '--lib', 'es2022', ...nodeTypes],
    },
    { setup: 'a bundler', flags: ['--module', 'preserve'] },
  ])(
    'has types that accept right programs and refuse wrong ones, with $setup',
    async ({ flags }) => {
      const programs = ['accepted.mts', 'accepted.cts', 'refused.mts', 'refused.cts'];
      expect(await compile(fromTarball, programs, [...flags, '--noEmit'])).toBe('');
    },
  );
});
