import type { Data } from '@riesz/core';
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

const rate = (sick: number, d: number): number => 0.1 * (1 + 3 * sick) * (1 - d / 2);

/** Those who have an event before their entry are never seen. */
const draw = (count: number) =>
  drawRows(count, (random) => {
    const sick = coin(random);
    const d = coin(random, 1.5 * sick - 0.75);
    const entry = coin(random, d - 0.5) * 3 * random.uniform();
    const [lost, ...waits] = [0.05 + 0.1 * sick, rate(sick, d), 0.05].map(
      (own) => -Math.log(random.uniform()) / own,
    );
    const time = Math.min(entry + lost, ...waits);
    return { sick, d, entry, time, status: waits.indexOf(time) + 1 };
  }).filter(({ entry, time }) => time > entry);
const rows = draw(240);
const years = rows.map((row) => ({
  ...row,
  entry: Math.floor(row.entry),
  time: Math.min(5, Math.ceil(row.time)),
  status: row.time > 5 ? 0 : row.status,
}));
type Row = (typeof rows)[number];

const keys = {
  time: 'time',
  entry: 'entry',
  event: 'status == 1',
  competing: 'status == 2',
  treatment: 'd',
};
const run = async (
  options: Partial<SurvivalOptions>,
  data: Data = rows,
  settings: EstimateOptions = {},
): Promise<Result> => estimate(survival({ ...keys, ...options }), data, { ...exact, ...settings });

/** Aalen and Johansen's incidence of each cause, the area under the event-free curve, and Greenwood's sum. */
function aalenJohansen(some: Row[], end: number): number[] {
  const times = new Set(some.filter((row) => row.status && row.time <= end).map((row) => row.time));
  let [first, second, area, greenwood] = [0, 0, end, 0];
  for (const time of [...times].sort((a, b) => a - b)) {
    const atRisk = some.filter((row) => row.entry < time && time <= row.time);
    const [own, other] = [1, 2].map((cause) =>
      average(atRisk, (row) => Number(row.time === time && row.status === cause)),
    );
    const free = 1 - first - second;
    [first, second] = [first + free * own, second + free * other];
    area -= free * (own + other) * (end - time);
    greenwood += (own + other) / (1 - own - other) / atRisk.length;
  }
  return [first, second, area, greenwood];
}

function expectPlain(
  result: Result,
  name: string,
  data: Row[],
  plain: (all: Row[]) => number[],
): void {
  ['', 'competing ', 'restricted mean '].forEach((prefix, j) => {
    const [found, wanted] = [result.get(prefix + name), withError(data, (all) => plain(all)[j])];
    expect(found.estimate).toBeCloseTo(wanted.estimate, 7);
    expect(found.se).toBeCloseTo(wanted.se, 5);
  });
}

test("without covariates it is Aalen and Johansen's estimator on the risk sets, with its jackknife", async () => {
  const data = rows.slice(0, 120);
  const result = await run({ times: [2.5] }, data, { weights: 'w' });
  expectPlain(result, 'treated,time=2.5', data, (all) =>
    aalenJohansen(
      all.filter(({ d }) => d),
      2.5,
    ),
  );
});

test.each([
  [100, 8],
  [12, 3],
])(
  "one cause has Kaplan and Meier's risk with Greenwood's error, on %d intervals",
  async (intervals, digits) => {
    const result = await run({ event: 'status > 0', competing: undefined, times: [4], intervals });
    const [own, other, , greenwood] = aalenJohansen(
      rows.filter(({ d }) => d).map((row) => ({ ...row, w: 1 })),
      4,
    );
    expect(result.get('treated,time=4').estimate).toBeCloseTo(own + other, 10);
    expect(result.get('treated,time=4').se).toBeCloseTo(
      (1 - own - other) * Math.sqrt(greenwood),
      digits,
    );
  },
);

test.each(['all', 'treated'] as const)(
  "the strata's curves are averaged over %s at time 0",
  async (target) => {
    const result = await run({ covariates: ['sick'], times: [2, 4], target }, years, {
      weights: 'w',
    });
    expectPlain(result, 'control,time=4', years, (all) => {
      const curves = [0, 1].map((d) =>
        [0, 1].map((sick) => {
          const cell = all.filter((row) => row.d === d && row.sick === sick);
          return [0, 1, 2, 3, 4].map((end) => aalenJohansen(cell, end));
        }),
      );
      const population = all
        .filter(({ d }) => d || target === 'all')
        .map((row) => {
          const [own, other] = curves[row.d][row.sick][row.entry];
          return { ...row, w: row.w / (1 - own - other) };
        });
      return [0, 1, 2].map((j) => average(population, ({ sick }) => curves[0][sick][4][j]));
    });
  },
);

