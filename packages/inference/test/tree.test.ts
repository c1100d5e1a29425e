import { allRows, constant, createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { chooseArm, searchTrees } from '../src/heterogeneity/rule/tree';

const random = createRandom(5);
const rows = allRows(240);
const features = [4, 3, 2].map((size) => ({
  bins: rows.map(() => random.below(size)),
  questions: Array.from({ length: size - 1 }, () => constant(0)),
}));
const gains = [0, 1, 2].map((arm) => Float64Array.from(rows, () => arm && random.normal()));

/** The best total gain, by trying every tree whose leaves have 20 rows. */
function tryAll(own: number[], depth: number): number {
  const leaves = gains.map((gain) => own.reduce((sum, row) => sum + gain[row], 0));
  const splits = features.flatMap(({ bins, questions }) =>
    questions.flatMap((_, bin) => {
      const sides = [true, false].map((side) => own.filter((row) => bins[row] > bin === side));
      if (depth === 0 || sides.some(({ length }) => length < 20)) return [];
      return tryAll(sides[0], depth - 1) + tryAll(sides[1], depth - 1);
    }),
  );
  return Math.max(...leaves, ...splits);
}

test.each([1, 2, 3])('the search finds the best tree of depth %d', (depth) => {
  const tree = searchTrees(features, [gains[0].map(() => 1), ...gains.slice(1)], rows, depth);
  const gain = rows.reduce((sum, row) => sum + gains[chooseArm(tree, features, row)][row], 0);
  expect(gain).toBeCloseTo(tryAll([...rows], depth), 8);
});
