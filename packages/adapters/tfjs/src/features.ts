import { dot, type Points, type Problem, readInput, sum } from '@riesz/core';

/** Inputs as a model's numbers: standardised, with an indicator for each level of a category. */
export interface Features {
  readonly count: number;
  /** A row of `count` numbers for each point. */
  encode(points: Points): Float32Array;
}

/** The weighted mean and standard deviation; the deviation of a constant is exactly 0. */
export function momentsOf(
  values: Float64Array,
  q: Float64Array,
): { mean: number; deviation: number } {
  const origin = values[q.findIndex((weight) => weight > 0)];
  const mean =
    origin +
    dot(
      values.map((value) => value - origin),
      q,
    ) /
      sum(q);
  return {
    mean,
    deviation: Math.sqrt(
      dot(
        values.map((value) => (value - mean) ** 2),
        q,
      ) / sum(q),
    ),
  };
}

export function featuresOf({ points: training, q }: Problem): Features {
  const codings = training.inputs.map(({ levels }, k): ((value: number) => number)[] => {
    if (levels) return levels.map((_, level) => (code) => Number(code === level));
    const { mean, deviation } = momentsOf(readInput(training, k), q);
    return [(value) => (deviation > 0 ? (value - mean) / deviation : 0)];
  });
  // With no inputs the model sees one column of zeros, and fits a constant.
  const count = Math.max(1, codings.flat().length);
  return {
    count,
    encode(points) {
      const matrix = new Float32Array(points.rows.length * count);
      let feature = 0;
      codings.forEach((coding, k) => {
        const values = readInput(points, k);
        for (const code of coding) {
          values.forEach((value, j) => (matrix[j * count + feature] = code(value)));
          feature++;
        }
      });
      return matrix;
    },
  };
}
