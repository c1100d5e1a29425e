import { createRandom } from '@riesz/core';
import { did, type DidOptions } from '@riesz/did';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { codesOf, exact, fault } from '../../test/support';
import { expectPlain, fit, type PlainCell, total, withAverages } from './oracle';

const keys = { time: 't', cohort: 'g', outcome: 'y' };
const random = createRandom(3);
const rows = Array.from({ length: 480 }, (_, i) => {
  const [state, t] = [i % 18, 1 + (Math.floor(i / 18) % 4)];
  const g = [0, 3, 4][state % 3];
  const [x, d] = [random.normal() + 0.1 * g * t, Number(g > 0 && t >= g)];
  return { state, t, g, d, x, w: 1 + random.below(3), y: g + x * (t + d) + random.normal() };
});
type Row = (typeof rows)[number];

/** One regression for each group and period, read at the cohort's rows. */
function plain(weight: (row: Row) => number, options: Partial<DidOptions>): Map<string, number> {
  const inputs = (row: Row): number[] => (options.covariates ? [row.x] : []);
  const apart = options.composition === 'current';
  const cells = [3, 4].flatMap((g) =>
    [1, 2, 3, 4].flatMap((t): PlainCell[] => {
      const b = g - 1;
      if (t === b) return [];
      const during = (groups: number[], time: number): Row[] =>
        rows.filter((row) => groups.includes(row.g) && row.t === time);
      const treated = [...during([g], t), ...(apart ? [] : during([g], b))];
      const change = (groups: number[]): number => {
        const [before, after] = [b, t].map((time) =>
          fit(during(groups, time), weight, inputs, ({ y }) => y),
        );
        return (
          total(treated, (row) => weight(row) * (after(row) - before(row))) / total(treated, weight)
        );
      };
      const controls = [0, 3, 4].filter((c) => c === 0 || (c !== g && c > Math.max(b, t)));
      const size = (c: number): number => Math.min(during([c], b).length, during([c], t).length);
      const trend = apart
        ? total(controls, (c) => size(c) * change([c])) / total(controls, size)
        : change(controls);
      return [
        {
          g,
          t,
          effect: change([g]) - trend,
          size: total(
            rows.filter((row) => row.g === g),
            weight,
          ),
        },
      ];
    }),
  );
  return withAverages(cells);
}

test.each<Partial<DidOptions>>([
  { covariates: ['x'] },
  { covariates: ['x'], composition: 'current' },
  {},
])(
  'weighted, clustered cross-sections are least squares by group and period: %j',
  async (options) => {
    const result = await estimate(did({ ...keys, ...options }), rows, {
      ...exact,
      weights: 'w',
      cluster: 'state',
    });
    expectPlain(result, rows, (weight) => plain(weight, options), {
      weight: ({ w }) => w,
      cluster: ({ state }) => state,
    });
  },
);

test('a treatment and the group that adopts it give the cohorts', async () => {
  const model = did({ time: 't', outcome: 'y', treatment: 'd', group: 'state' });
  const [found, wanted] = [
    await estimate(model, rows, exact),
    await estimate(did(keys), rows, { ...exact, cluster: 'state' }),
  ];
  expect(found.estimates).toEqual(wanted.estimates);
  await expect(
    estimate(model, [...rows, { ...rows[0], d: 1 - rows[0].d }], exact),
  ).rejects.toMatchObject(fault('contradictory-columns', /both 0 and 1 for state \d+ at t \d/));
});

test('control cohorts whose shares shift are kept apart, and reported', async () => {
  const level = rows.map((row) => ({ ...row, y: 10 * row.g + row.t + 2 * row.d }));
  const shifted = [...level, ...level, ...level].filter(
    ({ g, t }, i) => g !== 4 || t === 3 || i < 480,
  );
  const usual = await estimate(did(keys), shifted, exact);
  expect(codesOf(usual)).toContain('shifting-controls');
  expect(usual.get('overall').estimate).toBeCloseTo(2, 10);
  const apart = await estimate(did({ ...keys, composition: 'current' }), shifted, exact);
  expect(apart.get('overall').estimate).toBeCloseTo(2, 10);
  expect(codesOf(apart)).not.toContain('shifting-controls');
});

test.each<[Partial<DidOptions>, RegExp]>([
  [{ timeVarying: ['x'] }, /"timeVarying" of did reads a unit in two periods/],
  [{ covariates: ['y'] }, /"outcome" and "covariates"/],
  [{ cohort: undefined, treatment: 'd' }, /Name in "group"/],
  [{ cohort: undefined }, /needs "cohort"/],
  [{ window: [2, 1] }, /holds no treated period/],
])('%j is refused', (options, message) => {
  expect(() => did({ ...keys, ...options })).toThrow(message);
});

test.each(['ols', 'lasso'])('a cohort of one cluster is cross-fitted with %s', async (learner) => {
  const noiseless = rows.map((row) => ({
    ...row,
    y: Number(row.g === 3) + row.t + row.x + 2 * row.d,
  }));
  const data = noiseless.map((row) => ({ ...row, state: row.g === 3 ? 99 : row.state }));
  const model = did({ ...keys, covariates: ['x'] });
  const result = await estimate(model, data, { learner, cluster: 'state' });
  expect(result.get('cohort=3').estimate).toBeCloseTo(2, 1);
});

test('the state that adopts is refused as a covariate, as a label or as the code of a cluster', async () => {
  const model = did({ ...keys, covariates: ['x', 'state'] });
  for (const options of [{ categorical: ['state'] }, { cluster: 'state' }]) {
    await expect(estimate(model, rows, { ...exact, ...options })).rejects.toMatchObject(
      fault('fixed-effects', /Each level of "state" lies in one cohort/),
    );
  }
});
