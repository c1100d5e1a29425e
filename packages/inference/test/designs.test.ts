import { existsSync } from 'node:fs';
import { readTableFile } from '@riesz/io/node';
import { runStudy } from '@riesz/study';
import { describe, expect, test } from 'vitest';
import { codes, coin, draw, total } from './plain';

const trial = { model: 'effect', outcome: 'y', treatment: 'd', learner: 'ols' } as const;
const nhanes = `${process.env.RIESZ_DATA}/nhanes.csv`;

describe('strata', () => {
  const survey = draw(240, (random, i) => ({
    stratum: `s${i % 6}`,
    psu: Math.floor(i / 6) % (2 + (i % 2)),
    w: 1 + random.uniform(),
    d: coin(random, 0.5),
    y: random.normal() + (i % 6),
    // One cluster has nobody of this part.
    part: Number(i % 12 !== 0 && random.uniform() < 0.7),
  }));
  type Row = (typeof survey)[number];

  /** The linearised error of a weighted difference of means, as in any text on surveys. */
  function textbookSe(
    unit: (row: Row, i: number) => number,
    inside: (row: Row) => boolean = () => true,
  ): number {
    const arms = [0, 1].map((arm) => {
      const own = survey.filter((row) => inside(row) && row.d === arm);
      const size = total(own.map(({ w }) => w));
      return { size, mean: total(own.map(({ w, y }) => w * y)) / size };
    });
    const variances = [...new Set(survey.map(({ stratum }) => stratum))].map((stratum) => {
      const totals = new Map<number, number>();
      survey.forEach((row, i) => {
        if (row.stratum !== stratum) return;
        const { size, mean } = arms[row.d];
        const score = (Number(inside(row)) * (2 * row.d - 1) * row.w * (row.y - mean)) / size;
        totals.set(unit(row, i), (totals.get(unit(row, i)) ?? 0) + score);
      });
      const [values, n] = [[...totals.values()], totals.size];
      return (n / (n - 1)) * total(values.map((value) => (value - total(values) / n) ** 2));
    });
    return Math.sqrt(total(variances));
  }
  const study = { ...trial, weights: 'w', strata: 'stratum', cluster: 'psu' };

  test('clusters are numbered within strata, which each cost a degree of freedom', async () => {
    const result = await runStudy(study, survey);
    expect(result.get('effect').se).toBeCloseTo(
      textbookSe(({ psu }) => psu),
      10,
    );
    expect([result.clusters, result.strata, result.get('effect').degrees]).toEqual([15, 6, 9]);
    const rows = await runStudy({ ...study, cluster: undefined }, survey);
    expect(rows.get('effect').se).toBeCloseTo(
      textbookSe((_, i) => i),
      10,
    );
  });

  test('a subpopulation keeps the clusters that have none of it, under where and by', async () => {
    const se = textbookSe(
      ({ psu }) => psu,
      ({ part }) => part === 1,
    );
    const selected = await runStudy({ ...study, where: 'part == 1' }, survey);
    expect(selected.get('effect').se).toBeCloseTo(se, 10);
    const grouped = await runStudy({ ...study, by: 'part' }, survey);
    expect(grouped.get('effect[part=1]').se).toBeCloseTo(se, 10);
  });

  test('a stratum of one cluster, and two-way clusters, are refused', async () => {
    await expect(
      runStudy(
        study,
        survey.filter(({ part }, i) => part || i % 6),
      ),
    ).rejects.toThrow(/Stratum s0 of "stratum" has 1 cluster/);
    await expect(runStudy({ ...study, cluster: ['psu', 'part'] }, survey)).rejects.toThrow(
      /two-way/,
    );
  });

  test.skipIf(!existsSync(nhanes))("NHANES gives what R's survey package does", async () => {
    const design = { weights: 'WTMEC2YR', strata: 'SDMVSTRA', cluster: 'SDMVPSU' };
    const result = await runStudy(
      { model: 'effect', outcome: 'HI_CHOL', treatment: 'female', missing: 'drop', ...design },
      (await readTableFile(nhanes)).frame,
    );
    const { estimate, se, degrees } = result.get('effect');
    expect(estimate).toBeCloseTo(0.02234869, 8);
    expect(se).toBeCloseTo(0.007483024, 9);
    expect(degrees).toBe(16);
  });
});

