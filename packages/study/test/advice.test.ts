import { createRandom } from '@riesz/core';
import type { Result } from '@riesz/inference';
import { runStudy, type Study } from '@riesz/study';
import { expect, test } from 'vitest';

/** Every unit with `x` above 1 has `d` = 1, and the effect is 1. */
const random = createRandom(4);
const rows = Array.from({ length: 900 }, (_, id) => {
  const x = random.normal();
  const d = Number(x > 1 || random.uniform() < 0.4);
  return { id, x, d, other: 1 - d, y: x + d + random.normal() };
});

const effect = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['x'] };
const run = (keys: object, data: object[] = rows): Promise<Result> =>
  runStudy({ learner: 'ols', threads: 1, ...keys } as Study, data);
const adviceOf = ({ warnings }: Result): string =>
  warnings.find(({ code }) => code === 'weak-overlap')?.message ?? '';

/** The condition for lying outside the region that a warning names. */
const outside = (advice: string): string => `not (${/lies where (.*?), but/.exec(advice)?.[1]})`;

test.each([
  ['d', 0],
  ['other', 1],
])('both ways out of weak overlap in %s work', async (treatment, scarce) => {
  const study = { ...effect, treatment };
  const advice = adviceOf(await run(study));
  expect(advice).toContain(`ask about the units with ${treatment} = ${scarce} alone`);
  const retreat = { treated: scarce, control: 1 - scarce, target: 'treated' };
  expect(adviceOf(await run({ ...study, ...retreat }))).toBe('');
  expect(adviceOf(await run({ ...study, where: outside(advice) }))).toBe('');
});

test.each(['ols', 'auto'])(
  'with %s, a study of the treated is told only what works',
  async (learner) => {
    const study = { ...effect, learner, target: 'treated' };
    const advice = adviceOf(await run(study));
    expect(advice).toMatch(/with "where"\.$/);
    expect(adviceOf(await run({ ...study, where: outside(advice) }))).toBe('');
  },
);

test.each(['error', 'indicator'])(
  'under missing "%s", a blank wave has advice that works',
  async (missing) => {
    const panel = rows.flatMap(({ id, d, y }) =>
      [1, 2, 3].map((t) => ({ id, t, g: 3 * d, y: t === 1 ? null : y * t })),
    );
    const study = { model: 'did', unit: 'id', time: 't', cohort: 'g', outcome: 'y' };
    await expect(run({ ...study, missing }, panel)).rejects.toThrow(/set missing to "drop"/i);
    expect((await run({ ...study, missing: 'drop' }, panel)).n).toBe(rows.length);
  },
);
