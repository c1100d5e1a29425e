import {
  allRows,
  createRandom,
  type Input,
  type LearnerSpec,
  type Problem,
  type Role,
} from '@riesz/core';
import { learnerFrom } from '@riesz/learners';
import { expect, test } from 'vitest';
import { evaluateExpansion } from '../../src/prediction/evaluate';
import { createWriter, simplify, writeFit } from '../../src/prediction/write';

/** A target with a curve in a score, a jump, a product and a category; `spread` widens the inputs. */
function draw(n: number, role: Role, spread = 1): Problem {
  const random = createRandom(n);
  const column = (value: (row: number) => number) => Float64Array.from(allRows(n), value);
  const [a, b, c, d] = [0, 1, 2, 3].map(() => column(() => spread * random.normal()));
  const site = column(() => random.below(4));
  const inputs: Input[] = [a, b, c.map((own) => 1e6 + own), d]
    .map((values, k): Input => ({ name: `x${k}`, values, treatment: false }))
    .concat({ name: 'site', values: site, levels: ['n', 'e', 's', 'w'], treatment: false });
  const l = column(
    (i) =>
      3 * Math.sin(a[i] + b[i] - c[i]) +
      3 * Number(d[i] > 0.3) +
      Number(site[i] === 2) * (2 + a[i]) +
      0.3 * random.normal(),
  );
  const points = { inputs, rows: allRows(n), replaced: inputs.map(() => undefined) };
  return { role, loss: { kind: 'squared' }, points, q: column(() => 1), l, units: allRows(n) };
}

const context = () => ({ seed: 1, cache: new Map() });

test.each<[LearnerSpec, Role]>([
  ['auto', 'regression'],
  ['auto', 'representer'],
  ['ols', 'regression'],
  [{ name: 'sieve', interactions: true }, 'regression'],
  [{ name: 'forest', trees: 4, leaves: 'linear' }, 'regression'],
  [{ name: 'boosting', rounds: 20 }, 'representer'],
  [{ name: 'net', epochs: 5 }, 'regression'],
  [{ name: 'net', epochs: 5 }, 'representer'],
  [{ name: 'stack', learners: ['ridge', { name: 'forest', trees: 3 }] }, 'regression'],
  [{ name: 'tune', learner: 'lasso', grid: { degree: [1, 3] } }, 'regression'],
])('%j as a %s is the function that it writes, beyond its rows too', (spec, role) => {
  const problem = draw(500, role);
  const fit = learnerFrom(spec).fit(problem, context());
  const fresh = draw(300, role, 3).points.inputs.map(({ values }) => values);
  const { steps, add } = createWriter(fresh.length);
  const written = evaluateExpansion({ steps, products: simplify(writeFit(add, fit)) }, fresh);
  const predicted = fit.predict({ ...problem.points, rows: allRows(300), replaced: fresh });
  const size = Math.max(...predicted.map(Math.abs));
  expect(size).toBeGreaterThan(1);
  // Some learners work in single precision.
  expect(Math.max(...written.map((own, i) => Math.abs(own - predicted[i])))).toBeLessThan(
    1e-4 * size,
  );
});

test('a kernel, whose landmarks are rows, is not written', () => {
  const fit = learnerFrom({ name: 'kernel', landmarks: 10 }).fit(draw(60, 'regression'), context());
  expect(() => writeFit(createWriter(5).add, fit)).toThrow(/"kernel" cannot be saved/);
});
