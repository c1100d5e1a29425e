import { quantile } from '@riesz/effect';
import { estimate, type Result } from '@riesz/inference';
import { describe, expect, test } from 'vitest';
import { coin, drawRows, exact, fault } from '../../test/support';

const rows = drawRows(4000, (random) => {
  const x = random.normal();
  const d = coin(random, x);
  const offered = coin(random);
  const y = (1 + d) * (0.6 * x + 0.8 * random.normal());
  const plain = random.normal();
  return { x, d, y, offered, plain, skewed: Math.exp(2 * plain), spent: Math.max(0, plain) };
});
const keys = { outcome: 'y', treatment: 'd', covariates: ['x'] };
const QUARTILE = 0.6744897501960817;
const DECILE = 1.2815515655446004;

/** The least value that has this share of some values at or below it. */
const sampleQuantile = (values: number[], level: number): number =>
  Float64Array.from(values).sort()[Math.ceil(level * values.length - 1e-9) - 1];

const inArm = (arm: number) => rows.filter(({ offered }) => offered === arm);

function expectNear(result: Result, name: string, truth: number, mostSe: number): void {
  const { estimate: found, se } = result.get(name);
  expect(Math.abs(found - truth), name).toBeLessThan(3 * se);
  expect(se, name).toBeLessThan(mostSe);
}

test('under confounding, doubling a normal outcome moves each quantile by its own size', async () => {
  const result = await estimate(quantile(keys), rows, { learner: 'ols' });
  expectNear(result, 'quantile=0.25', -QUARTILE, 0.1);
  expectNear(result, 'quantile=0.5', 0, 0.1);
  expectNear(result, 'quantile=0.75', QUARTILE, 0.1);
});

test("by default, a skewed tail is the population's, though each arm's own is far from it", async () => {
  const data = drawRows(1500, (random) => {
    const x = random.normal();
    return { x, d: coin(random, x), y: Math.exp(0.96 * x + 0.28 * random.normal()) };
  });
  const result = await estimate(quantile({ ...keys, at: [0.9] }), data);
  for (const arm of ['treated', 'control'])
    expectNear(result, `${arm},quantile=0.9`, Math.exp(DECILE), 0.45);
  const controls = data.filter(({ d }) => d === 0).map(({ y }) => y);
  expect(sampleQuantile(controls, 0.9)).toBeLessThan(result.get('control,quantile=0.9').lower);
});

describe('in an experiment', () => {
  const trial = (outcome: string, ...at: number[]) =>
    quantile({ outcome, treatment: 'offered', at });

  test("an arm's median has the sample's value and the textbook standard error", async () => {
    const found = (await estimate(trial('plain', 0.5), rows, exact)).get('treated,quantile=0.5');
    const values = inArm(1).map(({ plain }) => plain);
    expect(found.estimate).toBe(sampleQuantile(values, 0.5));
    expect(Math.abs(found.se / Math.sqrt(Math.PI / 2 / values.length) - 1)).toBeLessThan(0.15);
  });

  test("a skewed tail has the binomial's order statistics as its interval", async () => {
    const found = (await estimate(trial('skewed', 0.9), rows)).get('control,quantile=0.9');
    const values = inArm(0).map(({ skewed }) => skewed);
    const rank = (end: number): number => values.filter((value) => value <= end).length;
    const reach = 1.96 * Math.sqrt(values.length * 0.9 * 0.1);
    expect(found.estimate).toBe(sampleQuantile(values, 0.9));
    expect(Math.abs(rank(found.lower) - (0.9 * values.length - reach))).toBeLessThan(1.5);
    expect(Math.abs(rank(found.upper) - (0.9 * values.length + reach))).toBeLessThan(1.5);
  });

  test("an effect's interval holds the shifts that the test of least dispersion does not reject", async () => {
    const result = await estimate(trial('skewed', 0.5), rows);
    const [treated, control] = [1, 0].map((arm) =>
      Float64Array.from(inArm(arm), ({ skewed }) => skewed).sort(),
    );
    const score = ({ length }: Float64Array, i: number): number =>
      (2 * i + 1 - length) ** 2 / length;
    const shifts: number[] = [];
    for (let i = 0; i < treated.length; i++)
      for (let j = 0; j < control.length; j++)
        if (score(treated, i) + score(control, j) <= 1.96 ** 2)
          shifts.push(treated[i] - control[j]);
    const { lower, upper, se, p } = result.get('quantile=0.5');
    expect(Math.abs(lower - Math.min(...shifts))).toBeLessThan(0.1 * se);
    expect(Math.abs(upper - Math.max(...shifts))).toBeLessThan(0.1 * se);

    const endsAt = async (level: number): Promise<number> => {
      const own = (await estimate(trial('skewed', 0.5), rows, { level })).get('quantile=0.5');
      return Math.sign(own.lower * own.upper);
    };
    expect([await endsAt(1 - 1.01 * p), await endsAt(1 - 0.99 * p)]).toEqual([1, -1]);
  });

  test('weights act like repeated rows, and copies in one cluster add no precision', async () => {
    const some = rows.slice(0, 900);
    const copies = some.flatMap((row) => new Array<typeof row>(row.w).fill(row));
    const weighted = await estimate(trial('skewed', 0.1, 0.9), some, { weights: 'w' });
    const repeated = await estimate(trial('skewed', 0.1, 0.9), copies, { cluster: 'id' });
    for (const { name, estimate: found, se } of weighted.estimates) {
      expect(found).toBe(repeated.get(name).estimate);
      expect(Math.abs(repeated.get(name).se / se - 1)).toBeLessThan(0.1);
    }
  });

  test('a quantile deep in a mass is certain, and one at its edge is not', async () => {
    const result = await estimate(trial('spent', 0.25, 0.5), rows);
    expect(result.get('quantile=0.25')).toMatchObject({ estimate: 0, lower: 0, upper: 0, p: 1 });
    expect(result.get('treated,quantile=0.5').lower).toBe(0);
    expect(result.get('treated,quantile=0.5').upper).toBeGreaterThan(0);
  });

  test('a quantile just inside a mass at the top may lie below it', async () => {
    const capped = rows
      .slice(0, 400)
      .map((row, i) => ({ ...row, offered: i % 2, y: Math.min(i, 356) }));
    const found = (await estimate(trial('y', 0.9), capped)).get('control,quantile=0.9');
    expect(found).toMatchObject({ estimate: 356, upper: 356 });
    // 180 of 200, less 1.96 binomial errors, is the 172nd control.
    expect(Math.abs(found.lower - 342)).toBeLessThanOrEqual(2);
  });

  test('a group has the intervals that it has alone, and the band holds every interval', async () => {
    const result = await estimate(trial('skewed', 0.5, 0.9), rows, { by: 'sex' });
    const alone = await estimate(trial('skewed', 0.5, 0.9), rows, { where: 'sex == "f"' });
    const { lower, upper, p } = alone.get('quantile=0.9');
    expect(result.get('quantile=0.9[sex=f]')).toMatchObject({ lower, upper, p });
    expect(result.simultaneous?.intervals).toHaveLength(18);
    for (const wide of result.simultaneous?.intervals ?? []) {
      expect(wide.lower).toBeLessThanOrEqual(result.get(wide.name).lower);
      expect(wide.upper).toBeGreaterThanOrEqual(result.get(wide.name).upper);
    }
  });

  test('a level that may lie beyond all the rows is refused', async () => {
    await expect(estimate(trial('plain', 0.99), rows.slice(0, 200))).rejects.toMatchObject(
      fault('too-few-units', /needs 368/),
    );
  });
});

