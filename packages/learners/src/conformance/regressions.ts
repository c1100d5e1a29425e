import { allRows, dot, type Learner, readInput, takePoints } from '@riesz/core';
import { type Check, demand, demandNear, fitUnlessRefused, freshContext, takes } from './check';
import { centred, coinFlips, type Example, plane, regressionOn } from './examples';

export function demandRecovery(
  learner: Learner,
  { problem, fresh, truth }: Example,
  limit: number,
): void {
  demandNear(learner.fit(problem, freshContext()).predict(fresh), truth, limit);
}

const SIZE = 400;
/** The normal distribution's 0.9 quantile. */
const NORMAL_90 = 1.2816;

const SQUARED: Record<string, Check['run']> = {
  'recovers a plane': (learner) => demandRecovery(learner, plane(SIZE), 0.4),

  'reads replaced values when it trains'(learner) {
    const { problem, ...rest } = plane(SIZE);
    const backwards = takePoints(problem.points, allRows(SIZE).reverse());
    const replaced = backwards.inputs.map((_, k) => readInput(problem.points, k));
    demandRecovery(
      learner,
      { ...rest, problem: { ...problem, points: { ...backwards, replaced } } },
      0.4,
    );
  },

  'respects unequal weights, or refuses them'(learner) {
    const { problem, fresh, truth } = regressionOn(2 * SIZE, (random) => {
      const [x, heavy] = [centred(random), random.uniform() < 0.5];
      return {
        inputs: { x },
        truth: x + 0.9,
        target: x + (heavy ? 1 : -1),
        weight: heavy ? 19 : 1,
      };
    });
    const fit = fitUnlessRefused(learner, problem);
    if (fit) demandNear(fit.predict(fresh), truth, 0.4);
  },

  'tells categories apart'(learner) {
    const example = regressionOn(SIZE, (random) => {
      const group = random.below(4);
      const truth = [1, -1, 2, 0][group];
      return { inputs: { group }, truth, target: truth + 0.5 * random.normal() };
    });
    demandRecovery(learner, example, 0.3);
  },

  'is not upset by constant inputs or by units of measurement'(learner) {
    const example = regressionOn(SIZE, (random) => {
      const x = centred(random);
      return {
        inputs: { zero: 0, x: 1e9 + 1e4 * x, seven: 7 },
        truth: 1000 + 2 * x,
        target: 1000 + 2 * x + 0.5 * random.normal(),
      };
    });
    demandRecovery(learner, example, 0.4);
  },

  'fits the mean when there are no inputs'(learner) {
    const example = regressionOn(SIZE, (random) => ({
      inputs: {},
      truth: 5,
      target: 5 + random.normal(),
    }));
    demandRecovery(learner, example, 0.2);
  },

  'fits a constant target'(learner) {
    const example = regressionOn(SIZE, (random) => ({
      inputs: { x: centred(random) },
      truth: 5,
      target: 5,
    }));
    demandRecovery(learner, example, 0.01);
  },

  'keeps a unit out of its own out-of-bag value, if it offers any'(learner) {
    const { problem } = regressionOn(SIZE, (random) => ({
      inputs: { x: centred(random), z: centred(random) },
      truth: 0,
      target: random.normal(),
    }));
    const values = learner.fit(problem, freshContext()).outOfBag?.(problem.points, problem.units);
    const leak = values ? dot(values, problem.l) / SIZE : 0;
    demand(
      leak < 0.08,
      `On pure noise, a unit's target has weight ${leak.toPrecision(2)} in its own value.`,
    );
  },
};

export const regressions = (): Check[] => [
  ...Object.entries(SQUARED).map(([name, run]) => ({
    name: `regression: ${name}`,
    applies: takes('regression'),
    run,
  })),
  {
    name: 'logit: recovers a probability',
    applies: takes('regression', 'logit'),
    run: (learner) => demandRecovery(learner, coinFlips(2 * SIZE), 0.12),
  },
  {
    name: 'logit: stays strictly inside (0, 1) on separated classes, or refuses them',
    applies: takes('regression', 'logit'),
    run(learner) {
      const { problem, fresh } = regressionOn(
        SIZE,
        (random) => {
          const x = centred(random);
          return { inputs: { x }, truth: NaN, target: Number(x > 0) };
        },
        { kind: 'logit' },
      );
      const far = { ...fresh, replaced: [readInput(fresh, 0).map((x) => 100 * x)] };
      const stray = fitUnlessRefused(learner, problem)
        ?.predict(far)
        .find((p) => !(p > 0 && p < 1));
      demand(stray === undefined, `It predicted a probability of ${stray}.`);
    },
  },
  {
    name: 'quantile: recovers the level that is asked for',
    applies: takes('regression', 'quantile'),
    run(learner) {
      for (const [level, shift] of [
        [0.1, -NORMAL_90],
        [0.9, NORMAL_90],
      ]) {
        const example = regressionOn(
          2 * SIZE,
          (random) => {
            const x = centred(random);
            return { inputs: { x }, truth: 2 * x + shift, target: 2 * x + random.normal() };
          },
          { kind: 'quantile', level },
        );
        demandRecovery(learner, example, 0.5);
      }
    },
  },
];
