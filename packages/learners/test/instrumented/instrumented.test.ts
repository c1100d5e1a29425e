import { createRandom, dot, type Input } from '@riesz/core';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { chooseInstrumented } from '../../src/instrumented/choose';
import { sieve } from '../../src/linear/sieve';
import { kernel } from '../../src/kernel/kernel';
import { ols } from '../../src/linear/ols';
import {
  column,
  confounded,
  context,
  distance,
  numeric,
  pointsOf,
  regression,
  representer,
} from '../linear/problems';
import { debiased, endogenous, proximal, slope, type Solver, withUnknown } from './score';

const twoStage = ols().fitInstrumented!;
const flexible: [string, Solver][] = [
  ['sieve', sieve().fitInstrumented!],
  ['kernel', kernel().fitInstrumented!],
  ['the choice between them', chooseInstrumented],
];

const designOf = (inputs: Input[]) =>
  new Matrix([
    ...inputs.map(({ values }) => [...values]),
    [...inputs[0].values].map(() => 1),
  ]).transpose();
const project = (onto: Matrix, what: Matrix) =>
  onto.mmul(inverse(onto.transpose().mmul(onto)).mmul(onto.transpose().mmul(what)));

describe('two-stage least squares', () => {
  const study = endogenous(400, 1, Math.sin, (z) => z + 0.3 * z * z);
  study.instruments.push(
    numeric(
      'square',
      study.instruments[0].values.map((z) => z * z),
    ),
  );
  const [x, z] = [designOf(study.regressors), designOf(study.instruments)];

  it('gives the textbook estimate and its robust standard error when over-identified', () => {
    const fitted = project(z, x);
    const weights = inverse(fitted.transpose().mmul(fitted)).mmul(fitted.transpose());
    const beta = weights.mmul(Matrix.columnVector([...study.y]));
    const scores = x
      .mmul(beta)
      .to1DArray()
      .map((value, i) => (study.y[i] - value) * weights.get(0, i));
    const { estimate, se } = debiased(study, twoStage, 1);
    expect(estimate).toBeCloseTo(beta.get(0, 0), 10);
    expect(se).toBeCloseTo(Math.hypot(...scores), 10);
  });

  it('reports the F of the first stage as its strength', () => {
    const regressor = x.getColumnVector(0);
    const [short, long] = [designOf([study.regressors[1]]), z].map(
      (onto) => project(onto, regressor).sub(regressor).norm('frobenius') ** 2,
    );
    expect(debiased(study, twoStage, 1).summaries[0].strength).toBeCloseTo(
      (short - long) / 2 / (long / 396),
      7,
    );
  });

  it('is the ordinary fit when the instruments are the regressors, in any order', () => {
    const { inputs, y } = confounded(200, 2);
    const fit = twoStage(withUnknown(regression(inputs.toReversed(), y), inputs), context());
    expect(fit.predict(pointsOf(inputs))).toEqual(
      ols().fit(regression(inputs, y), context()).predict(pointsOf(inputs)),
    );
  });
});

describe.each([['ols', twoStage] as [string, Solver], ...flexible])('%s', (_, solve) => {
  it('refuses an instrument that only repeats a covariate', () => {
    const { regressors, y } = endogenous(300, 1, (x) => x);
    const instruments = [
      regressors[1],
      numeric(
        'z',
        regressors[1].values.map((w) => 2 * w + 1),
      ),
    ];
    expect(() => solve(withUnknown(regression(instruments, y), regressors), context())).toThrow(
      expect.objectContaining({ code: 'underidentified', message: expect.stringContaining('"x"') }),
    );
  });

  it('has a representer that meets the linear equations exactly, even with a binary instrument', () => {
    const sign = (z: number) => Number(z > 0);
    const { regressors, instruments } = endogenous(1000, 2, (x) => x, sign, sign);
    const b = solve(withUnknown(representer(regressors, slope), instruments), context()).predict(
      pointsOf(instruments),
    );
    expect(dot(b, regressors[0].values) / 1000).toBeCloseTo(1, 8);
    expect(dot(b, regressors[1].values) / 1000).toBeCloseTo(0, 8);
  });

  it('reports a low strength for an irrelevant instrument', () => {
    const { regressors, y } = endogenous(1000, 3, (x) => x);
    const instruments = [numeric('noise', column(1000, createRandom(9).normal)), regressors[1]];
    expect(
      solve(withUnknown(regression(instruments, y), regressors), context()).summary.strength,
    ).toBeLessThan(10);
  });
});

describe.each(flexible)('%s', (_, solve) => {
  it('recovers a curved function that two-stage least squares misses', () => {
    const f = (x: number) => x + 0.4 * x * x;
    const { regressors, instruments, y } = endogenous(4000, 1, f, (z) => 1.5 * z);
    const truth = regressors[0].values.map((x, i) => f(x) + Math.sin(regressors[1].values[i]));
    const error = (solver: Solver) =>
      distance(
        solver(withUnknown(regression(instruments, y), regressors), context()).predict(
          pointsOf(regressors),
        ),
        truth,
      );
    expect(error(solve)).toBeLessThan(error(twoStage) / 4);
  });

  it.each([
    [
      'an average derivative',
      (n: number, seed: number) => endogenous(n, seed, (x) => 2 * Math.sin(x), Math.sinh),
    ],
    ['a proximal effect', proximal],
  ])('gives errors of about one standard error for %s', (_, draw) => {
    const { truth } = draw(100_000, 0);
    const errors = column(12, (run) => {
      const { estimate, se } = debiased(draw(1500, run + 1), solve, 3);
      return (estimate - truth) / se;
    });
    // The root mean square of 12 standard normals lies here 99.9% of the time.
    expect(Math.sqrt(dot(errors, errors) / 12)).toBeGreaterThan(0.4);
    expect(Math.sqrt(dot(errors, errors) / 12)).toBeLessThan(1.7);
  });
});
