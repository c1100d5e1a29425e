import { createRandom } from '@riesz/core';
import { Matrix, pseudoInverse } from '@riesz/core/matrix';
import { chiSquaredP, fisherP, twoSidedP } from '@riesz/core/probability';
import { type Estimate, loadResult } from '@riesz/inference';
import { formatTable, narrate, reportHtml } from '@riesz/report';
import { runStudy } from '@riesz/study';
import { describe, expect, test } from 'vitest';

function sample(strength: number, invalid = 0) {
  const { normal } = createRandom(4);
  return Array.from({ length: 300 }, (_, i) => {
    const [x, u] = [normal(), normal()];
    const [z1, z2, z3] = [normal() + x / 2, normal(), normal()];
    const d = strength * (z1 + z2 + z3) + x + u;
    const y = d + x + invalid * z3 + (u + normal() / 2) * (1 + Math.abs(z1) / 2);
    const [offer, taken] = [Number(z2 > 0), Number(3 * strength * Number(z2 > 0) + u > 0)];
    return { x, z1, z2, z3, d, y, offer, taken, half: i % 2, school: Math.floor(i / 6) };
  });
}
type Rows = ReturnType<typeof sample>;

const run = (rows: Rows, instruments: string[], more = {}) =>
  runStudy(
    {
      model: 'iv',
      outcome: 'y',
      regressors: ['d'],
      instruments,
      covariates: ['x'],
      learner: 'ols',
      ...more,
    },
    rows,
  );

/** The textbook's matrices, with the covariates taken out. */
function plain(rows: Rows, instruments: string[], size = 1) {
  const read = (names: string[]) => new Matrix(rows.map((row) => names.map((name) => row[name])));
  const covariates = new Matrix(rows.map(({ x }) => [1, x]));
  const [y, d, z] = [['y'], ['d'], instruments]
    .map(read)
    .map((own) => Matrix.sub(own, covariates.mmul(pseudoInverse(covariates).mmul(own))));
  const count = rows.length / size;
  const totals = (errors: Matrix) => {
    const byRow = z.clone().mulColumnVector(errors);
    return new Matrix(
      Array.from({ length: count }, (_, g) =>
        byRow.subMatrix(g * size, (g + 1) * size - 1, 0, z.columns - 1).sum('column'),
      ),
    );
  };
  const square = (scores: Matrix) =>
    scores
      .transpose()
      .mmul(scores)
      .mul(size > 1 ? count / (count - 1) : 1);
  const form = (left: Matrix, variance: Matrix, right: Matrix) =>
    left.transpose().mmul(pseudoInverse(variance)).mmul(right).get(0, 0);
  const errorsAt = (slope: number) => Matrix.sub(y, Matrix.mul(d, slope));
  const [zy, zd] = [y, d].map((own) => z.transpose().mmul(own));
  const slopeUnder = (variance: Matrix) => form(zd, variance, zy) / form(zd, variance, zd);
  const momentsAt = (slope: number) => z.transpose().mmul(errorsAt(slope));
  const variance = square(totals(errorsAt(slopeUnder(z.transpose().mmul(z)))));
  const efficient = momentsAt(slopeUnder(variance));
  return {
    firstStage: pseudoInverse(z).mmul(d).to1DArray(),
    reducedForm: pseudoInverse(z).mmul(y).to1DArray(),
    leastSquares: pseudoInverse(d).mmul(y).to1DArray(),
    hansen: form(efficient, variance, efficient),
    /** Its p-value, in Hotelling's form with the estimate's correction for small samples. */
    andersonRubin(slope: number, { se, adjustedSe = se, degrees = 0 }: Estimate) {
      const centred = square(totals(errorsAt(slope)).center('column'));
      const statistic = form(momentsAt(slope), centred, momentsAt(slope)) * (se / adjustedSe) ** 2;
      const left = degrees - z.columns + 1;
      return fisherP((statistic * left) / (degrees * z.columns), z.columns, left);
    },
  };
}

const all = ['z1', 'z2', 'z3'];

test.each([
  ['one instrument', 0.3, ['z2'], 1],
  ['three', 0.2, all, 1],
  ['three, in clusters', 0.25, all, 6],
])(
  "with %s, the set ends where Anderson and Rubin's test starts to reject",
  async (_, strength, names, size) => {
    const rows = sample(strength);
    const own = (await run(rows, names, size > 1 ? { cluster: 'school' } : {})).get('effect');
    const { andersonRubin } = plain(rows, names, size);
    expect(own.andersonRubin).toHaveLength(1);
    const [{ lower, upper }] = own.andersonRubin ?? [];
    for (const end of [lower, upper]) expect(andersonRubin(end, own)).toBeCloseTo(0.05, 7);
    expect(andersonRubin((lower + upper) / 2, own)).toBeGreaterThan(0.05);
    expect(own.lower).toBeLessThanOrEqual(lower);
    expect(own.upper).toBeGreaterThanOrEqual(upper);
    if (names.length === 1) expect(own.p).toBeCloseTo(andersonRubin(0, own), 9);
  },
);

