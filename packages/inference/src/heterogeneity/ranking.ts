import { createRandom, deriveSeed, dot, sum } from '@riesz/core';

/** Rows whose effects one fit predicts, and that it did not train on. */
export interface Block {
  readonly rows: Int32Array;
  readonly predictions: Float64Array;
}

/** Over all rows; zero at those that are in no block. */
export interface Ranking {
  readonly member: Float64Array;
  readonly predicted: Float64Array;
  /** The prediction less its block's mean. */
  readonly deviation: Float64Array;
  /** The share of its block that has a lower prediction. */
  readonly rank: Float64Array;
}

/** Fits differ in level and scale, so a row is compared with its own block. Ties fall at random. */
export function rankBlocks(blocks: readonly Block[], weights: Float64Array, seed: number): Ranking {
  const [member, predicted, deviation, rank] = [0, 1, 2, 3].map(() => weights.map(() => 0));
  const random = createRandom(deriveSeed(seed, 'ties'));
  for (const { rows, predictions } of blocks) {
    const own = Float64Array.from(rows, (row) => weights[row]);
    const total = sum(own);
    const centred = predictions.map((value) => value - predictions[0]);
    const mean = dot(own, centred) / total;
    const order = random.shuffle([...rows.keys()]).sort((a, b) => predictions[a] - predictions[b]);
    const edge = 0.5 / rows.length;
    let below = 0;
    for (const i of order) {
      const row = rows[i];
      [member[row], predicted[row], deviation[row]] = [1, predictions[i], centred[i] - mean];
      rank[row] = Math.max(edge, Math.min(1 - edge, (below + own[i] / 2) / total));
      below += own[i];
    }
  }
  return { member, predicted, deviation, rank };
}
