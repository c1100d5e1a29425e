import { createRandom } from '@riesz/core';
import { did } from '@riesz/did';
import { estimate } from '@riesz/inference';
import { describe, expect, test } from 'vitest';
import { exact, fault } from '../../test/support';
import { expectPlain, fit, type PlainCell, total, withAverages } from './oracle';
import { keys, staggered } from './panels';

const byTreatment = { unit: 'id', time: 't', treatment: 'd', outcome: 'y' };

describe('a treatment that stays on', () => {
  const rows = staggered({ units: 60 }).map((row) => ({ ...row, d: row.g > 0 && row.t >= row.g }));

  test('gives what its cohorts give', async () => {
    const { estimates } = await estimate(did(keys), rows, exact);
    expect((await estimate(did(byTreatment), rows, exact)).estimates).toEqual(estimates);
    expect((await estimate(did({ ...keys, treatment: 'd' }), rows, exact)).estimates).toEqual(
      estimates,
    );
  });

  test('must agree with a cohort column', async () => {
    const model = did({ ...keys, treatment: 'g > 0 and t > g' });
    await expect(estimate(model, rows, exact)).rejects.toMatchObject(
      fault(
        'contradictory-columns',
        /on 45 rows.*row 8: the treatment is 0 at t 3, and the cohort is 3/,
      ),
    );
  });

  test('must be known on every row', async () => {
    const holed = rows.map((row, i) => (i === 2 ? { ...row, d: null } : row));
    await expect(estimate(did(byTreatment), holed, exact)).rejects.toThrow(/no value on 1 row/);
    const { dropped } = await estimate(did(byTreatment), holed, { ...exact, missing: 'drop' });
    expect(dropped).toEqual([{ reason: 'the row has no "treatment"', count: 1 }]);
  });
});

describe('a treatment that goes on and off', () => {
  const random = createRandom(5);
  const units = Array.from({ length: 160 }, (_, id) => {
    const [x, d] = [random.normal(), [id % 2]];
    for (const t of [1, 2, 3]) d.push(random.uniform() < 0.25 ? 1 - d[t - 1] : d[t - 1]);
    const y = d.map((own, t) => own * (1 + x) + t * (x + d[0]) + random.normal());
    return { id, x, d, y, state: id % 15, first: d.findIndex((own) => own !== d[0]) };
  });
  type Unit = (typeof units)[number];
  const rows = units.flatMap((unit) => unit.d.map((d, t) => ({ ...unit, t, d, y: unit.y[t] })));

  function plain(weight: (unit: Unit) => number): Map<string, number> {
    const cells: PlainCell[] = [];
    for (const start of [0, 1]) {
      const peers = units.filter(({ d }) => d[0] === start);
      for (const g of [1, 2, 3]) {
        const switchers = peers.filter(({ first }) => first === g);
        for (const t of [0, 1, 2, 3].filter((own) => own !== g - 1)) {
          const stayers = peers.filter(({ first }) => first < 0 || first > Math.max(g, t));
          const change = ({ y }: Unit): number => y[t] - y[g - 1];
          const trend = fit(stayers, weight, ({ x }) => [x], change);
          const size = total(switchers, weight);
          const gap =
            total(switchers, (unit) => weight(unit) * (change(unit) - trend(unit))) / size;
          const cohort = `${start ? 'start=1,' : ''}cohort=${g}`;
          cells.push({ cohort, g, t, size, effect: start ? -gap : gap });
        }
      }
    }
    return withAverages(cells);
  }

  test('is refused, with the option that estimates its first switch', async () => {
    await expect(estimate(did(byTreatment), rows, exact)).rejects.toMatchObject(
      fault('treatment-switches-off', /Set "firstSwitch" to true/),
    );
  });

  test('compares switchers with those who began alike and have not yet switched', async () => {
    const model = did({ ...byTreatment, covariates: ['x'], firstSwitch: true });
    const result = await estimate(model, rows, { ...exact, cluster: 'state' });
    expectPlain(result, units, plain, { cluster: ({ state }) => state });
  });
});
