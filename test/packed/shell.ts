import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

// What `npm run` sets would make a nested npm act on the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local)|NODE_(ENV|PATH))/.test(name),
  ),
);

/** Runs a command and returns what it printed. A failure shows both streams. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** An empty project outside the checkout, removed after the file's tests. */
export function project() {
  const folder = mkdtempSync(join(tmpdir(), 'riesz-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export const install = (folder, ...packages) =>
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);

/** A randomised trial whose effect is 2, as source text. */
export const trial = `
const x = Array.from({ length: 600 }, (_, i) => Math.sin(i));
const d = x.map((_, i) => i % 2);
const data = { x, d, y: x.map((value, i) => value + 2 * d[i] + Math.cos(i * i)) };`;
