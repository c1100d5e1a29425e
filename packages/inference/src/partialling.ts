import type { Prepared } from '@riesz/core';
import { apply, type Expr, lookUp, number, type Stage } from '@riesz/core/engine';
import { subgroupsOf } from '@riesz/regression';
import { hasFixedEffects } from './absorb/training';
import { balanceInstruments } from './balance/instruments';
import type { Split } from './crossfit/pool';
import { listDrafts } from './plan/drafts';
import { buildLearners } from './plan/learners';
import type { Plan } from './plan/plan';
import type { Study } from './prepare/prepare';
import { score } from './score/score';

// Robinson's estimate has two biases: the product of its regressions' errors, and the coefficient times
// the squared error of the treatment's. With a learner that balances, each step below takes out one.

const stageNamed = ({ sample }: Pick<Study, 'sample'>, name: string): Stage =>
  lookUp(new Map(sample.graph.stages.map((own) => [own.name, own])), name);

type Robinson = NonNullable<Prepared['robinson']>;

/** The study with the outcome regressed less a guess at the treatment's part, which its formulas add back. */
function withOffset(study: Study, robinson: Robinson, guess: number): Study {
  const { sample } = study;
  const [outcome, treatment] = [robinson.outcome, robinson.treatment].map((name) =>
    stageNamed(study, name),
  );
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

/** The study with the offset that its drafts guess. */
export async function offsetOutcome(
  study: Study,
  fit: (study: Study) => Promise<readonly Split[]>,
): Promise<Study> {
  const {
    sample,
    settings,
    prepared: { robinson },
  } = study;
  if (!robinson || hasFixedEffects(sample)) return study;
  const learners = await buildLearners(sample.graph, settings.learner);
  if (!lookUp(learners, robinson.outcome).regression.balance) return study;
  let offset = study;
  for (const cheap of listDrafts(study)) {
    const draft = { ...offset, settings: cheap };
    offset = withOffset(study, robinson, score(draft, (await fit(draft))[0]).estimates[0].estimate);
  }
  return offset;
}

/**
 * A repeat in which the treatment's residual is balanced, as an instrument, in the outcome's terms. Not
 * within fixed effects, where those terms may follow each level's own noise and so hide it from the error.
 */
export function balanceResidual({ prepared }: Study, plan: Plan, split: Split): Split {
  if (!prepared.robinson || hasFixedEffects(plan.sample)) return split;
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
