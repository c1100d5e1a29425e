import { apply, type Expr, lookUp, number, type Stage } from '@riesz/core/engine';
import { subgroupsOf } from '@riesz/regression';
import { balanceInstruments } from './balance/instruments';
import type { Split } from './crossfit/pool';
import { buildLearners } from './plan/learners';
import type { Plan } from './plan/plan';
import type { Study } from './prepare/prepare';
import { score } from './score/score';

// Robinson's estimate has two biases: the product of its regressions' errors, and the coefficient times
// the squared error of the treatment's. With a learner that balances, each step below takes out one.

const stageNamed = ({ sample }: Pick<Study, 'sample'>, name: string): Stage =>
  lookUp(new Map(sample.graph.stages.map((own) => [own.name, own])), name);

/**
 * The same study, with the outcome regressed less a first guess at the treatment's part. The regression of
 * the treatment then adds that part back, and its error counts only as far as the guess is off.
 */
export async function offsetOutcome(
  study: Study,
  fit: (study: Study) => Promise<readonly Split[]>,
): Promise<Study> {
  const { sample, settings, prepared } = study;
  if (!prepared.robinson) return study;
  const [outcome, treatment] = [prepared.robinson.outcome, prepared.robinson.treatment].map(
    (name) => stageNamed(study, name),
  );
  const learners = await buildLearners(sample.graph, settings.learner);
  if (!lookUp(learners, outcome.name).regression.balance) return study;
  const linear = { ...study, settings: { ...settings, learner: 'ridge', repeats: 1 } };
  const [{ estimate: guess }] = score(linear, (await fit(linear))[0]).estimates;

  const part = (of: Expr): Expr => apply('*', number(guess), of);
  const addBack = (expr: Expr): Expr => {
    if (expr.kind === 'apply') return { ...expr, args: expr.args.map(addBack) };
    const isOutcome = expr.kind === 'call' && expr.regression === outcome.name;
    return isOutcome ? apply('+', expr, part({ ...expr, regression: treatment.name })) : expr;
  };
  const offset = { ...outcome, of: apply('-', outcome.of, part(treatment.of)) };
  const graph = {
    ...sample.graph,
    stages: sample.graph.stages.map((own) => (own === outcome ? offset : own)),
    roots: sample.graph.roots.map((root) => ({ ...root, of: addBack(root.of) })),
  };
  return { ...study, sample: { ...sample, graph, subgroups: subgroupsOf(graph, sample.frame) } };
}

/** A repeat in which the treatment's residual is balanced, as an instrument, in the outcome's terms. */
export function balanceResidual({ prepared }: Study, plan: Plan, split: Split): Split {
  if (!prepared.robinson) return split;
  const outcome = stageNamed(plan, prepared.robinson.outcome);
  const roots = [...split.roots].map(([name, own]) => {
    const parts = [
      ...own.parts.slice(0, -1),
      ...balanceInstruments(plan, outcome, own.parts.slice(-1)),
    ];
    return [name, { ...own, parts }] as const;
  });
  return { ...split, roots: new Map(roots) };
}
