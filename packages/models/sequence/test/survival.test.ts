import { type Data, toFrame } from '@riesz/core';
import { effect } from '@riesz/effect';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { survival, type SurvivalOptions } from '@riesz/sequence';
import { expect, test } from 'vitest';
import { average, withError } from '../../test/plain';
import {
  codesOf,
  coin,
  dataFolder,
  drawRows,
  exact,
  expectSame,
  fault,
  publicData,
} from '../../test/support';

/** Constant hazards: of the event, of a competing one and of censoring. */
const hazards = (sick: number, d: number): number[] => [
  0.1 * (1 + 2 * sick) * (1 - d / 2),
  0.05,
  0.05 + 0.3 * sick,
];

const draw = (count: number) =>
  drawRows(count, (random) => {
    const sick = coin(random);
    const d = coin(random, 1.5 * sick - 0.75);
    const waits = hazards(sick, d).map((rate) => -Math.log(random.uniform()) / rate);
    const time = Math.min(...waits);
    return {
      sick,
      d,
      time,
      year: Math.ceil(time),
      status: (waits.indexOf(time) + 1) % 3,
      x: random.normal(),
    };
  });
const rows = draw(240);
type Row = (typeof rows)[number];

const keys = { time: 'time', event: 'status == 1', competing: 'status == 2', treatment: 'd' };
const run = async (
  options: Partial<SurvivalOptions>,
  data: Data = rows,
  settings: EstimateOptions = {},
): Promise<Result> => estimate(survival({ ...keys, ...options }), data, { ...exact, ...settings });

/** Aalen and Johansen's incidence of each cause, and the area under the event-free curve. */
function aalenJohansen(some: Row[], clock: 'time' | 'year', end: number): number[] {
  const times = [
    ...new Set(some.filter((row) => row.status && row[clock] <= end).map((row) => row[clock])),
  ];
  let [first, second, area] = [0, 0, end];
  for (const time of times.sort((a, b) => a - b)) {
    const atRisk = some.filter((row) => row[clock] >= time);
    const [own, other] = [1, 2].map(
      (cause) =>
        (1 - first - second) *
        average(atRisk, (row) => Number(row[clock] === time && row.status === cause)),
    );
    [first, second, area] = [first + own, second + other, area - (own + other) * (end - time)];
  }
  return [first, second, area];
}

const quantities = ['treated', 'competing treated', 'restricted mean treated'];

function expectPlain(result: Result, end: number, plain: (all: Row[]) => number[]): void {
  quantities.forEach((name, j) => {
    const [found, wanted] = [
      result.get(`${name},time=${end}`),
      withError(rows, (all) => plain(all)[j]),
    ];
    expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
    expect(found.se).toBeCloseTo(wanted.se, 5);
  });
}

test("without covariates it is Aalen and Johansen's estimator with its jackknife, under any learner", async () => {
  const result = await run({ times: [1.5] }, rows, { weights: 'w', learner: 'forest', folds: 5 });
  expectPlain(result, 1.5, (all) =>
    aalenJohansen(
      all.filter(({ d }) => d),
      'time',
      1.5,
    ),
  );
  expect(result.tables[0].title).toMatch(/at the time of each event/);
});

test('with a binary covariate it is the mean over strata of that estimator', async () => {
  const result = await run({ time: 'year', covariates: ['sick'], times: [2, 4] }, rows, {
    weights: 'w',
  });
  expectPlain(result, 4, (all) => {
    const strata = [0, 1].map((level) =>
      aalenJohansen(
        all.filter(({ d, sick }) => d && sick === level),
        'year',
        4,
      ),
    );
    return quantities.map((_, j) => average(all, ({ sick }) => strata[sick][j]));
  });
});

test('with nobody censored it is the effect model', async () => {
  const data = rows.map((row) => ({
    ...row,
    status: row.status || 2,
    died: Number(row.status === 1 && row.time <= 2),
  }));
  const covariates = ['x', 'sick'];
  const wanted = await estimate(
    effect({ outcome: 'died', treatment: 'd', covariates }),
    data,
    exact,
  );
  expectSame(
    await run({ covariates, times: [2], intervals: 1 }, data),
    wanted,
    'effect,time=2',
    'effect',
  );
});

