import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { draw, type Recipe, toCsv } from './data';
import type { Outcome, Timing, Trial } from './trial';

/** A rival's script, and what it needs. */
export interface Peer {
  language: 'Python' | 'R';
  libraries: readonly string[];
  /** A file in `apps/bench/peers`, which takes the data's path, the runs and then `args`. */
  script: string;
  runs: number;
  args: readonly (string | number)[];
}

/** An interpreter that has a peer's libraries. */
export interface Installation {
  command: string;
  versions: string[];
}

const { RIESZ_PYTHON } = process.env;
// The Python on the path often hides the system's, which has the distribution's packages.
const commands = {
  Python: RIESZ_PYTHON ? [RIESZ_PYTHON] : ['python3', '/usr/bin/python3'],
  R: ['Rscript'],
};
const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };

export const output = (command: string, args: readonly string[]): string =>
  execFileSync(command, args, { encoding: 'utf8', env, stdio: ['ignore', 'pipe', 'pipe'] });

/** Runs a trial in a new Node process. */
export function ours(trial: Trial, flags: readonly string[] = []): Outcome {
  const child = fileURLToPath(new URL('child.js', import.meta.url));
  return JSON.parse(output(process.execPath, [...flags, child, JSON.stringify(trial)])) as Outcome;
}

/** The arguments that print the version of a language and then of each library, one a line. */
function versionQuery({ language, libraries }: Peer): string[] {
  if (language === 'R') {
    const versions = libraries.map((name) => `format(packageVersion("${name}"))`);
    return ['-e', `writeLines(c(format(getRversion()), ${versions.join()}))`];
  }
  const prints = libraries.map((name) => `import ${name}; print(${name}.__version__)`);
  return ['-c', ['import platform; print(platform.python_version())', ...prints].join('; ')];
}

export function installationOf(peer: Peer): Installation | undefined {
  const names = [peer.language, ...peer.libraries];
  for (const command of commands[peer.language]) {
    const { status, stdout } = spawnSync(command, versionQuery(peer), { encoding: 'utf8', env });
    if (status !== 0) continue;
    const versions = stdout.split(/\r?\n/);
    return { command, versions: names.map((name, k) => `${name} ${versions[k]}`) };
  }
  return undefined;
}

/** Lends a folder that holds a data set as `data.csv`. */
export function withCsv<Result>(
  recipe: Recipe,
  work: (path: string, folder: string) => Result,
): Result {
  const folder = mkdtempSync(join(tmpdir(), 'riesz-speed-'));
  try {
    writeFileSync(join(folder, 'data.csv'), toCsv(draw(recipe)));
    return work(join(folder, 'data.csv'), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const theirs = (command: string, { script, runs, args }: Peer, data: Recipe): Timing =>
  withCsv(data, (path) => {
    const all = [join('apps/bench/peers', script), path, runs, ...args].map(String);
    return JSON.parse(output(command, all)) as Timing;
  });

/** The seconds on the clock that Node takes to start, do this and end. */
export function timeNode(args: readonly string[]): number {
  const start = performance.now();
  output(process.execPath, args);
  return (performance.now() - start) / 1e3;
}
