import { col, createRandom, custom, mean, regression } from '@riesz/core';
import { effect } from '@riesz/effect';
import { estimate, type Result } from '@riesz/inference';
import { readTable } from '@riesz/io';
import { designs, generateFrom } from '@riesz/simulate';
import { models, readOptionsOf, runStudy, type Study } from '@riesz/study';
import { describe, expect, test } from 'vitest';

const random = createRandom(3);
const rows = Array.from({ length: 240 }, (_, row) => {
  const [age, smoke1, smoke2] = [20 + (row % 60), random.normal(), random.normal()];
  const d = Number(random.uniform() < 0.5);
  const wage = row === 5 ? 0 : Math.exp(d + smoke1 + age / 50 + random.normal());
  return { firm: row % 30, age, 'a:b': random.normal(), smoke1, smoke2, d, wage, w: 1 + (row % 3) };
});

const quick = { learner: 'ols', folds: 1, threads: 1 } as const;
const run = (keys: object, data: object[] = rows): Promise<Result> =>
  runStudy(
    { model: 'effect', outcome: 'wage', treatment: 'd', ...quick, ...keys } as Study,
    data as never,
  );

describe('computed columns', () => {
  test('act as the same columns in the data would, in every role', async () => {
    const columns = {
      lw: 'log(wage)',
      old: 'decades >= 5',
      decades: 'age / 10',
      stage: "if(old, 'late', 'early')",
      w: 'w + 1',
      half: col('firm').over(2),
    };
    const roles = {
      outcome: 'lw',
      covariates: ['decades'],
      by: 'stage',
      weights: 'w',
      cluster: 'half',
      where: 'wage > 0',
    };
    const byHand = rows.map((row) => ({
      ...row,
      lw: Math.log(row.wage),
      decades: row.age / 10,
      stage: row.age >= 50 ? 'late' : 'early',
      w: row.w + 1,
      half: row.firm / 2,
    }));
    expect((await run({ columns, ...roles })).estimates).toEqual(
      (await run(roles, byHand)).estimates,
    );
  });

  test.each([
    [{ columns: { y: 'log(wage)' }, outcome: 'y', missing: 'drop' }, 'not-finite', /"y".* row 6/],
    [{ columns: { a: 'b', b: 'a' } }, 'cycle', /a → b → a/],
    [{ columns: { y: 'wag' } }, 'unknown-column', /computed column "y".*Did you mean "wage"/],
    [{ columns: { e: 'd', dx: 'e * age' }, covariates: ['dx'] }, 'computed-from-treatment', /"dx"/],
    [
      { model: 'slope', treatment: 'age', columns: { sq: 'age^2' }, covariates: ['sq'] },
      'computed-from-treatment',
      /"sq"/,
    ],
  ])('%j is refused', (keys, code, message) =>
    expect(run(keys)).rejects.toMatchObject({ code, message: expect.stringMatching(message) }),
  );
});

