import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { manifestIn, packageFolders, root } from '../../tooling/packages';
import { startRegistry } from './registry';
import { install, project, run, trial } from './shell';

const [copy, user] = [project(), project()];
const folders = packageFolders().map((folder) => relative(root, folder));
const manifests = () => folders.map((folder) => manifestIn(join(copy, folder)));
const releases = () => manifests().map(({ name, version }) => `${name}@${version}`);
const changeset = (...args) => run(copy, 'changeset', ...args);
const registry = await startRegistry();
afterAll(registry.close);

/** The package, and every one that reaches it through its dependencies. */
const dependantsOf = (name) => [
  name,
  ...manifests()
    .filter(({ dependencies = {} }) => name in dependencies)
    .flatMap((own) => dependantsOf(own.name)),
];

beforeAll(async () => {
  // The copy holds the checkout's build, and its packages link to each other.
  for (const path of ['package.json', 'pnpm-workspace.yaml', 'LICENSE', '.changeset', ...folders])
    cpSync(join(root, path), join(copy, path), { recursive: true, verbatimSymlinks: true });
  const { address } = registry;
  const npmrc = `@riesz:registry=${address}\n${address.slice('http:'.length)}:_authToken=test\n`;
  for (const folder of [copy, user]) writeFileSync(join(folder, '.npmrc'), npmrc);
  // Whatever a developer's own settings say, nothing may reach the public registry.
  for (const folder of folders.map((own) => join(copy, own))) {
    const manifest = { ...manifestIn(folder), publishConfig: { registry: address } };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  }

  // Between releases there may be no changeset, and the versions stand.
  await changeset('version');
  await run(copy, 'git', 'init');
  await run(copy, 'git', 'config', 'user.name', 'Riesz');
  await run(copy, 'git', 'config', 'user.email', 'noreply@riesz.invalid');
  await run(copy, 'git', 'commit', '--allow-empty', '--message', 'Version packages');
  await run(copy, 'npm', 'run', 'release:publish');
});

test('every package is published and tagged, and none has jumped to 1.0.0', async () => {
  expect(registry.releases().sort()).toEqual(releases().sort());
  expect((await run(copy, 'git', 'tag')).trim().split('\n').sort()).toEqual(releases().sort());
  for (const { name, version } of manifests()) expect(version, name).toMatch(/^0\.[1-9]/);
});

test('one model and the engine install alone from the registry, and estimate', async () => {
  await install(user, '@riesz/effect', '@riesz/inference');
  expect(readdirSync(join(user, 'node_modules/@riesz')).join(' ')).toBe(
    'core effect inference learners regression',
  );
  const program = `import { effect } from '@riesz/effect';
import { estimate } from '@riesz/inference';${trial}
const fit = await estimate(effect({ outcome: 'y', treatment: 'd', covariates: ['x'] }), data);
console.log(fit.get('effect').estimate);`;
  writeFileSync(join(user, 'a.mjs'), program);
  expect(Number(await run(user, 'node', 'a.mjs'))).toBeCloseTo(2, 0);
});

test.for(['patch', 'minor'])(
  'a %s to one model releases it and its dependants only',
  async (type) => {
    const before = releases();
    writeFileSync(
      join(copy, '.changeset/one.md'),
      `---\n'@riesz/mediation': ${type}\n---\n\nA change.\n`,
    );
    await changeset('version');
    const changed = manifests().filter((_, at) => releases()[at] !== before[at]);
    const names = new Set(changed.map(({ name }) => name));
    expect(names).toEqual(new Set(dependantsOf('@riesz/mediation')));
    // `riesz` holds every model, and is published whenever the command is.
    expect(names).toContain('@riesz/cli');
    expect(names).not.toContain('@riesz/effect');
  },
);
