import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { manifestIn, packageFolders, publicEntriesOf, root } from '../../tooling/packages';
import { examples } from '../pages';
import { compile, expectExamplesToWork, expectWellFormed } from './checks';
import { install, project, run, trial } from './shell';

const names = packageFolders().map((folder) => manifestIn(folder).name);
const [tarballs, small, whole] = [project(), project(), project()];
const tarballOf = (name) => join(tarballs, `${name.slice(1).replace('/', '-')}.tgz`);

beforeAll(async () => {
  const pnpm = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).packageManager;
  const pack = ['--filter', './packages/**', 'pack', '--out', join(tarballs, '%s.tgz')];
  await run(root, 'npx', '--yes', pnpm, ...pack);
});

test.for(names)('%s passes publint and attw', (name) => expectWellFormed(tarballOf(name)));

describe('core, learners, regression, inference and one model', () => {
  const imports = [
    ['effect', '@riesz/effect'],
    ['estimate', '@riesz/inference'],
    ['lasso', '@riesz/learners'],
  ];
  const body = `${trial}
const model = effect({ outcome: 'y', treatment: 'd', covariates: ['x'] });
estimate(model, data, { learner: lasso() }).then((fit) => console.log(fit.get('effect').estimate));`;
  const esm = imports.map(([name, from]) => `import { ${name} } from '${from}';`).join('\n') + body;
  const cjs =
    imports.map(([name, from]) => `const { ${name} } = require('${from}');`).join('\n') + body;
  const typed = `${esm}
// @ts-expect-error An outcome is a column's name.
export const wrong = () => effect({ outcome: 1, treatment: 'd' });`;

  beforeAll(async () => {
    const five = ['core', 'learners', 'regression', 'inference', 'effect'];
    await install(small, ...five.map((name) => tarballOf(`@riesz/${name}`)));
    const files = { 'a.mjs': esm, 'b.cjs': cjs, 'c.mts': typed, 'd.cts': typed };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(small, name), text);
  });

  test.for(['a.mjs', 'b.cjs'])('estimate from %s', async (file) => {
    expect(Number(await run(small, 'node', file))).toBeCloseTo(2, 0);
  });

  test('estimate from strict TypeScript', async () => {
    await compile(small, ['c.mts', 'd.cts']);
    for (const file of ['c.mjs', 'd.cjs'])
      expect(Number(await run(small, 'node', file))).toBeCloseTo(2, 0);
  });

  test('bundle for a browser in under 220 kB gzipped', () => {
    const entryPoints = [join(small, 'a.mjs')];
    const { outputFiles } = buildSync({ entryPoints, bundle: true, minify: true, write: false });
    const { length } = gzipSync(outputFiles[0].contents);
    console.log(`The bundle is ${(length / 1000).toFixed(1)} kB gzipped.`);
    expect(length).toBeLessThan(220_000);
  });
});

describe('all the packages together', () => {
  beforeAll(() => install(whole, ...names.map(tarballOf)));

  const theirs = examples.filter(({ code }) => code.includes('@riesz/'));
  const usesTfjs = (text) => text.includes('@riesz/tfjs');

  test('have declarations that compile, and run every example that imports one of them', () => {
    const entries = packageFolders()
      .flatMap(publicEntriesOf)
      .map(([name]) => `import '${name}';`)
      .filter((line) => !usesTfjs(line));
    writeFileSync(join(whole, 'entries.mts'), entries.join('\n'));
    const plain = theirs.filter(({ code }) => !usesTfjs(code));
    return expectExamplesToWork(whole, plain, 'entries.mts');
  });

  test('run the example of TensorFlow.js, whose own declarations need skipLibCheck', () =>
    expectExamplesToWork(
      whole,
      theirs.filter(({ code }) => usesTfjs(code)),
      '--skipLibCheck',
    ));

  test('run the command', async () => {
    const study = join(root, 'examples/studies/effect.json');
    const learner =
      '{ "regression": { "name": "ml-random-forest", "trees": 3 }, "riesz": "lasso" }';
    const flags = [
      '--data',
      'design:effect?n=200',
      '--learner',
      learner,
      '--report',
      'out.html',
      '--json',
    ];
    expect(JSON.parse(await run(whole, 'npx', '--no', 'riesz', 'run', study, ...flags)).n).toBe(
      200,
    );
    expect(readFileSync(join(whole, 'out.html'), 'utf8')).toContain('<math');
  });
});
