import { constant, type Formula, RieszError } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { type Call, type Expr, type Graph, parts } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import type { Sample } from '@riesz/regression';
import type { TreatmentRuleOptions } from '../../options/heterogeneity';

/** A choice that a rule can make. */
export interface Arm {
  readonly label: string;
  /** How a policy spells it. */
  readonly formula: Formula;
  /** The estimate that compares it with the control, which has none. */
  readonly estimate?: string;
  readonly cost: number;
}

interface Comparison {
  readonly regressions: string;
  readonly column: string;
  readonly treated: number;
  readonly control: number;
}

/** A formula, or the one that defines the estimate that it names. */
function unfold(graph: Graph, expr?: Expr): Expr | undefined {
  if (expr?.kind !== 'parameter') return expr;
  const root = graph.roots.find(({ name }) => name === expr.name);
  return unfold(graph, root?.of ?? graph.derived.get(expr.name));
}

/** The calls in a formula, and in those of the estimates that it names. */
function listCalls(graph: Graph, expr: Expr): Call[] {
  const [pending, calls] = [new Set([expr]), [] as Call[]];
  for (const part of pending) {
    if (part.kind === 'call') calls.push(part);
    const inner = part.kind === 'parameter' ? unfold(graph, part) : undefined;
    for (const next of inner ? [inner] : parts(part)) pending.add(next);
  }
  return calls;
}

/** The value that all calls in a formula give to one and the same column, if they set no other. */
function readSetting(
  graph: Graph,
  expr: Expr,
): { regressions: string; column: string; value: number } | undefined {
  const calls = listCalls(graph, expr);
  if (calls.length === 0 || calls.some(({ set }) => set.length !== 1)) return undefined;
  const [{ column, value }, ...others] = calls.map(({ set }) => set[0]);
  if (value.kind !== 'number') return undefined;
  const isShared = others.every(
    (own) =>
      own.column === column && own.value.kind === 'number' && own.value.value === value.value,
  );
  const regressions = calls.map(({ regression }) => regression).join('\n');
  return isShared ? { regressions, column, value: value.value } : undefined;
}

/** The two values of one column that an estimate compares, if it is something at `d = b` less something at `d = a`. */
function readComparison({ graph }: Sample, name: string): Comparison | undefined {
  const expr = unfold(graph, { kind: 'parameter', name });
  if (expr?.kind !== 'apply' || expr.operator !== '-') return undefined;
  const [treated, control] = expr.args.map((arg) => readSetting(graph, arg));
  if (!treated || treated.column !== control?.column || treated.value === control.value)
    return undefined;
  const { regressions, column } = control;
  return { regressions, column, treated: treated.value, control: control.value };
}

/** Every arm that the study compares with the estimate's control. Any other contrast is 1 against 0. */
function listArms(sample: Sample, name: string): Omit<Arm, 'cost'>[] {
  const own = readComparison(sample, name);
  if (!own) {
    return [
      { label: '0', formula: constant(0) },
      { label: '1', formula: constant(1), estimate: name },
    ];
  }
  const column = sample.frame.column(own.column);
  const toArm = (value: number, estimate?: string): Omit<Arm, 'cost'> => {
    const label = valueLabel(column, value);
    // A policy may name a numeral either way, whether or not its column is declared a category.
    const isNumeral = String(Number(label)) === label;
    return { label, formula: constant(isNumeral ? Number(label) : label), estimate };
  };
  const rivals = new Map<number, string>();
  for (const estimate of sample.graph.estimates) {
    const other = readComparison(sample, estimate);
    const isRival =
      other?.regressions === own.regressions &&
      other.column === own.column &&
      other.control === own.control &&
      (estimate === name || (other.treated !== own.treated && / - /.test(estimate)));
    if (isRival) rivals.set(other.treated, estimate);
  }
  return [toArm(own.control), ...[...rivals].map(([value, estimate]) => toArm(value, estimate))];
}

/** The arms with their costs. The control comes first. */
export function findArms(sample: Sample, name: string, { cost = 0 }: TreatmentRuleOptions): Arm[] {
  const arms = listArms(sample, name);
  if (typeof cost === 'number') return arms.map((arm, k) => ({ ...arm, cost: k && cost }));
  const [costs, labels] = [new Map(Object.entries(cost)), arms.map(({ label }) => label)];
  const stray = [...costs.keys()].find((label) => !labels.includes(label));
  if (stray === undefined) return arms.map((arm) => ({ ...arm, cost: costs.get(arm.label) ?? 0 }));
  throw new RieszError(
    'unknown-level',
    `The rule has a cost for "${stray}", which is not an arm. The arms are ${listed(labels)}.`,
  );
}
