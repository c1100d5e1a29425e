import { custom } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { frontDoor } from '@riesz/mediation';
import { expect, test } from 'vitest';
import { average, withError } from '../../test/plain';
import { coin, drawRows, exact, expectSame, fault } from '../../test/support';

const rows = drawRows(300, (random) => {
  const [x, unseen] = [random.normal(), random.normal()];
  const d = coin(random, unseen + 0.5 * x);
  const level = coin(random, 2 * d - 1) + coin(random);
  return { x, d, m: 'abc'[level], y: x + level ** 2 + d * level + unseen + random.normal() };
});
type Row = (typeof rows)[number];
const keys = { outcome: 'y', treatment: 'd', mediators: ['m'] };

/** Pearl's sum over the mediator of P(m | d), times the sum over arms of E(Y | arm, m) P(arm). */
function pearl(all: Row[], d: number): number {
  const inArm = (arm: number): Row[] => all.filter((row) => row.d === arm);
  let total = 0;
  for (const m of 'abc') {
    for (const arm of [0, 1]) {
      total +=
        average(inArm(d), (row) => Number(row.m === m)) *
        average(
          inArm(arm).filter((row) => row.m === m),
          ({ y }) => y,
        ) *
        average(all, (row) => Number(row.d === arm));
    }
  }
  return total;
}

test("with a discrete mediator it is Pearl's formula, with its jackknife", async () => {
  const wanted = withError(rows, (all) => pearl(all, 1) - pearl(all, 0));
  const found = (await estimate(frontDoor(keys), rows, { ...exact, weights: 'w' })).get('effect');
  expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
  expect(found.se).toBeCloseTo(wanted.se, 5);
});

test('it equals its custom spelling, with covariates, clusters and groups', async () => {
  const spelt = custom({
    regressions: {
      f: { of: 'y', given: ['x', 'd', 'm'] },
      g0: { of: 'f(d = 0)', given: ['x', 'd'] },
      g1: { of: 'f(d = 1)', given: ['x', 'd'] },
    },
    means: { effect: { of: 'd * (g1(d = 1) - g1(d = 0)) + (1 - d) * (g0(d = 1) - g0(d = 0))' } },
  });
  const settings = { ...exact, cluster: 'school', by: 'sex' };
  const labelled = rows.map((row) => ({ ...row, d: row.d ? 'smokes' : 'abstains' }));
  const model = frontDoor({ ...keys, covariates: ['x'], treated: 'smokes' });
  expectSame(await estimate(model, labelled, settings), await estimate(spelt, rows, settings));
});

test('the treatment cannot be its own mediator', () => {
  expect(() => frontDoor({ ...keys, mediators: ['d'] })).toThrow(
    expect.objectContaining(fault('treatment-as-mediator', /"d"/)) as Error,
  );
});
