import { createRandom, type Model, toFrame } from '@riesz/core';
import { effect } from '@riesz/effect';
import { estimate, loadResult } from '@riesz/inference';
import { iv } from '@riesz/iv';
import { describe, expect, test } from 'vitest';
import { dealFolds, stratify } from '../src/crossfit/folds';
import { checkSettings } from '../src/options/settings';
import { prepare } from '../src/prepare/prepare';

/** Uptake rises with x, and is confounded. The effect on `y` is 1 + 3x, and on `flat` it is 2. */
function drawRows(count: number, compliance = 1) {
  const random = createRandom(1);
  return Array.from({ length: count }, () => {
    const [x, z, hidden] = [2 * random.uniform() - 1, random.below(2), random.uniform()];
    const d = Number(hidden < 0.1 + z * compliance * (0.55 + 0.25 * x));
    const rest = x + hidden + random.normal() / 4;
    return { x, half: Number(x > 0), z, d, y: rest + (1 + 3 * x) * d, flat: rest + 2 * d };
  });
}

type Row = ReturnType<typeof drawRows>[number];
type Read = (row: Row) => number;

const rows = drawRows(1500);
const settings = { learner: 'ols', heterogeneity: true } as const;
const models = (outcome = 'y', covariates = ['x']) => ({
  compliers: effect({ outcome, treatment: 'd', instrument: 'z', covariates }),
  iv: iv({ outcome, regressors: ['d'], instruments: ['z'], covariates }),
});

const total = (some: Row[], read: Read): number => some.reduce((sum, row) => sum + read(row), 0);
const mean = (some: Row[], read: Read): number => total(some, read) / some.length;

function line(some: Row[], read: Read): Read {
  const [centre, level] = [mean(some, ({ x }) => x), mean(some, read)];
  const slope =
    total(some, (row) => (row.x - centre) * read(row)) / total(some, ({ x }) => (x - centre) ** 2);
  return ({ x }) => level + slope * (x - centre);
}

/** Each row's score for the instrument's effect on a column. */
const plainScores: Record<'compliers' | 'iv', (column: 'y' | 'd') => Read> = {
  compliers(column) {
    const centre = mean(rows, ({ x }) => x);
    const [control, treated] = [0, 1].map((arm): Read => {
      const own = rows.filter(({ z }) => z === arm);
      const [fit, middle] = [line(own, (row) => row[column]), mean(own, ({ x }) => x)];
      const tilt = (centre - middle) / total(own, ({ x }) => (x - middle) ** 2);
      const weight: Read = ({ x }) => rows.length * (1 / own.length + tilt * (x - middle));
      return (row) => fit(row) + Number(row.z === arm) * weight(row) * (row[column] - fit(row));
    });
    return (row) => treated(row) - control(row);
  },
  iv(column) {
    const [own, instrument] = [line(rows, (row) => row[column]), line(rows, ({ z }) => z)];
    return (row) => (row[column] - own(row)) * (row.z - instrument(row));
  },
};

/** The rows of every fold but the first, cut by x into quarters of each fold's compliers. */
function plainGroups(model: Model, share: Read): Row[][] {
  const { sample } = prepare(model, toFrame(rows), checkSettings({}));
  const [folds, origin] = [dealFolds(stratify(sample), 5, 1, 0), sample.frame.origin()];
  const groups: Row[][] = [[], [], [], []];
  for (const fold of [1, 2, 3, 4]) {
    const own = [...origin].filter((_, i) => folds[sample.units[i]] === fold).map((i) => rows[i]);
    const whole = total(own, share);
    let below = 0;
    for (const row of own.sort((a, b) => a.x - b.x)) {
      groups[Math.floor((4 * (below + share(row) / 2)) / whole)].push(row);
      below += share(row);
    }
  }
  return groups;
}