test('without late entrants the risk of the treated is the mean over their strata', async () => {
  const data = years.map((row) => ({ ...row, entry: 0 }));
  const result = await run({ covariates: ['sick'], times: [3], target: 'treated' }, data, {
    weights: 'w',
  });
  expectPlain(result, 'control,time=3', data, (all) => {
    const strata = [0, 1].map((level) =>
      aalenJohansen(
        all.filter(({ d, sick }) => !d && sick === level),
        3,
      ),
    );
    return [0, 1, 2].map((j) =>
      average(
        all.filter(({ d }) => d),
        ({ sick }) => strata[sick][j],
      ),
    );
  });
});

test('each of several arms is compared among its own units', async () => {
  const data = years.map((row) => ({ ...row, entry: 0, arm: row.d ? row.sex : 'none' }));
  const options = { covariates: ['sick'], times: [3], target: 'treated' } as const;
  const result = await run({ ...options, treatment: 'arm', control: 'none' }, data);
  const pair = await run(
    options,
    data.filter(({ arm }) => arm !== 'f'),
  );
  expectSame(result, pair, 'none,among=m,time=3', 'control,time=3');
  expectSame(result, pair, 'm - none,time=3', 'effect,time=3');
});

test('a coarse grid finds the risks of the population before any were lost to entry', async () => {
  const result = await run({ covariates: ['sick'], times: [4], intervals: 6 }, draw(8000));
  for (const [d, name] of ['control', 'treated'].entries()) {
    const [low, high] = [0, 1]
      .map((sick) => rate(sick, d))
      .map((own) => (own * -Math.expm1(-4 * (own + 0.05))) / (own + 0.05));
    const { estimate: found, se } = result.get(`${name},time=4`);
    expect(Math.abs(found - (low + high) / 2)).toBeLessThan(2.5 * se);
  }
});

test.each([[[]], [['sick']]])(
  'a clock that starts before anyone enters changes no risk, given %j',
  async (covariates) => {
    const late = await run({ covariates, time: 'time + 60', entry: 'entry + 60' }, years);
    const [{ at }] = late.curves[0].points;
    expect(at).toBeGreaterThan(60);
    expectSame(
      late,
      await run({ covariates, times: [at - 60] }, years),
      `effect,time=${at}`,
      `effect,time=${at - 60}`,
    );
  },
);

test('events while an arm has nobody at risk get a warning', async () => {
  const data = rows.filter(({ d, entry }) => !d || entry > 1);
  expect(codesOf(await run({ times: [4] }))).toEqual([]);
  expect((await run({ times: [4] }, data)).warnings[0].message).toMatch(/few had entered/);
});

test.each<[string, RegExp, Partial<SurvivalOptions>, Data?]>([
  [
    'invalid-time',
    /1 unit \(first: row 1\) the entry, 9, is not before the exit, 2/,
    {},
    [{ ...rows[0], entry: 9, time: 2 }, ...rows],
  ],
  ['invalid-time', /"entry" must be .* it is -/, { entry: 'entry - 1' }],
  ['invalid-time', /"sex" holds labels/, { entry: 'sex' }],
  ['missing-value', /"entry" is missing on 1 row/, {}, [...rows, { ...rows[0], entry: null }]],
  [
    'nobody-at-risk',
    /enters before time 60/,
    { time: 'time + 60', entry: 'entry + 60', times: [5] },
  ],
])('%s: %s', async (code, message, options, data) => {
  await expect(run(options, data)).rejects.toMatchObject(fault(code, message));
});

test.skipIf(!dataFolder)(
  'where one kind of patient is never treated, only the treated have an answer',
  async () => {
    const data = await publicData('rotterdam');
    const options = {
      time: 'yrs',
      event: 'death',
      treatment: 'hormon',
      covariates: ['positive', 'age'],
      times: [5],
    };
    const settings = { ...exact, columns: { positive: 'nodes > 0' } };
    const all = await estimate(survival(options), data, settings);
    expect(codesOf(all)).toContain('unfollowed-strata');
    const treated = await estimate(survival({ ...options, target: 'treated' }), data, settings);
    expect(codesOf(treated)).toEqual([]);
  },
);

test.each([[[]], [['sick']]])(
  'the time before anybody enters adds to the restricted mean, and not to its error (%j)',
  async (covariates) => {
    const onClock = async (age: number) => {
      const aged = years.map((row) => ({ ...row, entry: row.entry + age, time: row.time + age }));
      const result = await run({ covariates, times: [age + 4] }, aged);
      return result.get(`restricted mean treated,time=${age + 4}`);
    };
    const [plain, late] = [await onClock(0), await onClock(60)];
    expect(late.lower).toBeCloseTo(plain.lower + 60, 6);
    expect(late.upper).toBeCloseTo(plain.upper + 60, 6);
  },
);
