import { createRandom, type Random } from '@riesz/core';
import { runStudy, type Study } from '@riesz/study';
import { describe, expect, test } from 'vitest';
import { modelDesigns } from '../../src/designs/models';
import { panelUnit } from '../../src/designs/models/dropout';
import { complierUnit, doseUnit, effectUnit } from '../../src/designs/models/effects';
import { patientExit, patientMonths } from '../../src/designs/models/follow-up';
import { frontDoorUnit, mediationUnit } from '../../src/designs/models/mediators';
import { chainUnit, mediatedDoseUnit, mediatedRiskUnit } from '../../src/designs/models/paths';
import { selectionUnit, surrogateUnit } from '../../src/designs/models/samples';
import { patientVisits, sequenceUnit } from '../../src/designs/models/sequences';
import { trialMonths } from '../../src/designs/models/trials';
import { designNamed } from '../../src/designs/registry';

const UNITS = 20_000;

/** One unit's part in an estimand, or nothing if it has none. Each `same()` replays its draws. */
type Oracle = (same: () => Random) => number | undefined;

const difference =
  (unit: (random: Random, forced: number) => { y: number }): Oracle =>
  (same) =>
    unit(same(), 1).y - unit(same(), 0).y;

const dies =
  (rule: (marker: number) => number): Oracle =>
  (same) =>
    patientVisits(same(), rule).at(-1)?.died;

const trialEffect =
  (policyOf: (arm: number) => (month: number) => number | undefined): Oracle =>
  (same) => {
    const [control, treated] = [0, 1].map((arm) => {
      const random = same();
      const start = 1 + random.below(6);
      const months = trialMonths(random, { start, policy: policyOf(arm) });
      return months.at(start - 1)?.eligible ? months.at(-1)?.died : undefined;
    });
    return control === undefined || treated === undefined ? undefined : treated - control;
  };

test.each<[string, string, Oracle]>([
  ['effect', 'effect', difference(effectUnit)],
  [
    'effect-treated',
    'effect',
    (same) => (effectUnit(same()).d ? difference(effectUnit)(same) : undefined),
  ],
  [
    'compliers',
    'effect',
    (same) =>
      complierUnit(same(), 1).d > complierUnit(same(), 0).d
        ? difference(complierUnit)(same)
        : undefined,
  ],
  ['slope', 'slope', (same) => (doseUnit(same(), 1e-6).y - doseUnit(same()).y) / 1e-6],
  ['surrogate', 'effect', difference(surrogateUnit)],
  ['attrition', 'mean', (same) => panelUnit(same()).y3],
  ['refreshment', 'mean', (same) => panelUnit(same()).y2],
  ['six-periods', 'never', (same) => sequenceUnit(same(), 0).y],
  ['six-periods', 'always - never', difference(sequenceUnit)],
  ['survival', 'never', dies(() => 0)],
  ['survival', 'guided', dies((marker) => Number(marker > 0))],
  ['twelve-periods', 'always', (same) => patientMonths(same(), 1).at(-1)?.relapsed],
  ['target-trial', 'always - never', trialEffect((arm) => () => arm)],
  [
    'target-trial',
    'itt always - itt never',
    trialEffect((arm) => (month) => (month ? undefined : arm)),
  ],
  [
    'time-to-event',
    'treated,time=5',
    (same) => Number(patientExit(same(), 1).status === 1 && patientExit(same(), 1).time <= 5),
  ],
  [
    'time-to-event',
    'restricted mean effect,time=5',
    difference((random, arm) => ({ y: Math.min(patientExit(random, arm).time, 5) })),
  ],
  [
    'time-to-event-treated',
    'control,time=5',
    (same) => {
      const { status, time } = patientExit(same(), 0);
      return patientExit(same()).d ? Number(status === 1 && time <= 5) : undefined;
    },
  ],
  ['mediation', 'indirect', difference((random, arm) => mediationUnit(random, 1, arm))],
  ['mediation', 'direct', difference((random, arm) => mediationUnit(random, arm, 0))],
  ['intermediate', 'indirect', difference((random, arm) => chainUnit(random, [1, 1, arm], true))],
  ['intermediate', 'direct', difference((random, arm) => chainUnit(random, [arm, arm, 0], true))],
  ['ordered-mediators', 'through z', difference((random, arm) => chainUnit(random, [1, arm, 1]))],
  [
    'mediated-dose',
    'indirect',
    difference((random, arm) => mediatedDoseUnit(random, 0.5, arm / 2)),
  ],
  ['mediated-dose', 'direct', difference((random, arm) => mediatedDoseUnit(random, arm / 2, 0))],
  [
    'mediated-risk',
    'indirect,time=3',
    difference((random, arm) => mediatedRiskUnit(random, 1, arm)),
  ],
  ['front-door', 'effect', difference(frontDoorUnit)],
  ['experiment-corrects-selection', 'effect', difference(selectionUnit)],
])('the truth of %s for "%s" is what intervening on its units gives', (design, name, oracle) => {
  let [count, total, squares] = [0, 0, 0];
  for (let unit = 0; unit < UNITS; unit++) {
    const value = oracle(() => createRandom(unit));
    if (value !== undefined)
      [count, total, squares] = [count + 1, total + value, squares + value ** 2];
  }
  const mean = total / count;
  const se = Math.sqrt((squares / count - mean ** 2) / count);
  expect(Math.abs(mean - designNamed(design).truth[name])).toBeLessThan(3.5 * se);
});

describe.each(modelDesigns)('on $name', (design) => {
  test('the naive estimate is several standard errors off', async () => {
    const data = design.generate(6000, 1);
    // Only the standard errors are read, which a coarse grid gives as well.
    const grid = design.study.model === 'survival' && { intervals: 3 };
    const linear = await runStudy(
      { ...design.study, ...grid, learner: 'ols', folds: 1 } as Study,
      data,
    );
    const misses = Object.entries((await design.naive?.(data)) ?? {}).map(
      ([name, value]) => Math.abs(value - design.truth[name]) / linear.get(name).se,
    );
    expect(Math.max(...misses)).toBeGreaterThan(6);
  });
});
