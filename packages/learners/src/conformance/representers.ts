import { type Check, demand, fitUnlessRefused, takes } from './check';
import { centred, inversePropensity, regressionOn, representerOf, TREATED } from './examples';
import { demandRecovery } from './regressions';

const RULES: Record<string, Check['run']> = {
  // Ignoring the covariate gives an error of 0.55.
  'recovers an inverse propensity': (learner) =>
    demandRecovery(learner, inversePropensity(3000), 0.4),

  'recovers the signed weights of a contrast, with weighted units'(learner) {
    // Half of the units are treated, but they hold a quarter of the weight.
    const rows = regressionOn(2000, (random) => {
      const d = random.below(2);
      return {
        inputs: { d, x: centred(random) },
        truth: d ? 4 : -4 / 3,
        target: 0,
        weight: d ? 1 : 3,
      };
    });
    demandRecovery(learner, representerOf(rows, [TREATED, { coefficient: -1, set: () => 0 }]), 0.8);
  },

  'stays finite where l has mass and q has none, or refuses'(learner) {
    const rows = regressionOn(400, (random) => {
      const x = centred(random);
      const d = Number(x < 0.3 && random.uniform() < 0.5);
      return { inputs: { d, x, beyond: Number(x >= 0.3) }, truth: NaN, target: 0 };
    });
    const { problem } = representerOf(rows, [TREATED]);
    const stray = fitUnlessRefused(learner, problem)
      ?.predict(problem.points)
      .find((value) => !(Math.abs(value) < 1e6));
    demand(stray === undefined, `The loss is unbounded below there, and it predicted ${stray}.`);
  },
};

export const representers = (): Check[] =>
  Object.entries(RULES).map(([name, run]) => ({
    name: `representer: ${name}`,
    applies: takes('representer'),
    run,
  }));
