import { loadResult } from '@riesz/inference';
import { runStudy, type Study } from '@riesz/study';
import { expect, test } from 'vitest';
import { drawRows, study } from './rows';

const rows = drawRows(2000);
const fresh = [-1, 0, 2].map((x) => ({ x, z: 0.5, site: 'south' }));
const result = await runStudy(study, rows);
const found = result.heterogeneity!;

test.each<[string, Partial<Study>]>([
  ['all', {}],
  ['the treated', { target: 'treated' }],
])('over %s, least squares on the scores is the projection', async (_, keys) => {
  const both = { ...study, ...keys, heterogeneity: { columns: ['x'] }, projection: ['x'] };
  const own = await runStudy(both as Study, rows);
  const [intercept, slope] = own.projections![0].coefficients.map(({ estimate }) => estimate);
  own.predict(fresh).forEach((effect, k) => {
    expect(effect).toBeCloseTo(intercept + slope * fresh[k].x, 6);
  });
});

test("held-out effects follow the true ones, in the table's order", () => {
  const { rows: positions, values } = result.effects();
  expect([...positions]).toEqual([...rows.keys()]);
  const squares = rows.reduce((sum, { x }, row) => sum + (values[row] - 1 - x) ** 2, 0);
  expect(Math.sqrt(squares / rows.length)).toBeLessThan(0.2);
});

test('for a normal effect, the groups and the targeting curve have their closed forms', () => {
  // The means of a standard normal's quarters, the mean of its upper half, and ∫ E[Z | top q] dq.
  const truths = [1 - 1.2711, 1 - 0.3247, 1 + 0.3247, 1 + 1.2711, 0.7979, 0.9032, 1];
  const { groups, targeting, calibration } = found;
  [...groups, targeting.curve[4], targeting.area, calibration.slope!].forEach((own, k) => {
    expect(Math.abs(own.estimate - truths[k])).toBeLessThan(3 * own.se);
    expect(own.se).toBeLessThan(0.13);
  });
  expect(found.conclusion).toMatch(/varies between units, most of all with "x" \(/);
});

test('each group holds a quarter of the modifier, and the usual share of the rest', () => {
  const [x, z, north, south] = found.characteristics!;
  [-1.2711, -0.3247, 0.3247, 1.2711].forEach((mean, k) => {
    expect(x.means[k]).toBeCloseTo(mean, 0.5);
    expect(north.means[k]! + south.means[k]!).toBeCloseTo(1, 10);
  });
  expect(south).toMatchObject({ column: 'site', level: 'south' });
  // The difference of two means of a standard normal, each over a quarter of the rows.
  expect(z.difference!.se / Math.sqrt(8 / found.n)).toBeCloseTo(1, 1);
});

test('under a constant effect the test keeps its size, and the groups cover', async () => {
  const runs = 1500;
  let [rejected, covered] = [0, 0];
  for (let seed = 1; seed <= runs; seed++) {
    const flat = { ...study, outcome: 'flat', covariates: ['x', 'z'], folds: 1, seed };
    const own = (await runStudy(flat, drawRows(250, seed))).heterogeneity!;
    rejected += Number(own.found);
    covered += own.groups.filter(({ lower, upper }) => lower < 1 && upper > 1).length / 4;
    if (!own.found) expect(own.conclusion).toMatch(/^Found no evidence/);
  }
  expect(rejected / runs).toBeLessThan(0.07);
  expect(covered / runs).toBeGreaterThan(0.92);
});

test('a sequence is asked about its contrast, and only about the first covariates', async () => {
  const later = drawRows(2000, 2);
  const panel = rows.map((row, i) => ({ ...row, z2: later[i].z, d2: later[i].d }));
  const { treatment, ...shared } = study;
  const periods = [{ treatment }, { treatment: 'd2', covariates: ['z2'] }];
  const keys = { model: 'sequence', periods, policies: { never: 0, always: 1 } };
  const own = await runStudy({ ...shared, ...keys } as Study, panel);
  expect(own.heterogeneity).toMatchObject({
    estimate: 'always - never',
    columns: ['x', 'z', 'site'],
  });
  expect(Math.abs(own.predict(fresh)[2] - 3)).toBeLessThan(0.5);
});

test("new rows get the study's computed columns and its stand-ins for gaps", async () => {
  const gappy = rows.map((row, i) => ({ ...row, z: i % 10 ? row.z : null }));
  const keys = { columns: { twice: '2 * x', gain: 'y + 1' }, covariates: ['twice', 'z'] };
  const own = await runStudy({ ...study, ...keys, outcome: 'gain', missing: 'indicator' }, gappy);
  const effects = own.predict({ x: [0, 1], z: [null, 0] });
  expect(Math.abs(effects[0] - 1)).toBeLessThan(0.5);
  expect(Math.abs(effects[1] - 2)).toBeLessThan(0.3);
});

test('a saved result keeps the findings', () => {
  expect(loadResult(JSON.stringify(result)).heterogeneity).toEqual(found);
});

test.each([
  [{ x: [0], z: [0] }, 'unknown-column'],
  [{ x: [0], z: [0], site: ['west'] }, 'unknown-level'],
  [{ x: [0, null], z: [0, 0], site: ['north', 'north'] }, 'missing-value'],
  [{ x: ['high'], z: [0], site: ['north'] }, 'invalid-data'],
])('the new rows %j are refused', (data, code) => {
  expect(() => result.predict(data)).toThrow(expect.objectContaining({ code }));
});

test.each<[Partial<Study>, RegExp]>([
  [{ covariates: [] }, /no baseline covariate/],
  [{ heterogeneity: { columns: ['flat'] } }, /"flat" is not a baseline covariate/],
  [{ method: 'plugin' }, /no debiased score/],
  [{ model: 'partiallyLinear' }, /not a mean or a fixed linear combination/],
  [{ where: 'x > 2.2' }, /needs 10 rows/],
])('the study with %j is refused', async (keys, message) => {
  await expect(runStudy({ ...study, ...keys } as Study, rows)).rejects.toThrow(message);
});

test('one wild outcome does not decide how the other units are ranked', async () => {
  // It lies at a high x and pulls against the true slope, which it would cancel in least squares.
  const wild = rows.findIndex(({ x, d }) => d && x > 1.5);
  const data = rows.map((row, k) => (k === wild ? { ...row, y: -500 } : row));
  const keys = { ...study, learner: 'lasso', heterogeneity: { learner: 'ols', columns: ['x'] } };
  for (const seed of [1, 2, 3]) {
    const { groups } = (await runStudy({ ...keys, seed } as Study, data)).heterogeneity!;
    expect(groups[3].predicted - groups[0].predicted).toBeGreaterThan(1.5);
    expect(groups[2].estimate).toBeGreaterThan(groups[1].estimate);
  }
});
