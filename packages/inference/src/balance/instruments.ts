import type { Learner } from '@riesz/core';
import { scatter } from '@riesz/core/columns';
import { apply, lookUp, number, type Root, type Stage } from '@riesz/core/engine';
import { rowsOf, subgroupsOf } from '@riesz/regression';
import { balanceRunner } from './tasks';
import type { Plan } from '../plan/plan';

/**
 * Instruments, less what a regression's learner can still balance in them. The estimate's bias is the
 * mean product of an instrument with that regression's error, which lies mostly among the learner's
 * own functions. What is taken off is the representer of the mean of instrument times regression.
 */
export function balanceInstruments(
  plan: Plan,
  stage: Stage,
  instruments: readonly Float64Array[],
): readonly Float64Array[] {
  const { sample } = plan;
  const { regression: learner } = lookUp(plan.learners, stage.name);
  const balance = learner.balance?.bind(learner);
  if (!balance || stage.given.length === 0) return instruments;
  const names = instruments.map((_, k) => `${stage.name}: instrument ${k + 1}`);
  const frame = sample.frame.with(
    instruments.map((own, k) => [
      names[k],
      { values: scatter(own, rowsOf(sample, stage), new Float64Array(sample.frame.length)) },
    ]),
  );
  const call = { kind: 'call', regression: stage.name, set: [] } as const;
  const roots = names.map((name): Root => {
    const of = apply('*', { kind: 'column', name }, call);
    return { kind: 'mean', name, of, among: stage.among };
  });
  // Weights never read the target, and nothing is passed back to the regressions inside it.
  const graph = { ...sample.graph, stages: [{ ...stage, of: number(0) }], roots };
  const representer: Learner = {
    ...learner,
    balance: (problem, context) => balance(problem, { ...context, subtracted: true }),
  };
  const weights = balanceRunner({
    ...plan,
    sample: { ...sample, frame, graph, subgroups: subgroupsOf(graph, frame) },
    learners: new Map([[stage.name, { regression: learner, representer }]]),
  })({ roots: names });
  return instruments.map((own, k) => {
    const { values } = lookUp(weights[k], stage.name);
    return own.map((value, i) => value - values[i]);
  });
}
