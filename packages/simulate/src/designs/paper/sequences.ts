import { normalCdf } from '../../data/draw';
import type { TwoPeriodLaw } from '../../data/law';
import { positive, squeezed, stepped } from '../links';
import { twoPeriods } from '../two-periods';

/** X₂ = X₁ + η₁ D₁ + η₂, where one η₁ ~ N(1, 1) moves every covariate. */
const move: TwoPeriodLaw['move'] = (x1, d1, random) => {
  const shift = d1 * (1 + random.normal());
  return x1.map((value) => value + shift + random.normal());
};

export const linear = twoPeriods({
  name: 'linear',
  description: 'Two treatments in sequence, with linear outcomes and smooth propensities',
  settings: { folds: 4 },
  truth: -2,
  law: {
    width: 5,
    first: (x1) => squeezed(x1[0] + x1[1] + x1[2]),
    move,
    second: (x1, d1, x2) =>
      squeezed(d1 ? x1[0] + x1[1] + x2[0] - x2[1] : (x1[0] - x1[2] + x2[0] + x2[2]) / 2),
    outcome(x1, d1, x2, d2) {
      if (d1 !== d2) return 0;
      return (d1 ? -1 : 1) * (1 + x1[0] + x2[0] + x2[1]) + x1[1] - x1[2] + x2[2];
    },
    value: (x1) => -2 - 2 * x1[0],
  },
});

export const nonlinear = twoPeriods({
  name: 'nonlinear',
  description: 'Two treatments in sequence, with jumps in outcomes and propensities',
  settings: { folds: 4 },
  // Under treatment the first covariate of X₂ is N(1, 3).
  truth: 6 + 0.8 * normalCdf(1 / Math.sqrt(3)),
  law: {
    width: 2,
    first: ([a]) => stepped(a),
    move,
    second: (_x1, _d1, [b]) => stepped(b),
    outcome: ([a], d1, [b], d2) =>
      a +
      (2.2 + a) * d1 +
      (1.2 + b) * d2 +
      0.5 * d1 * d2 * (1 + b) +
      1.2 * positive(a) +
      0.8 * positive(b),
    value: ([a]) => 5.4 + 3.5 * a + 1.2 * positive(a) + 0.8 * normalCdf((a + 1) / Math.SQRT2),
  },
});
