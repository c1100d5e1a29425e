import type { Random } from '@riesz/core';
import type { Columns, Design } from '../../data/design';
import { drawUnits, normals, numbered, type Row } from '../../data/draw';

/** Draws units in turn into the clusters of a repeating list. Each cluster has normal shocks of its own. */
function drawClustered(
  n: number,
  seed: number,
  turns: readonly number[],
  width: number,
  draw: (random: Random, cluster: number, shocks: number[]) => Row,
): Columns {
  const shocks: number[][] = [];
  return drawUnits(n, seed, (random, id) => {
    const cluster = turns[id % turns.length];
    return { cluster, ...draw(random, cluster, (shocks[cluster] ??= normals(random, width))) };
  });
}

const evenTurns = (count: number): number[] => Array.from({ length: count }, (_, g) => g);

const trial = (name: string, description: string, turns: number[], treated: number): Design => ({
  name,
  description,
  generate: (n, seed) =>
    drawClustered(n, seed, turns, 2, (random, cluster, [level, shock]) => {
      const [x, d] = [0.5 * level + random.normal(), Number(cluster < treated)];
      return { x, d, y: d + x + 0.6 * shock + random.normal() };
    }),
  study: { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['x'], cluster: 'cluster' },
  truth: { effect: 1 },
});

export const tenClusters = trial(
  'ten-clusters',
  'A trial that treats five of ten equal clusters',
  evenTurns(10),
  5,
);

export const unevenClusters = trial(
  'uneven-clusters',
  'A trial that treats four of ten clusters, the largest five times the smallest',
  [5, 1, 2, 2, 4, 1, 1, 2, 1, 1].flatMap((size, g) => new Array<number>(size).fill(g)),
  4,
);

/** A regressor with some instruments, all of which vary both between clusters and within them. */
const instrumented =
  (clusters: number, instruments: number): Design['generate'] =>
  (n, seed) =>
    drawClustered(n, seed, evenTurns(clusters), 1 + instruments, (random, _, shocks) => {
      const [error, ...z] = shocks.map((shock) => (shock + random.normal()) / Math.SQRT2);
      const push = z.reduce((total, value) => total + value) / Math.sqrt(instruments);
      const x = push + 0.5 * error + random.normal();
      return { z, x, y: x + error };
    });

export const clusteredIv: Design = {
  name: 'clustered-iv',
  description: 'An instrumented slope in ten clusters',
  generate: instrumented(10, 1),
  study: {
    model: 'iv',
    outcome: 'y',
    regressors: ['x'],
    instruments: ['z_1'],
    estimand: 'slope(f, x)',
    cluster: 'cluster',
  },
  truth: { effect: 1 },
};

export const clusteredGmm: Design = {
  name: 'clustered-gmm',
  description: 'A slope from eight moments in 30 clusters',
  generate: instrumented(30, 8),
  study: {
    model: 'custom',
    parameters: { beta: 0 },
    moments: numbered('z', 8).map((z) => ({ of: `${z} * (y - beta * x)` })),
    cluster: 'cluster',
  },
  truth: { beta: 1 },
};
