import type { Warning } from '@riesz/core';
import type { Joint } from './joint';
import { NOTABLE } from './ranges';

/** Curves that share points are straightened in turn, until none moves. */
const MOST_ROUNDS = 100;

/** The nearest values that never fall, by pooling adjacent violators. */
function isotonic(values: readonly number[], weights: readonly number[]): number[] {
  const blocks: { value: number; weight: number; size: number }[] = [];
  values.forEach((value, j) => {
    let block = { value, weight: weights[j], size: 1 };
    for (let last; (last = blocks.at(-1)) && last.value > block.value; blocks.pop()) {
      const weight = last.weight + block.weight;
      const pooled = last.value + ((block.value - last.value) * block.weight) / weight;
      block = { value: pooled, weight, size: last.size + block.size };
    }
    blocks.push(block);
  });
  return blocks.flatMap(({ value, size }) => new Array<number>(size).fill(value));
}

/**
 * Moves each run of risks to the nearest that rises within 0 and 1, the more precise ones least.
 * The truth is such a run, so this brings the estimates nearer to it. Their covariance is kept.
 */
export function makeRising(
  joint: Joint,
  runs: readonly (readonly string[])[] = [],
): { joint: Joint; warnings: Warning[] } {
  const { names, covariance } = joint;
  const estimates = [...joint.estimates];
  const variance = (j: number): number => Math.max(covariance[j][j], 1e-16);
  const straighten = (run: readonly string[]): boolean => {
    const places = run.map((name) => names.indexOf(name));
    const before = places.map((j) => estimates[j]);
    const after = isotonic(
      before,
      places.map((j) => 1 / variance(j)),
    );
    places.forEach((j, k) => (estimates[j] = Math.min(1, Math.max(0, after[k]))));
    return places.some((j, k) => estimates[j] !== before[k]);
  };
  for (let round = 0; round < MOST_ROUNDS && runs.map(straighten).includes(true);) round++;

  const moves = estimates.map(
    (value, j) => Math.abs(value - joint.estimates[j]) / Math.sqrt(variance(j)),
  );
  const j = moves.indexOf(Math.max(...moves));
  if (!(moves[j] > NOTABLE)) return { joint: { ...joint, estimates }, warnings: [] };
  const [from, to] = [joint.estimates[j], estimates[j]].map((value) =>
    Number(value.toPrecision(3)),
  );
  const message = `To keep a risk curve monotone in [0, 1], "${names[j]}" was moved from ${from} to ${to}, and others by fewer standard errors. There are few units or events there.`;
  return { joint: { ...joint, estimates }, warnings: [{ code: 'straightened-curve', message }] };
}