describe('with several arms and one category', () => {
  const data = drawRows(1800, (random) => {
    const kind = random.below(2);
    const dose = (random.below(3) + kind * random.below(3)) >> kind;
    return {
      kind,
      dose,
      arm: ['none', 'low', 'high'][dose],
      y: Math.exp(kind + dose + random.normal()),
    };
  });
  const options = {
    outcome: 'y',
    treatment: 'arm',
    control: 'none',
    covariates: ['kind'],
    at: [0.5],
  };

  /** An arm's median, once its rows are weighted to have some population's share of each kind. */
  function standardised(arm: string, population: typeof data): number {
    const own = data.filter((row) => row.arm === arm).sort((a, b) => a.y - b.y);
    const weights = [0, 1].map((kind) => {
      const [wanted, seen] = [population, own].map(
        (all) => all.filter((row) => row.kind === kind).length,
      );
      return wanted / population.length / seen;
    });
    let share = 0;
    return own.find(({ kind }) => (share += weights[kind]) >= 0.5 - 1e-9)?.y ?? NaN;
  }

  test.each(['all', 'treated'] as const)(
    'the medians for %s are the standardised ones',
    async (target) => {
      const result = await estimate(quantile({ ...options, target }), data, exact);
      for (const arm of ['low', 'high']) {
        const population = data.filter((row) => target === 'all' || row.arm === arm);
        expect(result.get(`${arm} - none,quantile=0.5`).estimate).toBe(
          standardised(arm, population) - standardised('none', population),
        );
      }
    },
  );

  test('one pair of the arms is compared over everyone', async () => {
    const result = await estimate(quantile({ ...options, treated: 'high' }), data, exact);
    expect(result.get('treated,quantile=0.5').estimate).toBe(standardised('high', data));
  });
});

test('in a trial within small schools, their effects do not confound the quantiles', async () => {
  const data = drawRows(200, (random) => {
    const quality = random.normal();
    return {
      pupils: Array.from({ length: 10 }, () => {
        const d = Number(random.uniform() < (quality > 0 ? 0.75 : 0.25));
        return { d, y: d + 0.8 * quality + 0.6 * random.normal() };
      }),
    };
  }).flatMap(({ id, pupils }) => pupils.map((pupil) => ({ ...pupil, school: `s${id}` })));
  const result = await estimate(
    quantile({ ...keys, covariates: ['school'], at: [0.1, 0.5] }),
    data,
  );
  for (const level of [0.1, 0.5]) expectNear(result, `quantile=${level}`, 1, 0.12);
});

test.each([
  [{ sensitivity: true }, 'not-linear', /is a quantile/],
  [{ method: 'targeted' }, 'not-linear', /is a quantile/],
  [{ method: 'plugin' }, 'invalid-option', /Use method "debiased"/],
  [{ projection: ['x'] }, 'not-projectable', /not a mean/],
  [{ heterogeneity: true }, 'no-heterogeneity', /not a mean/],
] as [object, string, RegExp][])(
  '%o, which is for means, is refused',
  async (settings, code, message) => {
    await expect(
      estimate(quantile(keys), rows.slice(0, 200), { ...exact, ...settings }),
    ).rejects.toMatchObject(fault(code, message));
  },
);