describe.each(['compliers', 'iv'] as const)('the heterogeneity of %s', (kind) => {
  test("has in each group the ratio of the scores, its error, and Fieller's interval", async () => {
    const model = models()[kind];
    const found = (await estimate(model, rows, { ...settings, seed: 1 })).heterogeneity;
    const [above, below] = [plainScores[kind]('y'), plainScores[kind]('d')];
    expect(found?.found).toBe(true);
    plainGroups(model, line(rows, below)).forEach((group, k) => {
      const gap = (at: number): number => total(group, (row) => above(row) - at * below(row));
      const noise = (at: number): number =>
        Math.sqrt(total(group, (row) => (above(row) - at * below(row)) ** 2));
      const ratio = total(group, above) / total(group, below);
      const { estimate: own = 0, se = 0, lower = 0, upper = 0 } = found?.groups[k] ?? {};
      expect(own).toBeCloseTo(ratio, 6);
      expect(se).toBeCloseTo(noise(ratio) / total(group, below), 6);
      // Student's critical value and the correction for leverage add a few percent to 1.96.
      for (const end of [lower, upper])
        expect(Math.abs(gap(end) / noise(end))).toBeCloseTo(2.01, 1);
    });
  });

  test("predicts Wald's ratio for each value of a binary covariate", async () => {
    const result = await estimate(models('y', ['half'])[kind], rows, settings);
    const wald = [0, 1].map((value) => {
      const [on, off] = [1, 0].map((arm) =>
        rows.filter(({ half, z }) => half === value && z === arm),
      );
      const shift = (read: Read): number => mean(on, read) - mean(off, read);
      return shift(({ y }) => y) / shift(({ d }) => d);
    });
    result.predict({ half: [0, 1] }).forEach((own, k) => expect(own).toBeCloseTo(wald[k], 6));
  });

  test('does not take a varying first stage for a varying effect', async () => {
    const result = await estimate(models('flat')[kind], rows, settings);
    expect(result.heterogeneity?.found).toBe(false);
    for (const { estimate: own, se } of result.heterogeneity?.groups ?? [])
      expect(Math.abs(own - 2)).toBeLessThan(3 * se);
  });

  test('says which groups a weak instrument cannot bound, and saves their sets', async () => {
    const result = await estimate(models()[kind], drawRows(600, 0.2), settings);
    expect(result.heterogeneity?.conclusion).toMatch(/too weak to bound the effect in \d of the 4/);
    expect(loadResult(JSON.stringify(result)).heterogeneity).toEqual(result.heterogeneity);
  });

  test('is refused for a useless instrument, and with a rule', async () => {
    const model = models()[kind];
    await expect(estimate(model, drawRows(600, 0), settings)).rejects.toThrow(/too weak to bound/);
    await expect(
      estimate(model, rows, { ...settings, heterogeneity: { rule: true } }),
    ).rejects.toThrow(/learn whom to encourage/);
  });
});

test("with full compliance, the compliers' heterogeneity is everyone's", async () => {
  const data = rows.map((row) => ({ ...row, d: row.z }));
  const keys = { outcome: 'y', treatment: 'd', covariates: ['x'] };
  const [compliers, everyone] = await Promise.all(
    [{ ...keys, instrument: 'z' }, keys].map(async (own) => {
      const result = await estimate(effect(own), data, settings);
      return result.predict({ x: [-1, 1] });
    }),
  );
  compliers.forEach((own, k) => expect(own).toBeCloseTo(everyone[k], 6));
});

test('a fixed change in the regressor scales the effects, and any other is refused', async () => {
  const keys = { outcome: 'y', regressors: ['d'], instruments: ['z'], covariates: ['x'] };
  const run = (estimand: string) => estimate(iv({ ...keys, estimand }), rows, settings);
  const [unit, triple] = [await run('slope(f, d)'), await run('f(d = d + 3) - f()')];
  expect(triple.predict({ x: [1] })[0]).toBeCloseTo(3 * unit.predict({ x: [1] })[0], 5);
  for (const estimand of ['f(d = 2 * d) - f()', 'f(d = 1)', 'f(d = d + 1, x = 0) - f()'])
    await expect(run(estimand)).rejects.toMatchObject({ code: 'no-heterogeneity' });
});

test('an instrumented slope has no projection, though a reduced form has one', async () => {
  const options = { learner: 'ols', projection: ['x'] } as const;
  await expect(estimate(models('flat').iv, rows, options)).rejects.toMatchObject({
    code: 'not-projectable',
    message: expect.stringContaining('"heterogeneity"') as string,
  });
  const { projections } = await estimate(models('flat').compliers, rows, options);
  expect(projections?.map((own) => own.estimate)).toEqual(['intention', 'compliers']);
});
