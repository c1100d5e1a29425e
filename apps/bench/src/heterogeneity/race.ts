import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { sum } from '@riesz/core';
import type { Columns, World } from '@riesz/simulate';
import { runStudy, type Study } from '@riesz/study';
import { runPeer } from '../accuracy/contests/peers';

/** The root mean square error of held-out effects, and the processor seconds that they took. */
export interface Lap {
  error: number;
  cpu: number;
}

const KEPT = 'apps/bench/peers/runs/effects.grf.json';

function measureError(effects: ArrayLike<number>, truths: Float64Array): number {
  return Math.sqrt(sum(truths.map((truth, row) => (effects[row] - truth) ** 2)) / truths.length);
}

function draw(
  world: World,
  n: number,
): { data: Columns; truths: Float64Array; study: World['study'] } {
  const data = world.generate(n, 1);
  const truths = world.conditionalEffects?.(data).effect ?? new Float64Array(0);
  return { data, truths, study: { ...world.study, target: 'all' } };
}

export async function runRiesz(world: World, n: number, seed: number): Promise<Lap> {
  const { data, truths, study } = draw(world, n);
  const start = process.cpuUsage();
  const keys = { ...study, heterogeneity: true, threads: 1, seed };
  const { values } = (await runStudy(keys as Study, data)).effects();
  const { user, system } = process.cpuUsage(start);
  return { error: measureError(values, truths), cpu: (user + system) / 1e6 };
}

/** A causal forest's out-of-bag effects. Its figures are kept, and it runs only where there are none. */
export function runForest(world: World, n: number, seed: number): Lap {
  const kept = (existsSync(KEPT) ? JSON.parse(readFileSync(KEPT, 'utf8')) : {}) as Record<
    string,
    Lap | undefined
  >;
  const key = `${world.name}, n = ${n}`;
  if (kept[key]) return kept[key];
  const { data, truths, study } = draw(world, n);
  const { effects, cpu } = runPeer('grf', study, data, 2 * seed);
  const lap = { error: measureError(effects, truths), cpu };
  writeFileSync(KEPT, `${JSON.stringify({ ...kept, [key]: lap }, null, 2)}\n`);
  return lap;
}
