import { createRandom } from '@riesz/core';
import { runStudy, type Study } from '@riesz/study';
import { expect, test } from 'vitest';
import { plantOn } from '../../src/accuracy/real/planted';
import { plantings } from '../../src/accuracy/real/plantings';
import type { Pool } from '../../src/accuracy/real/pools';

const ROWS = 3000;

/** Four kinds of subject, whose outcome is linear in two 0/1 covariates, so that simple fits are right. */
function makePool(gain: Pool['gain']): Pool {
  const random = createRandom(1);
  const [a, b] = [0, 1].map(() => Float64Array.from({ length: ROWS }, () => random.below(2)));
  const subjects = [...a.keys()].map((row) => {
    const [early, late] = [2 * a[row] - 1, a[row] + b[row] - 1];
    const y = gain ? 1 + late + 0.3 * random.normal() : +(random.uniform() < 0.5 + 0.3 * late);
    return { y, early, late };
  });
  return { covariates: { a, b }, subjects, gain };
}

const [continuous, binary] = [makePool(1), makePool(0)];

test.each(plantings)('a right model finds the planted truth of $name', async (planting) => {
  const design = plantOn(planting, continuous);
  const learner = ['slope', 'curve'].includes(planting.name) ? 'sieve' : 'ols';
  const study = { ...design.study, learner, folds: 1 } as Study;
  const result = await runStudy(study, design.generate(ROWS, 1));
  for (const [name, truth] of Object.entries(design.truth)) {
    const { estimate, se } = result.get(name);
    expect(Math.abs(estimate - truth)).toBeLessThan(3.5 * se);
    expect(Math.abs(truth)).toBeGreaterThan(3.5 * se);
  }
});

test('a 0/1 outcome stays 0/1, and no row is drawn twice', () => {
  for (const planting of plantings.filter((each) => !each.continuous)) {
    const { id, y = [0, 1] } = plantOn(planting, binary).generate(500, 1);
    expect(new Set([...y].filter((value) => !Number.isNaN(value)))).toEqual(new Set([0, 1]));
    expect(new Set([...id]).size).toBe(500);
  }
});