test.each([1, 6])(
  "Hansen's J and the referee's tables are the textbook's, in clusters of %d",
  async (size) => {
    const rows = sample(0.3);
    const { tests, instruments = [] } = await run(rows, all, size > 1 ? { cluster: 'school' } : {});
    const { hansen, firstStage, reducedForm, leastSquares } = plain(rows, all, size);
    expect(tests).toMatchObject([
      {
        statistic: expect.closeTo(hansen, 8),
        degrees: 2,
        p: expect.closeTo(chiSquaredP(hansen, 2), 8),
      },
    ]);
    expect(instruments[0].coefficients.map(({ estimate }) => estimate)).toEqual(
      [...firstStage, ...reducedForm, ...leastSquares].map((value) => expect.closeTo(value, 9)),
    );
  },
);

test("the referee's table prints HC2 errors", async () => {
  const rows = sample(0.3).slice(0, 40);
  const result = await run(rows, ['z1']);
  const hc2 = (outcome: 'y' | 'd', term: 'z1' | 'd'): number => {
    const design = new Matrix(rows.map((row) => [row[term], 1, row.x]));
    const [solver, y] = [
      pseudoInverse(design),
      Matrix.columnVector(rows.map((row) => row[outcome])),
    ];
    const hat = design.mmul(solver);
    const errors = Matrix.sub(y, hat.mmul(y)).to1DArray();
    return Math.hypot(
      ...errors.map((e, i) => (solver.get(0, i) * e) / Math.sqrt(1 - hat.get(i, i))),
    );
  };
  const expected = [hc2('d', 'z1'), hc2('y', 'z1'), hc2('y', 'd')];
  expect(result.instruments?.[0].coefficients.map(({ adjustedSe }) => adjustedSe)).toEqual(
    expected.map((value) => expect.closeTo(value, 9)),
  );
  for (const value of expected) expect(reportHtml(result)).toContain(`>${value.toFixed(3)}`);
});

test('instruments that disagree are rejected, and their empty set is no short interval', async () => {
  const result = await run(sample(0.3, 1.5), all);
  const { andersonRubin, lower, upper, se } = result.get('effect');
  expect(result.tests[0].p).toBeLessThan(0.001);
  expect(andersonRubin).toEqual([]);
  expect(upper - lower).toBeGreaterThan(3.92 * se);
});

test('strong instruments keep the usual interval', async () => {
  const { estimate, lower, upper, andersonRubin } = (await run(sample(2), all)).get('effect');
  expect(andersonRubin).toBeUndefined();
  expect((lower + upper) / 2).toBeCloseTo(estimate, 12);
});

test("the complier effect's interval ends where the offer has an effect on what is left of the outcome", async () => {
  const rows = sample(0.3);
  const study = { model: 'effect', covariates: ['x'], learner: 'ols' } as const;
  const own = (
    await runStudy({ ...study, outcome: 'y', treatment: 'taken', instrument: 'offer' }, rows)
  ).get('effect');
  for (const end of [own.lower, own.upper]) {
    const left = rows.map((row) => ({ ...row, y: row.y - end * row.taken }));
    const { estimate, se } = (
      await runStudy({ ...study, outcome: 'y', treatment: 'offer' }, left)
    ).get('effect');
    const t = (estimate / se) * (own.se / (own.adjustedSe ?? NaN));
    expect(twoSidedP(t, own.degrees)).toBeCloseTo(0.05, 7);
  }
});

test('a saved result gives the set at another level', async () => {
  const saved = JSON.parse(JSON.stringify(await run(sample(0.3), ['z2'])));
  const { lower, upper } = (await run(sample(0.3), ['z2'], { level: 0.8 })).get('effect');
  expect(loadResult({ ...saved, level: 0.8 }).band(['effect']).intervals).toMatchObject([
    { lower: expect.closeTo(lower, 8), upper: expect.closeTo(upper, 8) },
  ]);
});

describe('an unbounded set', async () => {
  const result = await run(sample(0), ['z2'], { by: 'half', derived: { twice: '2 * effect' } });

  test('has infinite ends, in groups and multiples too, which survive saving', () => {
    const text = JSON.stringify(result);
    expect(JSON.parse(text).estimates[0]).toMatchObject({
      lower: null,
      upper: null,
      unbounded: true,
    });
    for (const own of [result, loadResult(text)]) {
      for (const name of ['effect', 'twice', 'effect[half=1]'])
        expect(own.get(name)).toMatchObject({ lower: -Infinity, upper: Infinity });
      expect(own.simultaneous?.intervals[0].upper).toBe(Infinity);
    }
  });

  test('is said to be so in print', () => {
    expect(narrate(result).answer[0]).toMatch(/95% confidence set is unbounded/);
    expect(formatTable(result, 'latex')).toContain('$-\\infty$ & $\\infty$');
    const page = reportHtml(result);
    expect(page).toMatch(/reduced form[^]*effective F/);
    expect(page).not.toMatch(/NaN|Infinity/);
  });
});
