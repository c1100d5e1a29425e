import { createRandom } from '@riesz/core';
import { column, numeric } from '../linear/problems';

/** Normal covariates, a function of them, and that plus normal noise. */
export function sample(n: number, shape: (x: number[]) => number, seed: number, width = 5) {
  const random = createRandom(seed);
  const x = Array.from({ length: width }, () => column(n, random.normal));
  const truth = column(n, (i) => shape(x.map((values) => values[i])));
  const inputs = x.map((values, k) => numeric(`x${k}`, values));
  return { x, inputs, truth, random, y: truth.map((value) => value + random.normal()) };
}
