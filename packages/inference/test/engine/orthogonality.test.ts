import { custom, deriveSeed, unitDraw } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { describe, expect, test } from 'vitest';
import { population } from '../../../regression/test/population';
import { fixed } from './fixtures';

/** An arbitrary function of a history and a treatment. */
const wobble = (tag: string, h: string, d: number) => unitDraw(deriveSeed(7, tag, h), d) - 0.3;

describe.each([1, 2, 3, 4])(
  'on a population with %i periods and a subgroup for each',
  (periods) => {
    const { rows, times, policy, regression, representer, expectation, definition, truth } =
      population(periods);
    // As numbers, or the many histories would be absorbed and withheld from the given functions.
    const toHistory = (code: number) => `h${code.toString(2).slice(1)}`;
    const numbered = rows.map((row) => ({
      ...row,
      ...Object.fromEntries(
        times.map((t) => [`h${t}`, parseInt(String(row[`h${t}`]).replace('h', '1'), 2)]),
      ),
    }));
    const given = (value) => fixed((code, d) => value(toHistory(code), d));
    const score = async (
      fBy: (t: number) => number,
      aBy: (t: number) => number,
      method = 'debiased',
    ) => {
      const learnerOf = (t) => ({
        regression: given((h, d) => regression(t, h, d) + fBy(t) * wobble('f', h, d)),
        riesz: given((h, d) => representer(t, h, d) + aBy(t) * wobble('a', h, d)),
      });
      return (
        await estimate(custom(definition(learnerOf)), numbered, {
          folds: 1,
          weights: 'weight',
          method,
        })
      ).estimates[0].estimate;
    };

    test('least squares recovers the truth', async () => {
      const result = await estimate(custom(definition()), rows, {
        folds: 1,
        weights: 'weight',
        learner: 'ols',
      });
      expect(result.get('value').estimate).toBeCloseTo(truth, 10);
    });

    test('the score does not move with any one regression or representer, and the plug-in does', async () => {
      for (const moved of times) {
        const only = (t) => Number(t === moved);
        expect(await score(only, () => 0)).toBeCloseTo(truth, 10);
        expect(await score(() => 0, only)).toBeCloseTo(truth, 10);
      }
      expect(
        Math.abs(
          (await score(
            () => 1,
            () => 0,
            'plugin',
          )) - truth,
        ),
      ).toBeGreaterThan(0.01);
    });

    test('the bias of wrong functions is the sum of products in Lemma 1', async () => {
      const products = times.map((t) =>
        expectation(t, (row) => {
          const later = t === periods ? 0 : wobble('f', row[`h${t + 1}`], policy(t + 1));
          return (
            wobble('a', row[`h${t}`], row[`d${t}`]) *
            (later - wobble('f', row[`h${t}`], row[`d${t}`]))
          );
        }),
      );
      const bias = products.reduce((total, value) => total + value);
      expect(Math.abs(bias)).toBeGreaterThan(1e-3);
      expect(
        (await score(
          () => 1,
          () => 1,
        )) - truth,
      ).toBeCloseTo(bias, 10);
    });
  },
);

describe('with nonlinear formulas and a parameter', () => {
  const { rows, regression } = population(2);
  const inner = (h, d) => regression(2, h, d);
  const definition = (outer, by: number) => ({
    regressions: {
      inner: {
        of: 'y',
        given: ['h2', 'd2'],
        among: 'r2 == 1',
        learner: { regression: fixed((h, d) => inner(h, d) + by * wobble('f', h, d)) },
      },
      outer: {
        of: 'log(inner(d2 = 1)) * inner()',
        given: ['h1', 'd1'],
        among: 'r1 == 1',
        learner: outer,
      },
    },
    parameters: { theta: 0 },
    moments: [{ of: 'exp(outer(d1 = 1)) / inner(d2 = 0) - exp(theta) * (1 + outer()^2)' }],
  });
  const trueOuter = (h, d) => {
    const own = rows.filter((row) => row.r1 === 1 && row.h1 === h && row.d1 === d);
    const total = (value) => own.reduce((sum, row) => sum + +row.weight * value(row), 0);
    return total((row) => Math.log(inner(row.h2, 1)) * inner(row.h2, row.d2)) / total(() => 1);
  };
  const solved = async (moved: string, by: number, method: string) => {
    const outer = {
      regression: fixed(
        (h, d) => trueOuter(h, d) + (moved === 'outer' ? by : 0) * wobble('g', h, d),
      ),
    };
    const model = custom(definition(outer, moved === 'inner' ? by : 0));
    return (
      await estimate(model, rows, { folds: 1, weights: 'weight', learner: 'ols', method })
    ).get('theta').estimate;
  };

  test.each(['inner', 'outer'])(
    'moving %s moves the debiased moment at second order and the plug-in at first',
    async (moved) => {
      const shrinkage = async (method) => {
        const [truth, far, near] = await Promise.all(
          [0, 1e-3, 1e-4].map((by) => solved(moved, by, method)),
        );
        return (far - truth) / (near - truth);
      };
      expect((await shrinkage('debiased')) / 100).toBeCloseTo(1, 1);
      expect((await shrinkage('plugin')) / 10).toBeCloseTo(1, 1);
    },
  );
});
