import {
  constant,
  type Formula,
  type FormulaLike,
  Frame,
  param,
  RieszError,
  sum,
} from '@riesz/core';
import { listed } from '@riesz/core/messages';
import { formulaColumns, formulaRule, formulaValues } from '@riesz/core/model';
import { Matrix, SingularValueDecomposition } from '@riesz/core/matrix';
import type { SequenceOptions } from '../options';
import { type Plan, reachOf } from '../plan/followers';
import { isFixed } from '../policies/step';
import type { Timeline } from '../timeline/timeline';

type TermOptions = NonNullable<SequenceOptions['terms']>;

function refuse(message: string): never {
  throw new RieszError('invalid-terms', message);
}

/** What a term's formula may read under a policy: `d`, `d.lag1`, `d.sum` and `d.mean`, for each treatment. */
function describeDoses({ periods }: Timeline, { steps }: Plan): Map<string, number> {
  const doses = new Map<string, number[]>();
  for (const [t, step] of steps.entries()) {
    const name = periods[t].treatment?.name;
    if (!step || name === undefined) continue;
    const isNumber = isFixed(step) && step.written.expr.kind !== 'label';
    const [dose] = isNumber ? formulaValues(step.written, new Frame(1, [])) : [NaN];
    doses.set(name, [dose, ...(doses.get(name) ?? [])]);
  }
  return new Map(
    [...doses].flatMap(([name, lags]) => [
      ...lags.map((dose, lag): [string, number] => [lag ? `${name}.lag${lag}` : name, dose]),
      [`${name}.sum`, sum(Float64Array.from(lags))],
      [`${name}.mean`, sum(Float64Array.from(lags)) / lags.length],
    ]),
  );
}

function evaluateTerm(
  timeline: Timeline,
  plan: Plan,
  term: string,
  source: TermOptions[string],
): number {
  if (!formulaRule.accepts(source)) {
    const value = new Map(Object.entries(source as Record<string, number>)).get(plan.name);
    return value ?? refuse(`Term "${term}" has no value for policy "${plan.name}". Give it one.`);
  }
  const [written, doses] = [source as FormulaLike, describeDoses(timeline, plan)];
  const stray = formulaColumns(written, `term "${term}"`).find((name) => !doses.has(name));
  if (stray !== undefined)
    refuse(`Term "${term}" reads "${stray}", but it can read only ${listed([...doses.keys()])}.`);
  const columns = [...doses].map(
    ([name, dose]) => [name, { values: Float64Array.of(dose) }] as const,
  );
  const [value] = formulaValues(written, new Frame(1, columns));
  if (Number.isFinite(value)) return value;
  return refuse(
    `Term "${term}" has no finite value under policy "${plan.name}". A formula needs policies that give fixed numbers; for others, write the term as an object with a value for each policy.`,
  );
}

/** A marginal structural model: the least-squares fit of the policies' means on an intercept and some terms. */
export function projectOnTerms(
  timeline: Timeline,
  plans: readonly Plan[],
  terms: TermOptions,
): [string, Formula][] {
  const whole = plans.filter((plan) => reachOf(timeline, plan) === timeline.periods.length);
  const names = ['(intercept)', ...Object.keys(terms)];
  const rows = whole.map((plan) => [
    1,
    ...Object.entries(terms).map(([term, source]) => evaluateTerm(timeline, plan, term, source)),
  ]);
  const parts = rows.length >= names.length && new SingularValueDecomposition(new Matrix(rows));
  if (!parts || parts.rank < names.length) {
    refuse(
      `The ${whole.length} policies that are followed to the end cannot tell ${listed(names)} apart. Add policies that differ in them, or use fewer terms.`,
    );
  }
  const weights = parts.inverse().to2DArray();
  return names.map((term, j) => [
    `msm: ${term}`,
    whole
      .map(({ name }, k) => constant(weights[j][k]).times(param(name)))
      .reduce((total, part) => total.plus(part)),
  ]);
}