test('a coarse grid finds the truth under confounding and informative censoring', async () => {
  const result = await run({ covariates: ['sick'], times: [4], intervals: 6 }, draw(12_000));
  const truths = [0, 1].map((sick) => {
    const [own, other] = hazards(sick, 1);
    const area = -Math.expm1(-4 * (own + other)) / (own + other);
    return [own * area, other * area, area];
  });
  quantities.forEach((name, j) => {
    const { estimate: found, se } = result.get(`${name},time=4`);
    expect(Math.abs(found - (truths[0][j] + truths[1][j]) / 2)).toBeLessThan(2.5 * se);
  });
  expect(result.tables[0].title).toMatch(/cuts among the censoring times/);
});

test.each([0.3, 1.1, 2.5, 6])(
  "the grid moves a stratum's risk at time %d by a fraction of its error",
  async (end) => {
    const data = draw(2000);
    const result = await run({ covariates: ['sick'], times: [end] }, data, { weights: 'w' });
    const strata = [0, 1].map((level) =>
      aalenJohansen(
        data.filter(({ d, sick }) => d && sick === level),
        'time',
        end,
      ),
    );
    quantities.forEach((name, j) => {
      const { estimate: found, se } = result.get(`${name},time=${end}`);
      expect(Math.abs(found - average(data, ({ sick }) => strata[sick][j]))).toBeLessThan(
        0.25 * se,
      );
    });
  },
);

test('censoring of many at one time loses nothing, however coarse the reported times', async () => {
  const data = draw(600).map((row, i) => {
    const end = row.d && i % 3 > 0 ? 0.4 : 9;
    const time = row.status ? row.time : 9;
    return { ...row, time: Math.min(time, end), status: time < end ? row.status : 0 };
  });
  const result = await run({ covariates: ['sick'], times: [3, 6], intervals: 2 }, data, {
    weights: 'w',
  });
  const risks = [0, 1].map(
    (level) =>
      aalenJohansen(
        data.filter(({ d, sick }) => d && sick === level),
        'time',
        3,
      )[0],
  );
  const wanted = average(data, ({ sick }) => risks[sick]);
  expect(result.get('treated,time=3').estimate).toBeCloseTo(wanted, 8);
});

test.each([[[]], [['x', 'sick']]])(
  'the estimates at a time do not depend on the other times, given %j',
  async (covariates) => {
    const fit = (times: number[]): Promise<Result> =>
      estimate(survival({ ...keys, covariates, times, competing: undefined }), rows, { folds: 2 });
    const [alone, among] = [await fit([2]), await fit([0.7, 2, 5])];
    for (const { name } of alone.estimates) expectSame(among, alone, name, name);
  },
);

test('the regressions grow in proportion to the times asked for', () => {
  const count = (length: number): number => {
    const times = Array.from({ length }, (_, k) => (6 * (k + 1)) / length);
    const model = survival({ ...keys, covariates: ['sick'], times });
    return model.prepare(toFrame(rows), { keep: [], missing: 'error' }).estimand.graph.stages
      .length;
  };
  expect(count(150)).toBeLessThan(10 * count(15));
});

test('times that differ only by rounding are ties', async () => {
  const data = rows.map((row, i) => ({ ...row, from: i / 10, to: (i + row.year) / 10 }));
  const tenths = await run({ time: 'to - from', times: [0.1, 0.3] }, data);
  const years = await run({ time: 'year', times: [1, 3] });
  expectSame(tenths, years, 'effect,time=0.1', 'effect,time=1');
  expectSame(tenths, years, 'competing effect,time=0.3', 'competing effect,time=3');
});

test.each([[[]], [['sick']]])(
  'an arm in which all had an event keeps its risk, given %j',
  async (covariates) => {
    const data = rows.map((row) =>
      row.d ? { ...row, time: row.time / 100, status: row.status || 1 } : row,
    );
    const result = await run({ covariates, times: [1, 3] }, data);
    const [own, other] = ['', 'competing '].map((cause) => result.get(`${cause}treated,time=3`));
    expect(own.estimate + other.estimate).toBeCloseTo(1, 10);
    expect(own.estimate).toBeCloseTo(result.get('treated,time=1').estimate, 10);
    expect(codesOf(result)).not.toContain('short-curve');
  },
);

test('an arm whose last unit stands for many censored ones ends with it', async () => {
  const lost = rows.map((row) => (row.d && row.time > 1 ? { ...row, time: 1, status: 0 } : row));
  const data = [...lost, { ...rows[0], d: 1, time: 2, status: 1 }];
  expect(codesOf(await run({ times: [1, 3] }, data))).toContain('short-curve');
});

