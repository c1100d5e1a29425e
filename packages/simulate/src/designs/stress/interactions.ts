import { squeezed } from '../links';
import { twoPeriods } from '../two-periods';

export const interactions = twoPeriods({
  name: 'interactions',
  description: 'Two treatments in sequence, confounded by products of covariates',
  truth: 2.75,
  law: {
    width: 4,
    first: (x1) => squeezed(x1[0] * x1[1] + 0.5 * x1[2]),
    move: (x1, d1, random) => x1.map((value) => 0.5 * (value + d1) + random.normal()),
    second: (x1, d1, x2) => squeezed(0.7 * x2[0] * x2[2] + 0.5 * (d1 - x1[3])),
    outcome: (x1, d1, x2, d2) =>
      d1 + d2 * (1 + x2[0]) + x1[0] * x1[1] + 0.5 * x1[2] + x2[0] * x2[2],
    value: (x1) => 2.5 + 0.5 * (x1[0] + x1[2]) + x1[0] * x1[1] + 0.25 * (x1[0] + 1) * (x1[2] + 1),
  },
});
