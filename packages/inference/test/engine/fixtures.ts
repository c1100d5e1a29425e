import { createRandom, readInput } from '@riesz/core';
import { expect } from 'vitest';

export const logistic = (x: number) => 1 / (1 + Math.exp(-x));
export const average = (values: number[]) =>
  values.reduce((total, value) => total + value, 0) / values.length;
/** The standard error of a mean, without a small-sample correction. */
export const errorOfMean = (values: number[], centre = average(values)) =>
  Math.sqrt(average(values.map((value) => (value - centre) ** 2)) / values.length);

/** A confounded binary treatment with effect 1, a mediator m, whole-number weights and 40 schools. */
export function observational(n: number, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: n }, (_, id) => {
    const [x, z] = [random.normal(), random.normal()];
    const d = Number(random.uniform() < logistic(0.6 * x));
    const m = d + x + random.normal();
    return {
      id,
      x,
      z,
      d,
      m,
      y: 0.5 * d + 0.5 * m + x + random.normal(),
      w: 1 + random.below(3),
      school: `s${random.below(40)}`,
    };
  });
}

export const twoStage = {
  regressions: {
    outcome: { of: 'y', given: ['x', 'm'], among: 'd == 1' },
    bridge: { of: 'outcome()', given: ['x', 'd'] },
  },
  means: { crossed: { of: 'bridge(d = 0)', among: 'z > -1' } },
};

export const averageEffect = {
  regressions: { f: { of: 'y', given: ['x', 'z', 'd'] } },
  means: { effect: { of: 'f(d = 1) - f(d = 0)' } },
};

/** A learner that ignores its problem and returns a given function of its inputs. */
export const fixed = (value: (...inputs: never[]) => number) => ({
  name: 'fixed',
  losses: ['squared', 'logit', 'quantile'],
  fit: () => ({
    summary: { learner: 'fixed' },
    predict(points) {
      const inputs = points.inputs.map(({ levels }, j) =>
        Array.from(readInput(points, j), (code) => levels?.[code] ?? code),
      );
      return Float64Array.from(points.rows, (_, i) =>
        value(...(inputs.map((input) => input[i]) as never[])),
      );
    },
  }),
});

export const failure = (code: string, message: RegExp) => ({
  name: 'RieszError',
  code,
  message: expect.stringMatching(message),
});
