import { distinctValues } from '@riesz/core/columns';
import { type Call, lookUp, type Expr, type Graph, type Stage } from '@riesz/core/engine';
import { checkedSample, findGaps, subgroupsOf } from '@riesz/regression';
import type { Study } from '../prepare/prepare';
import { buildLearners } from './learners';

type Setting = Call['set'][number];

/** The kernel has a mean for each joint cell of so many treatments. Earlier ones still narrow the rows. */
const MOST_POOLED = 4;

function conjuncts(expr?: Expr, found: Expr[] = []): Expr[] {
  if (expr?.kind === 'apply' && expr.operator === 'and')
    for (const arg of expr.args) conjuncts(arg, found);
  else if (expr) found.push(expr);
  return found;
}

/** The treatment and its arm, if a condition is `treatment == arm`. */
function asArm(condition: Expr, treatments: readonly string[]): Setting | undefined {
  if (condition.kind !== 'apply' || condition.operator !== '==') return undefined;
  const [left, value] = condition.args;
  return left.kind === 'column' && treatments.includes(left.name) && value.kind === 'number'
    ? { column: left.name, value }
    : undefined;
}

/** A regression within some arms as one on all arms, and the settings that bring it back to its own. */
function widen(stage: Stage, treatments: readonly string[]): { stage: Stage; set: Setting[] } {
  const conditions = conjuncts(stage.among);
  // What is known about a regression is known for its own arm alone, as are its fixed effects.
  const isKnown = stage.known !== undefined || stage.representers.size > 0;
  const others =
    isKnown || stage.absorbed ? [] : treatments.filter((name) => !stage.given.includes(name));
  const arms = conditions.filter((each) => asArm(each, others)).slice(-MOST_POOLED);
  const set = arms.flatMap((each) => asArm(each, others) ?? []);
  const among = conditions
    .filter((each) => !arms.includes(each))
    .reduce<Expr | undefined>(
      (all, next) => (all ? { kind: 'apply', operator: 'and', args: [all, next] } : next),
      undefined,
    );
  const given = [...new Set([...stage.given, ...set.map(({ column }) => column)])];
  return { stage: { ...stage, given, among }, set };
}

function poolArms(graph: Graph, treatments: readonly string[]): Graph {
  const widened = new Map(graph.stages.map((stage) => [stage.name, widen(stage, treatments)]));
  const inOwnArms = (expr: Expr): Expr => {
    if (expr.kind === 'apply') return { ...expr, args: expr.args.map(inOwnArms) };
    if (expr.kind !== 'call') return expr;
    const set = expr.set.map((each) => ({ ...each, value: inOwnArms(each.value) }));
    return { ...expr, set: [...set, ...lookUp(widened, expr.regression).set] };
  };
  // Regressions of one target in different arms have become one, which is fitted once.
  const firsts = new Map<string, string>();
  const stages = [...widened.values()].map(({ stage, set }) => {
    const key = JSON.stringify([stage.of, stage.given, stage.among, stage.loss, stage.learner]);
    const first = set.length > 0 ? firsts.get(key) : undefined;
    if (first === undefined) firsts.set(key, stage.like ?? stage.name);
    return { ...stage, of: inOwnArms(stage.of), like: stage.like ?? first };
  });
  return {
    ...graph,
    stages,
    roots: graph.roots.map((root) => ({ ...root, of: inOwnArms(root.of) })),
  };
}

/**
 * Lets regressions within a treatment's arm borrow from its other arms, where the learner balances.
 * Its kernel learns how alike the arms are, and the estimand stays the same: each regression takes
 * the treatment as an input, and is read with that set to its own arm.
 */
export async function borrow(study: Study): Promise<Study> {
  const { sample, prepared, settings } = study;
  const { frame } = sample;
  const treatments = (prepared.treatments ?? []).filter(
    (name) => frame.column(name).levels ?? distinctValues(frame.column(name), 2).length <= 2,
  );
  if (treatments.length === 0) return study;
  const learners = await buildLearners(sample.graph, settings.learner);
  const balances = [...learners.values()].every(
    ({ regression, representer }) => regression.balance && representer.balance,
  );
  if (!balances) return study;
  const graph = poolArms(sample.graph, treatments);
  const subgroups = subgroupsOf(graph, frame);
  // The other arms were never asked for their values, so a gap there is no fault of the data.
  if (findGaps(graph, frame, subgroups).length > 0) return study;
  return { ...study, sample: checkedSample(graph, { ...sample, graph, subgroups }) };
}
