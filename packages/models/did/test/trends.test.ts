import { createRandom } from '@riesz/core';
import { criticalValue } from '@riesz/core/probability';
import { did, type EventStudyResult, trendSensitivity } from '@riesz/did';
import { estimate, loadResult } from '@riesz/inference';
import { describe, expect, test } from 'vitest';
import { readSlopes } from '../src/trends/event-study';
import { boundMagnitudes } from '../src/trends/magnitudes';
import { dataFolder, exact, publicData } from '../../test/support';
import { keys, staggered } from './panels';

/** An event study with base −1, each of whose periods has independent noise of this size. */
function eventStudy(values: Record<number, number>, noise: number): EventStudyResult {
  const times = Object.keys(values)
    .map(Number)
    .sort((a, b) => a - b);
  const se = Math.SQRT2 * noise;
  return {
    level: 0.95,
    estimates: times.map((at) => {
      const upper = values[at] + criticalValue(0.95) * se;
      return { name: `event=${at}`, estimate: values[at], se, upper };
    }),
    covariance: times.map((a) => times.map((b) => noise ** 2 * (a === b ? 2 : 1))),
    curves: [
      {
        kind: 'event-study',
        label: '',
        points: times.map((at) => ({ at, estimate: `event=${at}` })),
        base: [-1],
      },
    ],
  };
}

const near = (value: number, digits = 4): number => expect.closeTo(value, digits) as number;

describe('without noise the intervals are the identified sets', () => {
  const study = eventStudy({ '-3': -1, '-2': -0.2, 0: 3, 1: 5 }, 1e-7);
  const bounds = { smoothness: [0.1], relativeMagnitudes: [0.5] };

  // The last slope is 0.2 and the steepest 0.8. Bends of 0.1 add up to 0.1 and 0.3.
  test.each<[string | string[], number, number, number, number]>([
    ['event=0', 3, 0.2, 0.1, 0.4],
    ['event=1', 5, 0.4, 0.3, 0.8],
    ['event average', 4, 0.3, 0.2, 0.6],
    [['event=0', 'event=1'], 4, 0.3, 0.2, 0.6],
  ])('of %s', (name, effect, trend, bends, steps) => {
    const { smoothness, relativeMagnitudes } = trendSensitivity(study, {
      estimate: name,
      ...bounds,
    });
    expect(smoothness).toEqual({
      intervals: [
        { bound: 0.1, lower: near(effect - trend - bends), upper: near(effect - trend + bends) },
      ],
      breakdown: near((0.1 * (effect - trend)) / bends),
    });
    expect(relativeMagnitudes).toEqual({
      intervals: [{ bound: 0.5, lower: near(effect - steps), upper: near(effect + steps) }],
      breakdown: near((0.5 * effect) / steps),
    });
  });
});

test('with no bend allowed, the interval is that of a line fitted to the earlier periods', () => {
  const study = eventStudy({ '-4': 1, '-3': 0.5, '-2': 0.7, 0: 2 }, 0.3);
  // Least squares through (−4, 1), (−3, 0.5), (−2, 0.7) and (−1, 0) predicts −0.15 at 0.
  const reach = 1.959964 * 0.3 * Math.sqrt(1 + 1 / 4 + 2.5 ** 2 / 5);
  expect(trendSensitivity(study, { smoothness: [0] }).smoothness.intervals).toEqual([
    { bound: 0, lower: near(2.15 - reach), upper: near(2.15 + reach) },
  ]);
});

test.each([0, 0.5, 4])(
  'relative magnitudes cover at the edge of the set, with a step of %d',
  (step) => {
    const random = createRandom(2);
    const slopes = readSlopes(eventStudy({ '-2': 0, 0: 0 }, 1));
    const estimates = [0, 0];
    const interval = boundMagnitudes({ ...slopes, estimates });
    let covered = 0;
    for (let run = 0; run < 4000; run++) {
      const [before, base, after] = [random.normal(), random.normal(), random.normal()];
      estimates.splice(0, 2, step + base - before, step + after - base);
      const [lower, upper] = interval(1);
      covered += Number(lower <= 0 && upper >= 0) / 4000;
    }
    expect(covered).toBeGreaterThan(0.94);
    if (step === 4) expect(covered).toBeLessThan(0.96);
  },
);

test('a saved result gives the same, also one that does not record its base period', async () => {
  const result = await estimate(did(keys), staggered({ units: 80 }), exact);
  const wanted = trendSensitivity(result);
  expect(wanted.upper).toBeCloseTo(result.get('event=0').upper, 8);
  const saved = JSON.stringify(result);
  expect(trendSensitivity(loadResult(saved))).toEqual(wanted);
  expect(trendSensitivity(loadResult(saved.replace(',"base":[-1]', '')))).toEqual(wanted);
});

test('what is not an effect against one base period is refused', () => {
  const study = eventStudy({ '-2': 0, 0: 1 }, 1);
  const based = (base: number[]): EventStudyResult => ({
    ...study,
    curves: [{ ...study.curves[0], base }],
  });
  expect(() => trendSensitivity(study, { estimate: 'overall' })).toThrow(/not to "overall"/);
  expect(() => trendSensitivity({ ...study, curves: [] })).toThrow(/no event study/);
  expect(() => trendSensitivity(based([]))).toThrow(/base "universal"/);
  expect(() => trendSensitivity(based([-2, -1]))).toThrow(/different event times/);
  expect(() => trendSensitivity(eventStudy({ 0: 1 }, 1))).toThrow(/no placebo/);
});

test.skipIf(!dataFolder)("the Medicaid expansion has HonestDiD's intervals", async () => {
  const model = did({ unit: 'stfips', time: 'year', cohort: 'G', outcome: 'dins' });
  const result = await estimate(model, await publicData('ehec_2014'), exact);
  const found = trendSensitivity(result, { smoothness: [0, 0.01, 0.02, 0.05] });
  const ends = [0.0259, 0.0607, 0.0132, 0.0787, 0.00286, 0.0907, -0.0271, 0.121];
  found.smoothness.intervals
    .flatMap(({ lower, upper }) => [lower, upper])
    .forEach((end, i) => expect(Math.abs(end - ends[i])).toBeLessThan(0.001));
  const lengths = [0.0673 - 0.0241, 0.072 - 0.0171, 0.0796 - 0.00859, 0.0883 + 0.00107];
  found.relativeMagnitudes.intervals.forEach(({ lower, upper }, i) =>
    expect((upper - lower) / lengths[i]).toBeLessThan(1.1),
  );
});
