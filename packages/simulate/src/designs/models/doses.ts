import { criticalValue } from '@riesz/core/probability';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, meanWhere, normals, numbers } from '../../data/draw';
import { doseUnit, slope } from './effects';
import { background, covariates, propensity, rawSlope } from './population';

const doses = [-0.5, 0, 0.5, 1, 1.5, 2];

export const curve: Design = {
  name: 'curve',
  description: 'The population of "slope", and its mean outcome at six doses',
  generate: slope.generate,
  study: { ...slope.study, model: 'curve', at: doses },
  truth: Object.fromEntries(doses.map((at) => [`dose=${at}`, 1.2 + Math.sin(at) + at / 4])),
  naive(data) {
    const [d, y] = ['d', 'y'].map((name) => numbers(data, name));
    const near = (at: number): number => meanWhere(y, (row) => Math.abs(d[row] - at) < 0.25);
    return Object.fromEntries(doses.map((at) => [`dose=${at}`, near(at)]));
  },
};

export const partiallyLinear: Design = {
  name: 'partially-linear',
  description: 'A confounded dose with a straight response',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const { x, d } = doseUnit(random);
      return { x, d, y: background(x) + 0.5 * d + random.normal() };
    }),
  study: { ...slope.study, model: 'partiallyLinear' },
  truth: { effect: 0.5 },
  naive: (data) => ({ effect: rawSlope(data, 'y', 'd') }),
};

const quartile = criticalValue(0.5);

export const quantileEffect: Design = {
  name: 'quantile-effect',
  description: 'A confounded treatment that raises a lognormal outcome by half',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const x = normals(random, 3);
      const d = bernoulli(random, propensity(x));
      const standard = (2 * x[1] + x[2] + 2 * random.normal()) / 3;
      return { x, d, y: (1 + d / 2) * Math.exp(standard / 2) };
    }),
  study: { model: 'quantile', outcome: 'y', treatment: 'd', covariates },
  truth: {
    'quantile=0.25': Math.exp(-quartile / 2) / 2,
    'quantile=0.5': 1 / 2,
    'quantile=0.75': Math.exp(quartile / 2) / 2,
  },
  naive(data) {
    const [d, y] = ['d', 'y'].map((name) => numbers(data, name));
    const [control, treated] = [0, 1].map((arm) => y.filter((_, row) => d[row] === arm).sort());
    return { 'quantile=0.5': treated[treated.length >> 1] - control[control.length >> 1] };
  },
};
