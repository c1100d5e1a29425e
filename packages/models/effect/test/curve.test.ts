import { col, custom, Estimand, mean, type Operand, regression, toFrame } from '@riesz/core';
import { curve, effect } from '@riesz/effect';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { leastSquares, withError } from '../../test/plain';
import { codesOf, coin, drawRows, exact, expectSame, fault } from '../../test/support';

const rows = drawRows(1200, (random) => {
  const x = random.normal();
  const dose = 0.5 * x + random.normal();
  const years = Math.round(12 + 1.5 * dose);
  const y = Math.sin(2 * dose) + x + 0.5 * random.normal();
  return { x, dose, y, years, line: dose + x + random.normal(), d: coin(random) };
});
const keys = { outcome: 'y', treatment: 'dose', covariates: ['x'] };

test('with ols it is the fitted line at each dose, with its robust standard error', async () => {
  const some = rows.slice(0, 100);
  const wanted = withError(some, (all) => {
    const fit = leastSquares(
      all,
      ({ y }) => y,
      ({ x, dose }) => [x, dose],
    );
    const total = all.reduce((sum, row) => sum + row.w * fit({ ...row, dose: 1.2 }), 0);
    return total / all.reduce((sum, { w }) => sum + w, 0);
  });
  const result = await estimate(curve({ ...keys, at: [1.2] }), some, { ...exact, weights: 'w' });
  expect(result.get('dose=1.2').estimate).toBeCloseTo(wanted.estimate, 8);
  expect(result.get('dose=1.2').se).toBeCloseTo(wanted.se, 5);
});

test.each([
  ['dose', [-2.5, 0, 0.3, 2.4]],
  ['years', [9, 12, 12.5, 15]],
])('smoothing over "%s" leaves a parabola as it is, at the ends too', async (treatment, at) => {
  const model = curve({ ...keys, treatment, at, bandwidth: 3 });
  const { frame, estimand } = model.prepare(toFrame(rows), {
    keep: [],
    missing: 'error',
  });
  const [stage] = estimand.graph.stages;
  const known = col(treatment).pow(2).expr as typeof stage.of;
  const graph = { ...estimand.graph, stages: [{ ...stage, known }] };
  const result = await estimate(new Estimand(graph), frame, { ...exact, method: 'plugin' });
  for (const dose of at) expect(result.get(`dose=${dose}`).estimate).toBeCloseTo(dose ** 2, 6);
});

test('the default learner finds a wave under confounding, inside its band', async () => {
  const result = await estimate(curve(keys), rows);
  const [{ points, band }] = result.curves;
  expect(points.map(({ at }) => at)).toEqual([-1, -0.5, 0, 0.5, 1]);
  points.forEach(({ at }, k) => {
    expect(band?.intervals[k].lower).toBeLessThan(Math.sin(2 * at));
    expect(band?.intervals[k].upper).toBeGreaterThan(Math.sin(2 * at));
    expect(result.estimates[k].se).toBeLessThan(0.1);
  });
  expect(codesOf(result)).toEqual([]);
});

test('the window is narrower where the response bends more', async () => {
  const width = async (outcome: string): Promise<number> => {
    const { tables } = await estimate(curve({ ...keys, outcome, at: [0] }), rows, exact);
    const [[, from, to]] = tables[0].rows;
    return Number(to) - Number(from);
  };
  expect(await width('y')).toBeLessThan(0.7 * (await width('line')));
});

test('doses on a grid are read only where they occur', async () => {
  const result = await estimate(
    curve({ ...keys, outcome: 'line', treatment: 'years' }),
    rows,
    exact,
  );
  expect(result.estimates.map(({ name }) => name)).toContain('dose=12');
  expect(codesOf(result)).toEqual([]);
});

test.each([
  [9, /the doses run only from/],
  [3, /only \d+ rows? ha(s|ve) a dose near it/],
  [2.2, /far from the doses that [\d.]+% of units take/],
])('the dose %d is not supported', async (dose, message) => {
  const result = await estimate(curve({ ...keys, at: [0, dose], bandwidth: 0.6 }), rows, exact);
  expect(result.warnings).toContainEqual(fault('unsupported-dose', message));
});

test('a binary treatment and a repeated dose are refused', async () => {
  await expect(estimate(curve({ ...keys, treatment: 'd' }), rows)).rejects.toMatchObject(
    fault('discrete-treatment', /effect model/),
  );
  expect(() => curve({ ...keys, at: [1, 1] })).toThrow('different doses');
});

test('a custom study that fixes a dose is pointed to the curve, but one that shifts it is not', async () => {
  const fit = regression('line', { given: ['x', 'dose'] });
  const run = (dose: Operand) =>
    estimate(custom({ means: { level: mean(fit.at({ dose })) } }), rows, exact);
  expect((await run(1)).warnings).toContainEqual(fault('fixed-dose', /curve model/));
  expect(codesOf(await run(col('dose').plus(0.1)))).toEqual([]);
});

test.each([0, 0.5])('a mass at the dose %d is an arm, and leaves the rest alone', async (mass) => {
  const data = rows.map((row) => {
    const dose = row.d ? mass : Math.abs(row.dose);
    return { ...row, dose, y: row.line - row.dose + (row.d ? 0 : 3 + dose) };
  });
  const result = await estimate(curve({ ...keys, at: [mass, 0.6] }), data, exact);
  const arms = { outcome: 'y', treatment: 'd', covariates: ['x'], control: 1 };
  const wanted = await estimate(effect(arms), data, exact);
  expectSame(result, wanted, `dose=${mass}`, 'control');
  const near = result.get('dose=0.6');
  expect(Math.abs(near.estimate - 3.6)).toBeLessThan(3 * near.se);
});
