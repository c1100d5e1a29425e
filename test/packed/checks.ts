import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { expect } from 'vitest';
import { root } from '../../tooling/packages';
import { run } from './shell';

/** publint finds nothing to say of a tarball, and nor does "Are the types wrong?". */
export async function expectWellFormed(tarball) {
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
  expect(messages).toEqual([]);
  expect(await checkPackage(createPackageFromTarballData(bytes))).toMatchObject({ problems: [] });
}

/** Compiles a project's files strictly, and without `skipLibCheck`, which hides broken declarations. */
export function compile(folder, files, flags = ['--module', 'nodenext']) {
  const tsc = join(root, 'node_modules/.bin/tsc');
  return run(folder, tsc, '--strict', '--target', 'es2022', ...flags, ...files);
}

/** Examples from the docs compile and run in a project, with what it has installed. */
export async function expectExamplesToWork(folder, examples, ...compilerArguments) {
  for (const { file, code } of examples) writeFileSync(join(folder, `${file}.mts`), code);
  await compile(folder, [...examples.map(({ file }) => `${file}.mts`), ...compilerArguments]);
  const modules = examples.map(({ file }) => `${file}.mjs`);
  const ran = await run(folder, 'node', join(root, 'test/packed/run-examples.js'), ...modules);
  expect(ran.trim().split('\n')).toEqual(modules);
}
