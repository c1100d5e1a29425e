import {
  allRows,
  deriveSeed,
  type Fit,
  type FitContext,
  type Learner,
  positionsWhere,
  type Problem,
  takeProblem,
} from '@riesz/core';
import { lasso } from '../linear/lasso';
import { ridge } from '../linear/ridge';
import { fromScores, toScores } from '../losses/link';
import { createObjective } from '../losses/objective';
import { fitCorrection } from './correction';
import { assignHeads, SILENT } from './heads';
import { checkNetOptions, type NetOptions } from './options';

type Scores = Pick<Fit, 'predict' | 'write'>;

function constantScores(problem: Problem): Scores {
  const { length } = problem.q;
  const constant = createObjective(problem).shift(new Float64Array(length), allRows(length), 0);
  return {
    predict: (points) => new Float64Array(points.rows.length).fill(constant),
    write: () => [[constant]],
  };
}

function linearScores(linear: Learner, problem: Problem, context: FitContext): Scores {
  const fit = linear.fit(problem, { ...context, seed: deriveSeed(context.seed, 'start') });
  return { predict: (points) => toScores(problem.loss, fit.predict(points)), write: fit.write };
}

function fitNet(whole: Problem, context: FitContext, options: NetOptions): Fit {
  const { start = 'lasso' } = options;
  const { loss, q, l } = whole;
  const heads = assignHeads(whole);
  const headAt = heads.of(whole.points);
  const used = positionsWhere(q.length, (j) => headAt[j] !== SILENT && (q[j] > 0 || l[j] !== 0));
  const problem = used.length === q.length ? whole : takeProblem(whole, used);
  const offsets =
    start === 'none'
      ? constantScores(problem)
      : linearScores({ lasso, ridge }[start](), whole, context);
  const task = {
    problem,
    heads: used.map((j) => headAt[j]),
    offsets: offsets.predict(problem.points),
  };
  const correction = fitCorrection(task, heads.count, options, context.seed);
  const [head] = task.heads;
  return {
    predict(points) {
      const at = heads.of(points);
      const scores = offsets.predict(points);
      for (let j = 0; j < at.length; j++) if (at[j] === SILENT) scores[j] = 0;
      correction?.add(points, at, scores);
      return fromScores(loss, scores);
    },
    write: (add) => [...(offsets.write?.(add) ?? []), ...(correction?.write(add, head) ?? [])],
    summary: { learner: 'net', start, epochs: correction?.epochs ?? 0 },
  };
}

/** An ELU network that corrects a linear fit, trained with Adam and stopped by held-out loss. */
export function net(options: NetOptions = {}): Learner {
  checkNetOptions(options);
  const settings = structuredClone(options);
  return {
    name: 'net',
    losses: ['squared', 'logit', 'quantile'],
    spec: { name: 'net', ...settings },
    fit: (problem, context) => fitNet(problem, context, settings),
  };
}
