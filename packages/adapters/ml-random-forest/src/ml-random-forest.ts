import {
  checkOptions,
  type Learner,
  type Points,
  positionsWhere,
  type Problem,
  readInput,
  RieszError,
  rules,
  takeProblem,
} from '@riesz/core';
import { RandomForestRegression } from 'ml-random-forest';

export interface MlRandomForestOptions {
  /** Default 25. */
  trees?: number;
  /** Default 8. */
  depth?: number;
  /** A node with at most this many rows is not split. Default 20. */
  nodeSize?: number;
}

/** The library's format: a list of rows, with one indicator for each level of a category. */
function toRows(points: Points): number[][] {
  const columns = points.inputs.flatMap(({ levels }, k) => {
    const values = readInput(points, k);
    return levels?.map((_, level) => values.map((code) => Number(code === level))) ?? [values];
  });
  // The library needs at least one column.
  return Array.from(points.rows, (_, j) =>
    columns.length > 0 ? columns.map((column) => column[j]) : [0],
  );
}

/**
 * The library rejects a split that leaves no error, and so fits a constant to a noiseless step.
 * A tilt of one part in a billion of the targets' range leaves some.
 */
function toTargets({ q, l }: Problem): number[] {
  const targets = Array.from(l, (value, j) => value / q[j]);
  const range = targets.reduce((most, target) => Math.max(most, Math.abs(target - targets[0])), 0);
  return targets.map((target, j) => target + (1e-9 * range * j) / targets.length);
}

/** The library takes targets alone, so `q` must be the same wherever it is not zero. */
function plainRegression(problem: Problem): Problem {
  if (problem.role !== 'regression') {
    throw new RieszError(
      'unsupported-role',
      'ml-random-forest cannot fit a Riesz representer. Give it the regressions only: ' +
        '{ "regression": "ml-random-forest", "riesz": "forest" }.',
    );
  }
  if (problem.loss.kind !== 'squared') {
    throw new RieszError(
      'unsupported-loss',
      `ml-random-forest has only the squared loss, not the ${problem.loss.kind} loss. Use "boosting" or "net".`,
    );
  }
  const used = takeProblem(
    problem,
    positionsWhere(problem.q.length, (j) => problem.q[j] > 0),
  );
  if (used.q.some((weight) => weight !== used.q[0])) {
    throw new RieszError(
      'unsupported-weights',
      'ml-random-forest cannot weight rows, and these weights are unequal. Use "forest".',
    );
  }
  return used;
}

/** The ml-random-forest library as a learner of unweighted regressions. */
export function mlRandomForest(options: MlRandomForestOptions = {}): Learner {
  checkOptions('ml-random-forest', options, {
    trees: rules.whole(1),
    depth: rules.whole(1),
    nodeSize: rules.whole(1),
  });
  const { trees = 25, depth = 8, nodeSize = 20 } = options;
  return {
    name: 'ml-random-forest',
    losses: ['squared'],
    roles: ['regression'],
    spec: { name: 'ml-random-forest', ...options },
    fit(problem, { seed }) {
      const regression = plainRegression(problem);
      const forest = new RandomForestRegression({
        nEstimators: trees,
        treeOptions: { maxDepth: depth, minNumSamples: nodeSize },
        seed: seed | 0,
        // Its out-of-bag step throws when some row is in every tree's sample.
        noOOB: true,
      });
      forest.train(toRows(regression.points), toTargets(regression));
      return {
        predict: (at) => Float64Array.from(at.rows.length > 0 ? forest.predict(toRows(at)) : []),
        summary: { learner: 'ml-random-forest', trees },
      };
    },
  };
}
