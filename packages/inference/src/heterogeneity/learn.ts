import {
  deriveSeed,
  gather,
  type Learner,
  type LearnerChoice,
  type LearnerSpec,
  type Points,
  type Problem,
  type Product,
  RieszError,
  type Role,
  sum,
  type Writer,
} from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { learnerFrom } from '@riesz/learners';
import { splitRoles } from '../plan/learners';
import { pointsAt } from '../prediction/inputs';
import { writeFit } from '../prediction/write';
import type { Study } from '../prepare/prepare';
import type { Modifier } from './modifiers';
import type { Target } from './target';

/** A learned effect, as a function of the modifiers. */
export interface Predictor {
  predict(points: Points): Float64Array;
  /** If it is not, `write` says why. */
  readonly isSavable: boolean;
  write(add: Writer): Product[];
}

export const constantEffect = (effect: number): Predictor => ({
  predict: ({ rows }) => new Float64Array(rows.length).fill(effect),
  isSavable: true,
  write: () => [[effect]],
});

/** Fits `totals / weights` among some rows, and learns nothing from the others. */
export type Trainer = (rows: Int32Array, totals: Float64Array) => Predictor;

export interface Method {
  readonly learner: Learner;
  readonly role: Role;
}

/**
 * The learners of the plug-in effects and of the noisy scores. Scores are fitted as a representer is
 * in two cases. For an effect on a subgroup, the other rows have a score and no weight. And a learner
 * that balances tunes its regressions by a likelihood, which the scores' heavy tails mislead.
 */
export function chooseMethods(
  { settings }: Study,
  { name, population, rows }: Target,
  choice?: LearnerChoice,
): Record<'plugIn' | 'score', Method> {
  const roles = splitRoles(choice, splitRoles(settings.learner));
  const build = (role: Role): Method => {
    const learner = learnerFrom(roles[role] as LearnerSpec);
    if (learner.losses.includes('squared') && (learner.roles?.includes(role) ?? true))
      return { learner, role };
    throw new RieszError(
      'unsupported-learner',
      `Learner "${learner.name}" cannot fit a ${role} with the squared loss, which the heterogeneity of "${name}" needs. Give "heterogeneity" another learner.`,
    );
  };
  const plugIn = build('regression');
  const isPlain = population.length === rows.length && !plugIn.learner.balance;
  return { plugIn, score: isPlain ? plugIn : build('representer') };
}

function checkFinite(values: Float64Array, learner: Learner): Float64Array {
  if (values.every(Number.isFinite)) return values;
  throw new RieszError(
    'not-finite',
    `Learner "${learner.name}" predicts an effect that is not a finite number. Check the scale of the columns, or use another learner.`,
  );
}

export function createTrainer(
  { sample, settings }: Study,
  target: Target,
  modifiers: readonly Modifier[],
  weights: Float64Array,
  { learner, role }: Method,
): Trainer {
  const context = { seed: deriveSeed(settings.seed, 'heterogeneity'), cache: new Map() };
  const scale = target.population.length;
  return (rows, totals) => {
    settings.signal?.throwIfAborted();
    const q = gather(weights, rows).map((weight) => scale * weight);
    // Learners shrink toward zero, and effects should shrink toward their mean.
    const mean = (scale * sum(gather(totals, rows))) / sum(q);
    const problem: Problem = {
      role,
      loss: { kind: 'squared' },
      points: pointsAt(modifiers, rows),
      q,
      l: gather(totals, rows).map((total, i) => scale * total - mean * q[i]),
      units: gatherRows(sample.units, rows),
    };
    try {
      const hyperparameters = role === 'regression' ? learner.learn?.(problem, context) : undefined;
      const fit = learner.fit(problem, { ...context, hyperparameters });
      return {
        predict: (points) => checkFinite(fit.predict(points), learner).map((value) => mean + value),
        isSavable: fit.write !== undefined,
        write: (add) => [[mean], ...writeFit(add, fit)],
      };
    } catch (error) {
      if (!(error instanceof RieszError)) throw error;
      const message = `Cannot fit the heterogeneity of "${target.name}". ${error.message}`;
      throw new RieszError(error.code, message, { cause: error });
    }
  };
}
