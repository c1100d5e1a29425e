import { createRandom } from '@riesz/core';
import { Matrix, pseudoInverse } from '@riesz/core/matrix';
import { estimate, type EstimateOptions, loadModel } from '@riesz/inference';
import { stackSamples, surrogate } from '@riesz/surrogate';
import { expect, test } from 'vitest';
import { codesOf, coin, exact, expectSame, fault } from '../../test/support';

function draw(count: number, seed: number) {
  const random = createRandom(seed);
  return Array.from({ length: count }, (_, id) => {
    const [x, d, site] = [random.normal(), coin(random), 'abc'[random.below(3)]];
    const [s, t] = [d + x + random.normal(), d / 2 + random.normal()];
    const y = s - t / 2 + x + Number(site === 'b') + (1 + Math.abs(s)) * random.normal();
    const design = { w: 1 + random.below(3), school: 100 * seed + random.below(30) };
    return { x, d, site, s, t, y, sex: 'fm'[id % 2], ...design };
  });
}

const average = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

const [history, trial] = [draw(200, 1), draw(300, 2)];
const keys = { outcome: 'y', surrogates: ['s', 't'], covariates: ['x', 'site'] };

async function save(rows = history, own = keys, settings: EstimateOptions = exact) {
  return loadModel(JSON.stringify((await estimate(surrogate(own), rows, settings)).saveModel()));
}

const index = await save();
const reuse = (rows: object[], settings: EstimateOptions = {}, own = index) =>
  estimate(surrogate({ index: own, treatment: 'd' }), rows as never, { ...exact, ...settings });

test("the variance is the experiment's plus the sandwich of the index along the surrogates' gap", async () => {
  const design = new Matrix(history.map(({ s, t }) => [1, s, t]));
  const project = pseudoInverse(design);
  const slopes = project.mmul(Matrix.columnVector(history.map(({ y }) => y))).getColumn(0);
  const predict = ({ s, t }: (typeof trial)[0]) => slopes[0] + slopes[1] * s + slopes[2] * t;
  const arms = [0, 1].map((arm) => trial.filter(({ d }) => d === arm));
  const gapIn = (read: typeof predict) => average(arms[1].map(read)) - average(arms[0].map(read));
  const pulls = Matrix.rowVector([0, gapIn(({ s }) => s), gapIn(({ t }) => t)]).mmul(project);
  const squares = [
    ...history.map((row, i) => pulls.get(0, i) * (row.y - predict(row))),
    ...arms.flatMap((arm) =>
      arm.map((row) => (predict(row) - average(arm.map(predict))) / arm.length),
    ),
  ].reduce((total, own) => total + own ** 2, 0);

  const plain = await save(history, { ...keys, covariates: [] });
  const { estimate: effect, se } = (await reuse(trial, {}, plain)).get('effect');
  expect(effect).toBeCloseTo(gapIn(predict), 10);
  expect(se).toBeCloseTo(Math.sqrt(squares), 10);
  plain.predict(trial).forEach((own, i) => expect(own).toBeCloseTo(predict(trial[i]), 10));
});

const both = surrogate({ ...keys, treatment: 'd', target: 'experimental' });

test.each([{}, { weights: 'w' }])(
  'with %j it equals the study on both samples',
  async (settings) => {
    const whole = await estimate(both, stackSamples(trial, history), { ...exact, ...settings });
    expectSame(await reuse(trial, settings, whole.saveModel()), whole);
  },
);

test("the history's clusters count, as they do in the study on both samples", async () => {
  const settings = { ...exact, cluster: 'school' };
  // Clusters of copies, which would pass for three times the rows.
  const copies = history.flatMap((row, school) => [0, 1, 2].map(() => ({ ...row, school })));
  const [once, thrice] = [
    await reuse(trial),
    await reuse(trial, {}, await save(copies, keys, settings)),
  ];
  expect(thrice.get('effect').se / once.get('effect').se).toBeCloseTo(1, 2);
});

test('a history with frequencies gives the interval of its repeated rows', async () => {
  const repeated = history.flatMap((row) => Array<typeof row>(row.w).fill(row));
  const indices = [await save(history, keys, { ...exact, frequency: 'w' }), await save(repeated)];
  const [own, wanted] = await Promise.all(indices.map((each) => reuse(trial, {}, each)));
  expectSame(own, wanted);
  expect(own.get('effect').lower).toBeCloseTo(wanted.get('effect').lower, 8);
  expect(own.tables).toEqual(wanted.tables);
});

test('groups share the error of the index', async () => {
  const unsexed = history.map((row) => ({ ...row, sex: null }));
  const whole = await estimate(both, stackSamples(trial, unsexed), { ...exact, by: 'sex' });
  const own = await reuse(trial, { by: 'sex' });
  expectSame(own, whole);
  expect(own.covariance[1][2]).toBeGreaterThan(0.01);
  expect(own.covariance[1][2]).toBeCloseTo(whole.covariance[1][2], 8);
});

test("a learner's shrinkage is taken out of the index", async () => {
  const learner = { name: 'ridge', penalty: 1e3 };
  const shrunk = await reuse(trial, {}, await save(history, keys, { learner }));
  const [own, plain] = [shrunk.get('effect'), (await reuse(trial)).get('effect')];
  expect(Math.abs(own.estimate - plain.estimate)).toBeLessThan(plain.se / 2);
});

test('the result names the outcome and surrogates, and holds no copy of the index', async () => {
  const result = await reuse(trial);
  expect(result.options).toEqual({ ...keys, treatment: 'd', target: 'experimental' });
  expect(codesOf(result)).toEqual([]);
});

test('a surrogate in other units is pointed out', async () => {
  const { warnings } = await reuse(trial.map((row) => ({ ...row, t: 100 * row.t })));
  expect(warnings).toContainEqual(fault('weak-overlap', /"t" is outside/));
});

test('a gap in a surrogate is refused, or its row is dropped and counted', async () => {
  const gappy = trial.map((row, i) => ({ ...row, s: i === 4 ? null : row.s }));
  await expect(reuse(gappy)).rejects.toMatchObject(fault('missing-value', /"s".*row 5.*"drop"/));
  const dropped = await reuse(gappy, { missing: 'drop' });
  expectSame(dropped, await reuse(trial.filter((_, i) => i !== 4)));
  expect(dropped.dropped).toMatchObject([{ count: 1 }]);
});

test.each<EstimateOptions>([
  { heterogeneity: true },
  { projection: ['x'] },
  { method: 'plugin' },
  { specifications: { a: {}, b: { seed: 2 } } },
])('%j, which would leave out the error of the index, is refused', async (settings) => {
  await expect(reuse(trial, settings)).rejects.toThrow(/cannot count the error/);
});

test('an index takes the place of the outcome, and must be loaded', () => {
  expect(() => surrogate({ ...keys, index, treatment: 'd' })).toThrow(/Leave "outcome" out/);
  expect(() => surrogate({ index: 'index.json', treatment: 'd' })).toThrow(/loadModel/);
  expect(() => surrogate({ index, treatment: 's' })).toThrow(/one role only/);
});
