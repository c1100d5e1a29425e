import { createRandom } from '@riesz/core';
import { estimate, type Result } from '@riesz/inference';
import { readTableFile } from '@riesz/io/node';
import { iv } from '@riesz/iv';
import { expect, test } from 'vitest';

type Draw = (parts: { x: number; z: number; u: number; normal: () => number }) => object;

function sample(n: number, draw: Draw): object[] {
  const { normal } = createRandom(3);
  return Array.from({ length: n }, () => {
    const [x, z, u] = [normal(), normal(), normal()];
    return { x, z, ...draw({ x, z, u, normal }) };
  });
}

const options = { outcome: 'y', regressors: ['d'], instruments: ['z'], covariates: ['x'] };
const run = (data: object[], keys = {}, settings = {}) =>
  estimate(iv({ ...options, ...keys }), data, { repeats: 1, ...settings });

function expectNear(result: Result, truth: number, mostError: number): void {
  const { estimate: found, se } = result.get('effect');
  expect(Math.abs(found - truth)).toBeLessThan(3.5 * se);
  expect(se).toBeLessThan(mostError);
}

test('a covariate that bends both the instrument and the outcome is learned', async () => {
  const data = sample(800, ({ x, z, u, normal }) => {
    const bend = 2 * Math.abs(x);
    const d = z + bend + u;
    return { z: z + bend, d, y: d + 2 * bend + u + normal() / 2 };
  });
  const result = await run(data);
  expectNear(result, 1, 0.06);
  expect(result.instruments).toMatchObject([{ shape: 'linear', firstStage: 'linear' }]);
  expect((await run(data, {}, { learner: 'ols' })).get('effect').lower).toBeGreaterThan(1.5);
});

test('a large effect only shifts the estimate and the reduced form', async () => {
  const drawn = (effect: number): object[] =>
    sample(400, ({ x, z, u, normal }) => {
      const offered = Number(z + Math.abs(x) > 1);
      const d = offered + u;
      return { z: offered, d, y: effect * d + 2 * Math.abs(x) + u + normal() / 2 };
    });
  const errors = async (effect: number): Promise<number[]> => {
    const result = await run(drawn(effect), {}, { learner: 'quick' });
    const [first, reduced] = result.instruments?.[0].coefficients ?? [];
    const { estimate: found, se } = result.get('effect');
    return [found, reduced.estimate / first.estimate].map((own) => (own - effect) / se);
  };
  const [none, large] = [await errors(0), await errors(100)];
  large.forEach((own, k) => expect(Math.abs(own - none[k])).toBeLessThan(0.2));
});

test('a first stage that turns back is learned, where a line has no strength', async () => {
  const data = sample(800, ({ x, z, u, normal }) => {
    const d = z * z + x + u;
    return { d, y: d + x + u + normal() / 2 };
  });
  const result = await run(data);
  expectNear(result, 1, 0.04);
  expect(result.instruments).toMatchObject([{ shape: 'linear', firstStage: 'learned' }]);
});

test('a clear curve is fitted, and shape overrides the choice', async () => {
  const data = sample(1500, ({ x, z, u, normal }) => {
    const d = z + u / 2;
    return { d, y: d + d * d + x + u + normal() / 2 };
  });
  const keys = { estimand: 'f(d = d + 1) - f()' };
  const [chosen, straight] = [await run(data, keys), await run(data, { ...keys, shape: 'linear' })];
  expectNear(chosen, 2, 0.1);
  expect(straight.get('effect').upper).toBeLessThan(1.5);
  const asked = await run(data, { ...keys, shape: 'curved' }, { learner: 'ols' });
  expectNear(asked, 2, 0.1);
  const shapes = [chosen, straight, asked].map((own) => own.instruments?.[0].shape);
  expect(shapes).toEqual(['curved', 'linear', 'curved']);
});

test('a slope that varies with a covariate is averaged over the population', async () => {
  const data = sample(1500, ({ x, z, u, normal }) => {
    const d = z * (x > 0 ? 2 : 0.7) + u;
    return { d, y: d * (1 + x) + u + normal() / 2 };
  });
  expectNear(await run(data), 1, 0.07);
  expect((await run(data, {}, { learner: 'ols' })).get('effect').lower).toBeGreaterThan(1.15);
});

test('a curve that nothing can identify is refused', async () => {
  const data = sample(200, ({ z, u }) => ({ z: Number(z > 0), d: z + u, y: z + 2 * u }));
  await expect(
    run(data, { covariates: [], shape: 'curved' }, { learner: 'ols' }),
  ).rejects.toMatchObject({
    code: 'underidentified',
  });
});

test('many useless instruments draw two-stage least squares to the confounded slope, and not the default', async () => {
  const data = sample(400, ({ x, z, u, normal }) => {
    const d = z / 2 + u;
    const noise = Array.from({ length: 59 }, (_, k) => [`z${k}`, normal()]);
    return { ...Object.fromEntries(noise), d, y: d + x + u };
  });
  const keys = { instruments: ['z*'] };
  const [linear, learned] = [
    await run(data, keys, { learner: 'ols' }),
    await run(data, keys, { learner: 'lasso' }),
  ];
  expect(linear.get('effect').estimate).toBeGreaterThan(1 + 3 * linear.get('effect').se);
  expectNear(learned, 1, 0.2);
  expect(learned.tests).toMatchObject([{ name: 'overidentification', degrees: 59 }]);
});

const readData = async (name: string) =>
  (await readTableFile(`${process.env.RIESZ_DATA}/${name}.csv`)).frame;

test.skipIf(!process.env.RIESZ_DATA)(
  "on Mroz's data the default stays by two-stage least squares",
  async () => {
    const frame = await readData('mroz');
    const model = iv({
      outcome: 'lw',
      regressors: ['education'],
      instruments: ['meducation', 'feducation'],
      covariates: ['experience'],
    });
    const classical = (await estimate(model, frame, { learner: 'ols' })).get('effect');
    expect(classical.estimate).toBeCloseTo(0.066389, 6);
    expect(classical.se).toBeCloseTo(0.033465, 6);
    const found: number[] = [];
    // In the second split, a learned first stage is just clearly better than the line.
    for (const seed of [1, 6]) {
      const own = (await estimate(model, frame, { seed })).get('effect');
      found.push(own.estimate);
      expect(Math.abs(own.estimate - classical.estimate)).toBeLessThan(classical.se);
      expect(own.upper - own.lower).toBeLessThan(2 * 3.92 * classical.se);
    }
    expect(Math.abs(found[0] - found[1])).toBeLessThan(0.4 * classical.se);
  },
);

test.skipIf(!process.env.RIESZ_DATA)(
  'settler mortality sets no upper limit to the effect of institutions',
  async () => {
    const model = iv({
      outcome: 'GDP',
      regressors: ['Exprop'],
      instruments: ['logMort'],
      covariates: ['Latitude', 'Africa', 'Asia', 'Namer', 'Samer'],
    });
    const own = (await estimate(model, await readData('ajr'), { learner: 'ols' })).get('effect');
    expect(own.estimate).toBeCloseTo(1.036001, 6);
    expect(own.se).toBeCloseTo(0.450362, 6);
    expect(own.andersonRubin?.at(-1)).toEqual({ lower: expect.closeTo(0.4, 1), upper: Infinity });
  },
);
