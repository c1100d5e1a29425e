import { allRows, custom, dot, gather, toFrame } from '@riesz/core';
import { bind, differentiate, evaluate } from '@riesz/core/engine';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smoothFormula } from './arbitrary';

const frame = toFrame({ x: [-1.2, 0.3, 0.8, 1.5], z: [0.4, -0.7, 1.1, 0.2] });
const rows = allRows(4);
const adjoint = Float64Array.of(0.5, -1, 2, 0.25);

const functions = { f: (x, z) => Math.sin(x) + x * z, g: (x) => Math.cos(2 * x) };
const directions = { f: (x, z) => x - z * z, g: (x) => 1 + x * x };

function at(table, { regression, rows, set }) {
  const [x, z] = ['x', 'z'].map((name) => set.get(name) ?? gather(frame.column(name).values, rows));
  return x.map((_, i) => table[regression](x[i], z[i]));
}

function bound(text) {
  const { graph } = custom({
    regressions: { f: { of: 'x', given: ['x', 'z'] }, g: { of: 'z', given: ['x'] } },
    parameters: { s: 0, t: 0 },
    moments: [{ of: 's' }, { of: 't' }],
    means: { m: { of: text } },
  });
  return bind(graph.roots[2].of, { frame, step: () => 1e-5 });
}

/** The scope with one regression or parameter moved by `by`. */
const scope = (moved = '', by = 0) => ({
  frame,
  parameters: new Map([
    ['s', 0.7 + (moved === 's' ? by : 0)],
    ['t', -0.4 + (moved === 't' ? by : 0)],
  ]),
  predict: (site) =>
    at(functions, site).map(
      (value, i) => value + (moved === site.regression ? by * at(directions, site)[i] : 0),
    ),
});

test('derivatives agree with finite differences on random formulas', () => {
  fc.assert(
    fc.property(smoothFormula, (text) => {
      const expr = bound(text);
      const derived = { f: 0, g: 0, s: 0, t: 0 };
      differentiate(expr, rows, adjoint, scope(), {
        regression: (site, coefficients) =>
          (derived[site.regression] += dot(coefficients, at(directions, site))),
        parameter: (name, coefficients) =>
          coefficients.forEach((value) => (derived[name] += value)),
      });
      for (const [name, value] of Object.entries(derived)) {
        const [up, down] = [1e-6, -1e-6].map((by) =>
          dot(adjoint, evaluate(expr, rows, scope(name, by))),
        );
        expect(Math.abs((up - down) / 2e-6 - value)).toBeLessThan(1e-5 * (1 + Math.abs(value)));
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("a linear formula's coefficients need no prediction", () => {
  const found: number[][] = [];
  differentiate(
    bound('2 * f(x = 1) - z * g() / 4'),
    rows,
    adjoint,
    { frame },
    { regression: (_, values) => found.push([...values]) },
  );
  expect(found).toEqual([
    [1, -2, 4, 0.5],
    [-0.05, -0.175, -0.55, -0.0125],
  ]);
});
