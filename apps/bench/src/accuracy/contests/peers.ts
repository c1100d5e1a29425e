import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Answer, Baseline, Columns, Design, WorldFamily } from '@riesz/simulate';

export const PEERS = ['grf', 'dbarts'] as const;

export interface PeerAnswer extends Answer {
  /** Seconds of processor time. */
  cpu: number;
  /** Each row's estimated effect. */
  effects: number[];
}

/** Runs an R package on the data of an `effect` study. */
export function runPeer(
  peer: (typeof PEERS)[number],
  { covariates, cluster, target = 'all' }: Design['study'],
  data: Columns,
  seed: number,
): PeerAnswer {
  const names = ['y', 'd', ...(cluster ? ['cluster'] : []), ...(covariates as string[])];
  const lines = Array.from({ length: data.y.length }, (_, row) =>
    names.map((name) => JSON.stringify(data[name][row])).join(),
  );
  const folder = mkdtempSync(join(tmpdir(), 'riesz-peer-'));
  try {
    const path = join(folder, 'data.csv');
    writeFileSync(path, `${[names.join(), ...lines].join('\n')}\n`);
    // R's seeds are signed.
    const args = ['apps/bench/peers/effect.R', path, peer, target, seed >>> 1].map(String);
    const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
    return JSON.parse(execFileSync('Rscript', args, { encoding: 'utf8', env })) as PeerAnswer;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Refuses to start without a peer, whose every run would otherwise be kept as a failure. */
export function checkPeer(peer: string): void {
  try {
    execFileSync('Rscript', ['-e', `library(${peer})`], { stdio: 'ignore' });
  } catch {
    throw new Error(`it needs Rscript on the path, with the package ${peer}.`);
  }
}

/** The same family, with the peers as its baselines. */
export const withPeers = (family: WorldFamily): WorldFamily => ({
  ...family,
  draw(seed) {
    const world = family.draw(seed);
    const baselines = PEERS.map((peer): [string, Baseline] => [
      peer,
      (data, fitSeed) => ({ effect: runPeer(peer, world.study, data, fitSeed) }),
    ]);
    // A spread would read the truth, which a world finds only when it is asked.
    return Object.assign(world, { baselines: Object.fromEntries(baselines) });
  },
});
