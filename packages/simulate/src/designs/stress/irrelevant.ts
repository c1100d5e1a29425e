import { squeezed } from '../links';
import { twoPeriods } from '../two-periods';

export const irrelevant = twoPeriods({
  name: 'irrelevant',
  description: 'Two treatments in sequence with 50 covariates, of which 45 do not matter',
  // E|X| = √(2/π) for a standard normal X.
  truth: 2.5 + Math.sqrt(2 / Math.PI),
  law: {
    width: 25,
    first: (x1) => squeezed(x1[3] - 0.5 * x1[11] + Math.abs(x1[19]) - 0.5),
    move: (x1, d1, random) => x1.map((value) => 0.5 * (value + d1) + random.normal()),
    second: (_x1, d1, x2) => squeezed(0.8 * x2[3] - 0.5 * x2[7] + 0.5 * d1),
    outcome: (x1, d1, x2, d2) =>
      d1 + d2 * (1 + 0.5 * x2[3]) + x1[3] - 0.5 * x1[11] + Math.abs(x1[19]) + x2[3] - 0.5 * x2[7],
    value: (x1) => 2.5 + 1.75 * x1[3] - 0.25 * x1[7] - 0.5 * x1[11] + Math.abs(x1[19]),
  },
});
