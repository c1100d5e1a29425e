import { createRandom } from '@riesz/core';
import { did } from '@riesz/did';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { exact, fault } from '../../test/support';
import { expectPlain, fit, type PlainCell, total, withAverages } from './oracle';
import { keys } from './panels';

const triple = { ...keys, eligible: 'q', covariates: ['x'] };
const random = createRandom(9);

/** Each cohort has a trend of its own, and so have the eligible, whose share differs by cohort. */
const units = Array.from({ length: 240 }, (_, id) => {
  const g = [0, 2, 3][id % 3];
  const q = Number(random.uniform() < 0.3 + 0.13 * g);
  const x = random.normal() + 0.5 * q;
  const d = [0, 1, 2, 3].map((t) => Number(q === 1 && g > 0 && t >= g));
  const mean = d.map((own, t) => 2 * own + t * (g + q) * (1 + x));
  return { id, g, q, x, d, mean, y: mean.map((own) => own + random.normal()), state: id % 12 };
});
type Unit = (typeof units)[number];
const long = (outcome: 'y' | 'mean'): Record<string, number>[] =>
  units.flatMap(({ id, g, q, x, state, ...paths }) =>
    paths.d.map((d, t) => ({ id, g, q, x, state, t, d, y: paths[outcome][t] })),
  );

function plain(weight: (unit: Unit) => number): Map<string, number> {
  const group = (g: number, q: number): Unit[] => units.filter((own) => own.g === g && own.q === q);
  const precision = (c: number): number => 1 / (1 / group(c, 0).length + 1 / group(c, 1).length);
  const cells = [2, 3].flatMap((g) =>
    [0, 1, 2, 3].flatMap((t): PlainCell[] => {
      const size = total(group(g, 1), weight);
      const trend = (c: number, q: number): number => {
        const line = fit(
          group(c, q),
          weight,
          ({ x }) => [x],
          ({ y }) => y[t] - y[g - 1],
        );
        return total(group(g, 1), (unit) => weight(unit) * line(unit)) / size;
      };
      const gap = (c: number): number => trend(c, 1) - trend(c, 0);
      const controls = [0, 2, 3].filter((c) => c === 0 || c > Math.max(g, t));
      const expected = total(controls, (c) => precision(c) * gap(c)) / total(controls, precision);
      return t === g - 1 ? [] : [{ g, t, size, effect: gap(g) - expected }];
    }),
  );
  return withAverages(cells);
}

test('triple differences are least squares in each group, read at the treated', async () => {
  const result = await estimate(did(triple), long('y'), { ...exact, cluster: 'state' });
  expectPlain(result, units, plain, { cluster: ({ state }) => state });
});

test.each([
  ['a panel', triple],
  ['cross-sections', { ...triple, unit: undefined }],
  ['a treatment of the eligible', { ...triple, cohort: undefined, treatment: 'd', group: 'state' }],
])("the cohorts' trends and those of the eligible cancel, in %s", async (_, options) => {
  const result = await estimate(did(options), long('mean'), exact);
  expect(result.get('cohort=2,time=2').estimate).toBeCloseTo(2, 8);
  expect(result.get('event=-2').estimate).toBeCloseTo(0, 8);
});

test('the ineligible need the cohort of their group, and one eligibility', async () => {
  const uncoded = long('y').map((row) => ({ ...row, g: row.g * row.q }));
  await expect(estimate(did(triple), uncoded, exact)).rejects.toMatchObject(
    fault('no-cells', /Give the ineligible the cohort of their group/),
  );
  await expect(estimate(did({ ...triple, eligible: 'd' }), long('y'), exact)).rejects.toMatchObject(
    fault('varies-within-unit', /"eligible" varies within id/),
  );
});
