import { createRandom, dot, type Problem } from '@riesz/core';
import { Matrix, solve } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { ols } from '../../src/linear/ols';
import {
  category,
  column,
  confounded,
  context,
  contrast,
  distance,
  largest,
  marked,
  mean,
  numeric,
  pointsOf,
  regression,
  representer,
} from './problems';

const fit = (problem: Problem) => ols().fit(problem, context());

/** Weighted least squares by QR on the written-out design. */
function plainFit(columns: Float64Array[], y: Float64Array, weights: Float64Array): Float64Array {
  const design = new Matrix(columns.map((values) => [...values])).transpose();
  const roots = Matrix.columnVector([...weights.map(Math.sqrt)]);
  const beta = solve(design.clone().mulColumnVector(roots), Matrix.columnVector([...y]).mul(roots));
  return Float64Array.from(design.mmul(beta).to1DArray());
}

describe('ols', () => {
  it('is weighted least squares with every term interacted with the treatment', () => {
    const n = 9001;
    const { inputs, x, d, y, random } = confounded(n, 5);
    const region = column(n, () => random.below(4));
    const weights = column(n, () => 0.2 + random.uniform());
    const terms = [
      ...x,
      ...[0, 1, 2, 3].map((level) => region.map((code) => Number(code === level))),
    ];
    const columns = [0, 1].flatMap((arm) =>
      terms.map((values) => values.map((v, i) => (d[i] === arm ? v : 0))),
    );
    const problem = regression([...inputs, category('region', region, 4)], y, { weights });
    expect(
      distance(fit(problem).predict(problem.points), plainFit(columns, y, weights)),
    ).toBeLessThan(1e-11);
  });

  it('has a representer whose weighted outcome is the plug-in estimate, with columns redundant in one cell', () => {
    const n = 600;
    const { inputs: base, x, d, y, random } = confounded(n, 3);
    const inputs = [
      ...base,
      numeric(
        'copy',
        x[0].map((value, i) => 1e6 + 3 * value - x[1][i]),
      ),
      numeric(
        'constant',
        column(n, (i) => (i % 2 ? 0.1 + 0.2 : 0.3)),
      ),
      numeric(
        'constant if treated',
        d.map((arm) => (arm ? 7 : random.normal())),
      ),
      category(
        'region',
        d.map((arm) => (arm ? 2 : random.below(3))),
        4,
      ),
    ];
    const f = fit(regression(inputs, y));
    const plugIn =
      mean(f.predict(pointsOf(inputs, { d: 1 }))) - mean(f.predict(pointsOf(inputs, { d: 0 })));
    const weight = fit(representer(inputs, contrast)).predict(pointsOf(inputs));
    expect(dot(weight, y) / n).toBeCloseTo(plugIn, 10);
    expect(f.summary.terms).toBe(4 + 7);
  });

  it('gives the weighted mean when there are no inputs', () => {
    const problem = regression([], Float64Array.of(1, 2, 6), { weights: Float64Array.of(1, 1, 2) });
    expect(fit(problem).predict(problem.points)[0]).toBeCloseTo(15 / 4, 12);
  });

  it('forms cells of treatments that are not coded 0 and 1', () => {
    const inputs = [
      marked('a', Float64Array.of(0, 1, 0, 1)),
      marked('b', Float64Array.of(-1, -1, 2.5, 2.5)),
    ];
    const values = fit(regression(inputs, Float64Array.of(3, 1, 4, 9))).predict(
      pointsOf(inputs, { b: 2.5 }),
    );
    expect([...values]).toEqual([4, 9, 4, 9]);
  });

  it('names a cell with no rows, in either role', () => {
    const inputs = [
      marked(
        'd',
        column(20, () => 0),
      ),
      numeric('x', column(20, Math.sin)),
    ];
    const error = expect.objectContaining({
      code: 'empty-cell',
      message: expect.stringContaining('d = 1'),
    });
    expect(() => fit(representer(inputs, contrast))).toThrow(error);
    expect(() =>
      fit(regression(inputs, column(20, Math.cos))).predict(pointsOf(inputs, { d: 1 })),
    ).toThrow(error);
  });

  it('names a cell with fewer rows than coefficients', () => {
    const { inputs, y } = confounded(50, 5);
    inputs[0] = marked(
      'd',
      column(50, (i) => Number(i < 4)),
    );
    expect(() => fit(regression(inputs, y))).toThrow(/6 coefficients where d = 1, but has only 4/);
  });

  it('solves the likelihood equations under the logit loss', () => {
    const { x, d } = confounded(800, 3);
    const problem = regression(
      x.map((values, k) => numeric(`x${k}`, values)),
      d,
      { loss: { kind: 'logit' } },
    );
    const residuals = fit(problem)
      .predict(problem.points)
      .map((p, i) => d[i] - p);
    for (const values of [...x, d.map(() => 1)])
      expect(Math.abs(dot(residuals, values))).toBeLessThan(1e-8);
  });

  it('finds the quantile line that a search over all pairs of points finds', () => {
    const { normal, uniform } = createRandom(3);
    const x = column(60, normal);
    const y = x.map((value) => value + Math.exp(normal()));
    const weights = column(60, uniform);
    const lossOf = (line: Float64Array) =>
      dot(
        weights,
        y.map((v, i) => (v - line[i]) * (v > line[i] ? 0.8 : -0.2)),
      );
    const lines = [...x.keys()].flatMap((a) =>
      [...x.keys()]
        .slice(0, a)
        .map((b) => x.map((v) => y[a] + ((y[b] - y[a]) * (v - x[a])) / (x[b] - x[a]))),
    );
    const best = lines.reduce((least, line) => (lossOf(line) < lossOf(least) ? line : least));
    const problem = regression([numeric('x', x)], y, {
      weights,
      loss: { kind: 'quantile', level: 0.8 },
    });
    expect(
      largest(
        fit(problem)
          .predict(problem.points)
          .map((v, i) => v - best[i]),
      ),
    ).toBeLessThan(1e-7);
  });
});