test('it reports round times while the arms last, and says where times that were asked for end', async () => {
  const result = await run({ time: '365 * time' });
  expect(result.curves[0].points.slice(0, 3).map(({ at }) => at)).toEqual([500, 1000, 1500]);
  expect(result.estimates.slice(0, 4).map(({ name }) => name)).toEqual(
    ['treated', 'control', 'effect', 'ratio'].map((name) => `${name},time=500`),
  );
  const { warnings } = await run({ times: [1, 500] });
  expect(warnings[0].message).toMatch(/stop at 1, and leave out 500/);
});

test('curves rise within 0 and 1, with their intervals and bands', async () => {
  const times = [0.02, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 4, 4.1, 4.2, 4.3];
  const result = await run({ covariates: ['x', 'sick'], times }, rows, { folds: 2 });
  for (const { points, band } of result.curves.filter(({ kind }) => kind !== 'difference')) {
    const risks = points.map(({ estimate: name }) => result.get(name));
    const values = risks.map((risk) => risk.estimate);
    expect(values).toEqual([...values].sort((a, b) => a - b));
    const ends = [...risks, ...(band?.intervals ?? [])].flatMap(({ lower, upper }) => [
      lower,
      upper,
    ]);
    expect(ends.filter((end) => !(end >= 0 && end <= 1))).toEqual([]);
  }
});

test('several arms go by their labels', async () => {
  const data = rows.map((row) => ({ ...row, arm: row.d ? row.sex : 'none' }));
  const result = await run({ treatment: 'arm', control: 'none', times: [2] }, data);
  const pair = await run(
    { times: [2] },
    data.filter(({ arm }) => arm !== 'f'),
  );
  expectSame(result, pair, 'm / none,time=2', 'ratio,time=2');
  expect(result.curves[0].label).toBe('arm = none');
  const labels = pair.curves.slice(0, 3).map(({ label }) => label);
  expect(labels).toEqual(['d = 1', 'd = 0', 'd = 1 against 0']);
});

test('a stratum in which an arm is all censored gets a warning', async () => {
  const data = rows.map((row) =>
    row.sick && row.d && row.year > 1 ? { ...row, year: 1, status: 0 } : row,
  );
  const result = await run({ time: 'year', covariates: ['sick'], times: [3] }, data);
  expect(result.warnings[0].message).toMatch(/sick = 1 is seen in arm "treated" after time 1/);
  expect(codesOf(await run({ time: 'year', covariates: ['sick'], times: [3] }))).toEqual([]);
});

test.each<[string, RegExp, Partial<SurvivalOptions>, Data?]>([
  ['contradictory-columns', /both "event" and "competing"/, { competing: 'status > 0' }],
  ['invalid-condition', /"event" must be 1 or 0/, { event: 'status' }],
  ['no-events', /coded/, { event: 'status == 3' }],
  ['invalid-time', /it is -/, { time: 'x' }],
  ['invalid-time', /dates/, {}, rows.map((row) => ({ ...row, time: new Date(2020, 0, row.year) }))],
  ['missing-value', /"status" is missing on 1 row/, {}, [...rows, { ...rows[0], status: null }]],
  ['nobody-at-risk', /earlier "times"/, { times: [500] }],
  ['invalid-option', /"times"/, { times: [] }],
  ['outcome-as-covariate', /"time"/, { covariates: ['time'] }],
])('%s: %s', async (code, message, options, data) => {
  await expect(run(options, data)).rejects.toMatchObject(fault(code, message));
});

test.skipIf(!dataFolder)(
  "on the Mayo Clinic's trial it gives the figures of R's survival package",
  async () => {
    const options = {
      time: 'year',
      event: 'status == 2',
      competing: 'status == 1',
      treatment: 'arm',
    };
    const [result, answers] = [
      await run(options, await publicData('pbc_years')),
      await publicData('pbc_answers'),
    ];
    const expectNear = (name: string, value: number, se: number): void => {
      expect(result.get(name).estimate).toBeCloseTo(value, 5);
      expect(result.get(name).se).toBeCloseTo(se, 5);
    };
    for (let row = 0; row < answers.length; row++) {
      const read = (name: string): number => answers.column(name).values[row];
      const name = `${read('arm') ? 'treated' : 'control'},time=${read('year')}`;
      expectNear(name, read('event'), read('event_se'));
      expectNear(`competing ${name}`, read('competing'), read('competing_se'));
    }
    expectNear('restricted mean control,time=10', 7.173957, 0.283024);
    expectNear('restricted mean treated,time=10', 6.997181, 0.265202);
  },
);
