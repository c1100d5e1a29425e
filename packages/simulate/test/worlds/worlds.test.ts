import { createRandom } from '@riesz/core';
import { drawWorld, generateFrom, simulate, type World, worldFamilies } from '@riesz/simulate';
import { runStudy, type Study } from '@riesz/study';
import { describe, expect, test } from 'vitest';
import { numbers } from '../../src/data/draw';
import { moments, repeat } from '../../src/worlds/law/choices';
import { drawLaw, type Law } from '../../src/worlds/law/law';
import { drawShape } from '../../src/worlds/law/shapes';
import { did } from '../../src/worlds/models/did';
import { mediation, surrogate } from '../../src/worlds/models/mediators';
import type { WorldModel } from '../../src/worlds/models/model';
import { effect, sequence } from '../../src/worlds/models/sequence';
import { createWorld } from '../../src/worlds/world';

/** The first law of a kind that has few covariates, and so is quick to draw from. */
function findLaw(model: WorldModel, binary: boolean): Law {
  for (let seed = 1; ; seed++) {
    const law = drawLaw(createRandom(seed), model.timeline);
    if (law.binary === binary && law.baseline.covariates.length < 8) return law;
  }
}

const toWorld = (model: WorldModel, law: Law): World =>
  createWorld('test', model, law, createRandom(1));

function expectMean(values: Float64Array, truth: number): void {
  const { centre, scale } = moments([...values]);
  expect(Math.abs(centre - truth)).toBeLessThan((3.5 * scale) / Math.sqrt(values.length));
}

test("each shape's closed form is its mean over a normal input", () => {
  const grid = repeat(4001, (k) => (k - 2000) / 250);
  const density = (z: number): number => Math.exp(-(z ** 2) / 2) / Math.sqrt(2 * Math.PI);
  for (let seed = 1; seed <= 30; seed++) {
    const shape = drawShape(createRandom(seed));
    const sum = grid.reduce((total, z) => total + shape(0.3 + 0.8 * z, 0) * density(z), 0);
    expect(shape(0.3, 0.8)).toBeCloseTo(sum / 250, 2);
  }
});

test.each([
  ['one period', effect, false],
  ['three periods', sequence(3), false],
  ['three periods and a 0/1 outcome', sequence(3), true],
])('with %s, the truth is what forcing the treatment gives', (_, model, binary) => {
  const law = findLaw(model, binary);
  const [control, treated] = [0, 1].map((arm) =>
    numbers(toWorld(model, { ...law, propensity: () => arm }).generate(4000, 1), 'y'),
  );
  expectMean(
    treated.map((y, unit) => y - control[unit]),
    Object.values(toWorld(model, law).truth)[0],
  );
});

describe.each([
  ['sequence', sequence(2), false],
  ['did', did, false],
  ['surrogate', surrogate, true],
  ['mediation', mediation, false],
])('the oracle of %s finds the truth', (_, model, binary) => {
  const law = findLaw(model, binary);
  const world = toWorld(model, law);
  const data = world.generate(6000, 1);
  test.each<[string, Partial<Law>]>([
    ['by its representers alone', { regression: () => 0 }],
    ['by its regressions alone', { propensity: () => 0.5, enrolment: () => 0.5 }],
  ])('%s', async (_, wrong) => {
    const half = toWorld(model, { ...law, ...wrong });
    const answers = (await half.baselines?.oracle(data, 1)) ?? {};
    for (const [name, truth] of Object.entries(world.truth))
      expect(Math.abs(answers[name].estimate - truth)).toBeLessThan(3.5 * answers[name].se);
  });
});

test("in a clustered world, the oracle's standard error is its spread", async () => {
  const world = toWorld(did, { ...findLaw(did, false), clusterSize: 8 });
  const [oracle] = (await simulate({ design: world, n: 160, runs: 100, baseline: 'oracle' }))
    .estimates;
  expect(oracle.calibration?.value).toBeGreaterThan(0.85);
  expect(oracle.calibration?.value).toBeLessThan(1.15);
});

test('conditional effects average to the truth', () => {
  const world = toWorld(sequence(2), findLaw(sequence(2), true));
  const effects = world.conditionalEffects?.(world.generate(4000, 1)) ?? {};
  expectMean(effects['always - never'], world.truth['always - never']);
});

test('the draws include few and many covariates, categories, clusters and 0/1 outcomes', () => {
  const worlds = repeat(60, (seed) => drawWorld('world-effect', seed));
  const widths = worlds.map(({ study }) => (study.covariates as string[]).length);
  const samples = worlds.map((world) => world.generate(20, 1));
  expect(Math.min(...widths)).toBeLessThan(7);
  expect(Math.max(...widths)).toBeGreaterThan(50);
  expect(worlds.some(({ study }) => study.cluster)).toBe(true);
  expect(samples.some((data) => Object.values(data).some(Array.isArray))).toBe(true);
  expect(samples.some((data) => numbers(data, 'y').every(Number.isInteger))).toBe(true);
});

test.each(['scores', 'trees', 'network', 'wide-100'])(
  'in world-%s a surface of variance 1 confounds, and the oracle removes it',
  async (kind) => {
    const world = drawWorld(`world-${kind}`, 1);
    const data = world.generate(2000, 1);
    const [d, y] = [numbers(data, 'd'), numbers(data, 'y')];
    const untreated = [...y].map((value, row) => value - world.truth.effect * d[row]);
    expect(moments(untreated).scale ** 2).toBeCloseTo(2, 0);
    const [low, high] = [0, 1].map((arm) => moments(untreated.filter((_, row) => d[row] === arm)));
    expect(high.centre - low.centre).toBeGreaterThan(0.5);
    const { effect: oracle } = (await world.baselines?.oracle(data, 1)) ?? {};
    expect(Math.abs(oracle.estimate - world.truth.effect)).toBeLessThan(3.5 * oracle.se);
  },
);

const quickFamilies = worldFamilies.filter(({ name }) => name !== 'world-wide-400');

test.each(quickFamilies)('the study of $name runs on the data at its address', async (family) => {
  const world = family.draw(3);
  const data = generateFrom(`design:${family.name}?n=300&seed=3`);
  const result = await runStudy({ ...world.study, learner: 'lasso', folds: 1 } as Study, data);
  expect(result.estimates.map(({ name }) => name)).toEqual(
    expect.arrayContaining(Object.keys(world.truth)),
  );
});

test('a simulation scores each run against the truth of its own world', async () => {
  const cell = { design: 'world-effect', n: 2000, runs: 3, seed: 2, threads: 1 };
  const [oracle] = (await simulate({ ...cell, baseline: 'oracle' })).estimates;
  const truths = moments(repeat(3, (k) => drawWorld(cell.design, 2_000_001 + k).truth.effect));
  expect(oracle.truth).toBeCloseTo(truths.centre, 12);
  expect(oracle.rmse.value).toBeLessThan(truths.scale / 2);
});

test('a family needs a known name and a whole seed', () => {
  expect(() => drawWorld('linear', 1)).toThrow('The families are "world-effect"');
  expect(() => drawWorld('world-did', 1.5)).toThrow(
    expect.objectContaining({ code: 'invalid-option' }),
  );
});
