import type { Points, Problem } from '@riesz/core';
import { findCells, locate } from '../problem/cells';

/** Which of the network's outputs each point reads. */
export interface Heads {
  readonly count: number;
  of(points: Points): Int32Array;
}

/** The head of a treatment cell that no formula asks about. A representer is exactly zero there. */
export const SILENT = -1;

const LEAST_POINTS = 10;
const MOST_HEADS = 32;

/**
 * Gives each treatment cell an output of its own on shared hidden layers, so that the network need
 * not discover that treatments interact with everything. Thin and unseen cells share output 0.
 */
export function assignHeads({ role, points, q, l }: Problem): Heads {
  const { branches, count, ofPoint: training } = findCells(points);
  const sizes = new Int32Array(count);
  const asked = new Uint8Array(count).fill(role === 'regression' ? 1 : 0);
  for (let j = 0; j < training.length; j++) {
    if (q[j] > 0) sizes[training[j]]++;
    if (l[j] !== 0) asked[training[j]] = 1;
  }
  const heads = Int32Array.from(asked, (isAsked) => (isAsked ? 0 : SILENT));
  const own = [...sizes.keys()]
    .filter((cell) => asked[cell] && sizes[cell] >= LEAST_POINTS)
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, MOST_HEADS - 1);
  own.forEach((cell, rank) => (heads[cell] = rank + 1));
  return {
    count: own.length + 1,
    of(at) {
      const found = locate(branches, at);
      for (let j = 0; j < found.length; j++) found[j] = found[j] < 0 ? 0 : heads[found[j]];
      return found;
    },
  };
}