describe('patterns and ranges', () => {
  const spelled = ['age', 'a:b', 'smoke1', 'smoke2'];

  test.each([[['age:smoke2']], [['age', 'a:b', 'smoke*']], [['age:a:b', 'SMOKE*', 'smoke1']]])(
    '%j are the columns that they match',
    async (covariates) =>
      expect((await run({ covariates })).estimand).toEqual(
        (await run({ covariates: spelled })).estimand,
      ),
  );

  test('work in a typed model and in a regression', async () => {
    const { estimates } = await run({ covariates: spelled });
    const settings = { learner: 'ols', folds: 1 };
    const model = effect({ outcome: 'wage', treatment: 'd', covariates: ['age:smoke2'] });
    expect((await estimate(model, rows, settings)).get('effect')).toEqual(estimates[0]);
    const fit = regression('wage', { given: ['age:d'] });
    const own = await estimate(
      { effect: mean(fit.at({ d: 1 }).minus(fit.at({ d: 0 }))) },
      rows,
      settings,
    );
    expect(own.get('effect').se).toBeCloseTo(estimates[0].se, 10);
    const outside = custom({ means: { m: mean(fit.at({ w: 1 })) } });
    await expect(estimate(outside, rows, settings)).rejects.toMatchObject({
      code: 'not-conditioned',
    });
  });

  test.each([
    ['drink*', /No column matches the pattern "drink\*"/],
    ['smoke2:age', /backwards.*"age:smoke2"/],
    ['age:smok1', /Did you mean "smoke1"/],
    ['age:d', /"d" is listed as a treatment.*through "age:d"/],
  ])('%s is refused', (entry, message) =>
    expect(run({ covariates: [entry] })).rejects.toThrow(message),
  );

  test('a file is read for just the columns that they and the formulas need', async () => {
    const header = Object.keys(rows[0]);
    const file = new Blob([[header, ...rows.map(Object.values)].join('\n')]);
    const keys = {
      columns: { y: 'wage / 2' },
      outcome: 'y',
      covariates: ['firm:a:b', '*2'],
      cluster: 'firm',
    };
    const { frame, description } = await readTable(
      file,
      readOptionsOf({ model: 'effect', treatment: 'd', ...keys }),
    );
    const skipped = description.columns.filter(({ type }) => type === 'skipped');
    expect(skipped.map(({ name }) => name)).toEqual(['smoke1', 'w']);
    expect((await run(keys, frame as never)).estimates).toEqual((await run(keys)).estimates);
  });

  test.each([...models.keys()].filter((name) => name !== 'custom'))(
    'the %s model can expand them',
    (name) => {
      const kind = models.get(name)!;
      const study = designs.find((design) => design.study.model === name)?.study ?? {};
      const options = Object.entries(study).filter(([key]) => key in kind.rules);
      expect(kind.build(Object.fromEntries(options) as never).definition?.rules).toBe(kind.rules);
    },
  );
});

describe('derived estimates', () => {
  const design = designs.find(({ study }) => study.model === 'mediation')!;
  const data = generateFrom(`design:${design.name}?n=300`);

  test("follow the model's own, and equal those derived from the result", async () => {
    const derived = { percent: '100 * ratio', ratio: 'indirect / direct' };
    const plain = await runStudy({ ...design.study, ...quick } as Study, data);
    const { estimates } = await runStudy({ ...design.study, ...quick, derived } as Study, data);
    expect(estimates.slice(0, -2)).toEqual(plain.estimates);
    plain.derive(derived).forEach(({ name, estimate: value, se }, at) =>
      expect(estimates.at(at - 2)).toMatchObject({
        name,
        estimate: expect.closeTo(value, 10),
        se: expect.closeTo(se, 8),
      }),
    );
  });

  test('are given for each group, and name an estimate that does not exist', async () => {
    const result = await run({ derived: { twice: '2 * effect' }, by: 'w' });
    expect(result.get('twice[w=2]').se).toBeCloseTo(2 * result.get('effect[w=2]').se, 10);
    await expect(run({ derived: { twice: '2 * efect' } })).rejects.toThrow(/Did you mean "effect"/);
  });
});

describe('quantile groups', () => {
  const groupsIn = async (keys: object): Promise<unknown> =>
    (await run(keys)).groups?.levels.map(({ label, n }) => [label, n]);

  test('are quartiles of a column with many values, and each equals a run with where', async () => {
    const result = await run({ by: 'age' });
    expect(result.groups?.levels.map(({ label }) => label)).toEqual([
      '20 to 34',
      '35 to 49',
      '50 to 64',
      '65 to 79',
    ]);
    const alone = await run({ where: 'age >= 35 and age < 50' });
    expect(result.get('effect[age=35 to 49]').estimate).toBeCloseTo(
      alone.get('effect').estimate,
      10,
    );
  });

  test('follow the weights, and keep equal values together', async () => {
    const weighted = {
      columns: { w: 'if(age < 35, 3, 1)' },
      weights: 'w',
      by: 'age',
      byQuantiles: 2,
    };
    expect(await groupsIn(weighted)).toEqual([
      ['20 to 34', 60],
      ['35 to 79', 180],
    ]);
    const tied = { columns: { k: 'max(age, 55)' }, by: 'k', byQuantiles: 4 };
    expect(await groupsIn(tied)).toEqual([
      ['55', 144],
      ['56 to 64', 36],
      ['65 to 79', 60],
    ]);
  });

  test.each([
    [{ by: 'age', categorical: ['age'] }, /at most 50 groups/],
    [{ by: 'w', categorical: ['w'], byQuantiles: 2 }, /is a category/],
    [{ byQuantiles: 2 }, /cuts the column in "by"/],
  ])('%j is refused', (keys, message) => expect(run(keys)).rejects.toThrow(message));
});
