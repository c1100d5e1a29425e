import { quantile } from '@riesz/effect';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { coin, drawRows, exact, fault } from '../../test/support';

const rows = drawRows(4000, (random) => {
  const x = random.normal();
  const d = coin(random, x);
  const offered = coin(random);
  const y = (1 + d) * (0.6 * x + 0.8 * random.normal());
  return { x, d, y, offered, plain: random.normal(), spent: Math.max(0, y) };
});
const keys = { outcome: 'y', treatment: 'd', covariates: ['x'] };
const QUARTILE = 0.6744897501960817;

test('under confounding, doubling a normal outcome moves each quantile by its own size', async () => {
  const result = await estimate(quantile(keys), rows, { learner: 'ols' });
  for (const [level, truth] of [
    [0.25, -QUARTILE],
    [0.5, 0],
    [0.75, QUARTILE],
  ]) {
    const { estimate: found, se } = result.get(`quantile=${level}`);
    expect(Math.abs(found - truth)).toBeLessThan(3 * se);
    expect(se).toBeLessThan(0.1);
  }
});

test("in an experiment, an arm's median has the sample's value and the textbook standard error", async () => {
  const model = quantile({ outcome: 'plain', treatment: 'offered', at: [0.5] });
  const found = (await estimate(model, rows, exact)).get('treated,quantile=0.5');
  const arm = Float64Array.from(
    rows.filter(({ offered }) => offered),
    ({ plain }) => plain,
  ).sort();
  const se = Math.sqrt(Math.PI / 2 / arm.length);
  expect(Math.abs(found.estimate - arm[arm.length >> 1])).toBeLessThan(0.5 * se);
  expect(Math.abs(found.se / se - 1)).toBeLessThan(0.15);
});

test('a quantile inside a mass of ties is refused', async () => {
  const model = quantile({ ...keys, outcome: 'spent', at: [0.25] });
  await expect(estimate(model, rows, exact)).rejects.toMatchObject(fault('no-density', /is 0/));
});
