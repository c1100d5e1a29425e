import type { Design } from '../../data/design';
import { drawUnits, normals, numbered } from '../../data/draw';

const SHIFT = 0.5;
/** The price is normal, with mean zero and this variance. */
const VARIANCE = 0.9 ** 2 + 0.4 ** 2 + 0.5 ** 2 + 0.2 ** 2;

const demand = (price: number, x: number[]): number =>
  -price - 0.3 * price ** 2 - Math.sin(price) + 0.25 * price * x[0] + Math.cos(x[0]) + 0.5 * x[1];

export const iv: Design = {
  name: 'iv',
  description: 'A rise in price on a curved demand function, with a cost shifter as instrument',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const x = normals(random, 2);
      const [cost, taste] = normals(random, 2);
      const price = 0.9 * cost + 0.4 * x[0] + 0.5 * taste + 0.2 * random.normal();
      return { x, cost, price, y: demand(price, x) + taste + 0.5 * random.normal() };
    }),
  study: {
    model: 'iv',
    outcome: 'y',
    regressors: ['price'],
    instruments: ['cost'],
    covariates: numbered('x', 2),
    estimand: `f(price = price + ${SHIFT}) - f()`,
  },
  truth: { effect: -SHIFT - 0.3 * SHIFT ** 2 - Math.sin(SHIFT) * Math.exp(-VARIANCE / 2) },
};
