import { constant, type Formula, RieszError } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import type { Expr } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import type { Sample } from '@riesz/regression';
import { underlyingMeans } from '../../infer/conditional';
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
  readonly column: string;
  readonly treated: number;
  readonly control: number;
}

function readSetting(expr: Expr): { column: string; value: number } | undefined {
  if (expr.kind !== 'call' || expr.set.length !== 1) return undefined;
  const [{ column, value }] = expr.set;
  return value.kind === 'number' ? { column, value: value.value } : undefined;
}

/** The two values of one column that an estimate compares, if it is `f(d = b) - f(d = a)`. */
function readComparison({ graph }: Sample, name: string): Comparison | undefined {
  const expr = graph.derived.has(name) ? undefined : underlyingMeans(graph, name)?.[0].of;
  if (expr?.kind !== 'apply' || expr.operator !== '-') return undefined;
  const [treated, control] = expr.args.map(readSetting);
  if (!treated || treated.column !== control?.column) return undefined;
  return { column: treated.column, treated: treated.value, control: control.value };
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
  const rivals = sample.graph.estimates.flatMap((estimate) => {
    const other = readComparison(sample, estimate);
    const isRival =
      other?.column === own.column &&
      other.control === own.control &&
      (estimate === name || (other.treated !== own.treated && / - /.test(estimate)));
    return isRival ? toArm(other.treated, estimate) : [];
  });
  return [toArm(own.control), ...rivals];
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
