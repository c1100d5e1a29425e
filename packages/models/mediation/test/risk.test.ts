import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { mediation, type MediationOptions } from '@riesz/mediation';
import { expect, test } from 'vitest';
import { average, withError } from '../../test/plain';
import { coin, drawRows, exact, expectSame, fault } from '../../test/support';

const draw = (count: number, round: (time: number) => number) =>
  drawRows(count, (random) => {
    const d = coin(random);
    const m = coin(random, 1.5 * d - 0.7);
    const [onset, other, lost] = [0.1 + 0.05 * d + 0.2 * m, 0.04, 0.05 + 0.15 * m].map((rate) =>
      round(-Math.log(random.uniform()) / rate),
    );
    const time = Math.min(onset, other, lost);
    return { d, m, time, status: time === onset ? 1 : time === other ? 2 : 0 };
  });
const rows = draw(240, Math.ceil);
type Row = (typeof rows)[number];

const keys = {
  treatment: 'd',
  mediators: ['m'],
  time: 'time',
  event: 'status == 1',
  competing: 'status == 2',
  times: [3],
};

const run = async (
  options: Partial<MediationOptions> = {},
  data: object[] = rows,
  settings: EstimateOptions = {},
): Promise<Result> =>
  estimate(mediation({ ...keys, ...options }), data, { ...exact, weights: 'w', ...settings });

/** Aalen and Johansen's risk by time 3. */
function incidence(all: Row[]): number {
  const sorted = all.toSorted((a, b) => a.time - b.time || b.status - a.status);
  let [left, free, risk] = [all.reduce((total, { w }) => total + w, 0), 1, 0];
  for (const { time, status, w } of sorted) {
    if (time <= 3 && status === 1) risk += (free * w) / left;
    if (status > 0) free *= 1 - w / left;
    left -= w;
  }
  return risk;
}

/** The risks of arm d at each value of the mediator, weighted as it falls in arm e. */
function risk(all: Row[], d: number, e: number): number {
  const risks = [0, 1].map((m) => incidence(all.filter((row) => row.d === d && row.m === m)));
  return average(
    all.filter((row) => row.d === e),
    ({ m }) => risks[m],
  );
}

const indirect = (all: Row[]): number => risk(all, 1, 1) - risk(all, 1, 0);
const direct = (all: Row[]): number => risk(all, 1, 0) - risk(all, 0, 0);

test('with a binary mediator, the risks are those of Aalen and Johansen in each cell', async () => {
  const result = await run({ times: [3, 2] });
  const ratio = (all: Row[]): number => risk(all, 1, 1) / risk(all, 1, 0);
  for (const [name, plain] of Object.entries({ indirect, direct, 'indirect ratio': ratio })) {
    const wanted = withError(rows, plain);
    expect(result.get(`${name},time=3`).estimate).toBeCloseTo(wanted.estimate, 8);
    expect(result.get(`${name},time=3`).se).toBeCloseTo(wanted.se, 5);
  }
});

test('in continuous time, the grid moves the estimates by a small part of their errors', async () => {
  const fine = draw(3000, (time) => time);
  const result = await run({}, fine);
  for (const [name, plain] of Object.entries({ indirect, direct })) {
    const { estimate: found, se } = result.get(`${name},time=3`);
    expect(Math.abs(found - plain(fine))).toBeLessThan(0.15 * se);
  }
});

test('without censoring, it is the mediation of a 0/1 outcome', async () => {
  const whole = rows.map((row) => ({
    ...row,
    status: row.status || 2,
    y: Number(row.status === 1 && row.time <= 3),
  }));
  const plain = await estimate(
    mediation({ outcome: 'y', treatment: 'd', mediators: ['m'] }),
    whole,
    { ...exact, weights: 'w' },
  );
  expectSame(await run({}, whole), plain, 'indirect,time=3', 'indirect');
});

test.each(['time', 'status'])('a row with no %s is refused, or dropped', async (key) => {
  const gaps = rows.map((row) => (row.id < 9 ? { ...row, [key]: null } : row));
  await expect(run({}, gaps)).rejects.toMatchObject(
    fault('missing-value', new RegExp(`"${key}" is missing`)),
  );
  expectSame(await run({}, gaps, { missing: 'drop' }), await run({}, rows.slice(9)));
});

test.each<[string, RegExp, Partial<MediationOptions>]>([
  ['invalid-option', /all of "time", "event" and "times"/, { times: undefined }],
  ['invalid-time', /it is -\d+ at row/, { time: '3 - time' }],
  ['invalid-condition', /must be 1 or 0/, { event: 'status' }],
  ['contradictory-columns', /Both/, { competing: 'status > 0' }],
  ['no-events', /by time 0.5/, { times: [0.5] }],
  ['nobody-at-risk', /no treated unit is followed past/, { times: [99] }],
])('%s: %s', async (code, message, options) => {
  await expect(run(options)).rejects.toMatchObject(fault(code, message));
});