describe('frequency', () => {
  // The treated are few, so the corrections matter; the controls are too many to be fitted one by one.
  const table = draw(300, (random, i) => {
    const d = Number(i % 25 === 0);
    const x = random.normal();
    return {
      d,
      x,
      y: x + d + random.normal(),
      w: 1 + random.uniform(),
      side: i % 2,
      site: `s${i % 23}`,
      f: d ? 1 + (i % 4) : i % 7 ? Math.ceil(40 * random.uniform()) : 0,
    };
  });
  const repeat = <Row extends { f: number }>(rows: Row[]) =>
    rows.flatMap((row) => Array<Row>(row.f).fill(row));
  const figures = ({ n, estimates, covariance, tests, balance }) => [
    n,
    balance[0].covariates[0].before,
    ...tests.map(({ p }) => p),
    ...estimates.flatMap(({ estimate, lower, upper, degrees }) => [
      estimate,
      lower,
      upper,
      degrees,
    ]),
    ...covariance.flat(),
  ];

  test.each([
    {},
    { weights: 'w', by: 'side' },
    { cluster: 'site' },
    { covariates: ['x', 'site'] },
    { strata: 'site', propensity: 0.005 },
  ])('counted rows equal repeated rows, with %j', async (options) => {
    const study = { ...trial, covariates: ['x'], ...options };
    const counted = await runStudy({ ...study, frequency: 'f' }, table);
    const wanted = figures(await runStudy(study, repeat(table)));
    figures(counted).forEach((own, k) => expect(own).toBeCloseTo(wanted[k], 6));
    expect(codes(counted)).not.toContain('repeated-rows');
  });

  test('outcomes keep their joint covariance, with counts and strata', async () => {
    const study = { ...trial, outcome: undefined, outcomes: ['y', 'x'], strata: 'site' };
    const counted = await runStudy({ ...study, frequency: 'f' }, table);
    const gap = await runStudy(
      { ...trial, columns: { gap: 'y - x' }, outcome: 'gap', strata: 'site' },
      repeat(table),
    );
    const [{ se }] = counted.derive({ gap: '`effect[outcome=y]` - `effect[outcome=x]`' });
    expect(se).toBeCloseTo(gap.get('effect').se, 8);
  });

  test('a two-by-two table of four billion has the binomial error', async () => {
    const f = [9e8, 1e8, 24e8, 6e8];
    const result = await runStudy(
      { ...trial, frequency: 'f' },
      { d: [0, 0, 1, 1], y: [0, 1, 0, 1], f },
    );
    const { estimate, se } = result.get('effect');
    expect([result.n, estimate]).toEqual([4e9, expect.closeTo(0.1, 10)]);
    expect(se / Math.sqrt(0.09 / 1e9 + 0.16 / 3e9)).toBeCloseTo(1, 8);
    const { rows, values } = result.influence('effect');
    expect([...rows]).toEqual([0, 1, 2, 3]);
    expect(values[3]).toBeCloseTo(0.8 / 0.75, 8);
  });

  test("a model's own grid is that of the repeated rows", async () => {
    const rows = table.map((row, i) => ({ ...row, d: i % 2, time: Math.exp(row.y), f: i % 3 }));
    const study = {
      model: 'survival',
      time: 'time',
      event: 'w > 1.4',
      treatment: 'd',
      covariates: ['x'],
      times: [1],
      learner: 'ols',
    } as const;
    const counted = await runStudy({ ...study, frequency: 'f' }, rows);
    const wanted = figures(await runStudy(study, repeat(rows)));
    figures(counted).forEach((own, k) => expect(own).toBeCloseTo(wanted[k], 6));
  });

  test('a frequency that is no count is refused', async () => {
    await expect(runStudy({ ...trial, frequency: 'w' }, table)).rejects.toThrow(
      /whole numbers.*"weights"/,
    );
  });
});
