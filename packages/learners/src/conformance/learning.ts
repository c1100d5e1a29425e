import { dot, type FitContext, type Learner, sum } from '@riesz/core';
import { areEqual, product } from '@riesz/core/columns';
import { type Check, demand, demandNear, freshContext, takes } from './check';
import { centred, type Example, plane, regressionOn, representerOf, TREATED } from './examples';

/** What `learn` returned, as a worker would be sent it. */
function learnedFrom(learner: Learner, { problem }: Example): FitContext {
  const learned = learner.learn?.(problem, freshContext());
  try {
    return { ...freshContext(), hyperparameters: structuredClone(learned) };
  } catch {
    throw new Error('What `learn` returned is no plain data, so a worker cannot be sent it.');
  }
}

/** A confounded treatment, the representer of its treated mean, and that representer's value at each point. */
function confounded(): { outcome: Example; weights: Example; truth: Float64Array } {
  const chance = (x: number): number => 0.5 + 0.3 * x;
  const outcome = regressionOn(1000, (random) => {
    const x = centred(random);
    const d = Number(random.uniform() < chance(x));
    return { inputs: { d, x }, truth: NaN, target: d + 2 * x + random.normal() };
  });
  const weights = representerOf(outcome, [TREATED]);
  const { q, points } = weights.problem;
  const [d, x] = points.inputs.map(({ values }) => values);
  const truth = q.map((own, j) => own && d[points.rows[j]] / chance(x[points.rows[j]]));
  return { outcome, weights, truth };
}

const balance = (learner: Learner, { problem }: Example, context: FitContext): Float64Array =>
  learner.balance?.(problem, context).values ?? new Float64Array(0);

export const learning = (): Check[] => [
  {
    name: 'learn: returns plain data, in which the fit recovers a plane',
    applies: (learner) => takes('regression')(learner) && learner.learn !== undefined,
    run(learner) {
      const example = plane(400);
      const fit = learner.fit(example.problem, learnedFrom(learner, example));
      demandNear(fit.predict(example.fresh), example.truth, 0.4);
    },
  },
  {
    name: 'balance: recovers an inverse propensity, and balances its confounder',
    applies: (learner) => learner.balance !== undefined,
    run(learner) {
      const { outcome, weights, truth } = confounded();
      const values = balance(learner, weights, learnedFrom(learner, outcome));
      demandNear(values, truth, 0.3);
      const { q, l, points } = weights.problem;
      const x = q.map((_, j) => points.inputs[1].values[points.rows[j]]);
      const gap = (dot(product(q, values), x) - dot(l, x)) / sum(q);
      // Equal weights leave a gap of 0.2.
      demand(Math.abs(gap) < 0.04, `Its weights leave the confounder's mean off by ${gap}.`);
    },
  },
  {
    name: 'select: leads to the weights that balance finds alone',
    applies: (learner) => learner.select !== undefined,
    run(learner) {
      const { outcome, weights } = confounded();
      const context = learnedFrom(learner, outcome);
      const hyperparameters = structuredClone(learner.select?.(weights.problem, context));
      const selected = balance(learner, weights, { ...freshContext(), hyperparameters });
      const alone = balance(learner, weights, { ...context, cache: new Map() });
      demand(selected.length > 0 && areEqual(selected, alone), 'They differ.');
    },
  },
  {
    name: 'survey: leads to the weights that balance finds alone',
    applies: (learner) => learner.survey !== undefined,
    run(learner) {
      const { outcome, weights } = confounded();
      const context = learnedFrom(learner, outcome);
      const surveyed = structuredClone(learner.survey?.(weights.problem, freshContext()));
      const ahead = balance(learner, weights, { ...context, surveyed });
      const alone = balance(learner, weights, { ...context, cache: new Map() });
      demand(ahead.length > 0 && areEqual(ahead, alone), 'They differ.');
    },
  },
];
