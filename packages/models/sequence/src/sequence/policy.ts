import {
  col,
  columnsOf,
  constant,
  contrastOf,
  counted,
  Formula,
  formula,
  type FormulaLike,
  RieszError,
  when,
} from '@riesz/core';
import type { SequenceOptions } from './options';
import type { Timeline } from './timeline';

/** What a policy does in one period. */
export interface Step {
  /** The treatment that it gives. */
  readonly value: Formula;
  readonly reads: readonly string[];
  /** Whether a unit's treatment is one that the policy could give it; absent if any is. */
  readonly follows?: Formula;
}

export interface Policy {
  readonly name: string;
  readonly steps: readonly Step[];
}

export const isFixed = ({ reads }: Step): boolean => reads.length === 0;

export function renamed({ expr }: Formula, nameOf: (name: string) => string): Formula {
  if (expr.kind === 'column') return col(nameOf(expr.name));
  if (expr.kind !== 'apply') return new Formula(expr);
  return new Formula({
    ...expr,
    args: expr.args.map((arg) => renamed(new Formula(arg), nameOf).expr),
  });
}

/** The condition and the two branches of an `if`. */
const branchesOf = ({ expr }: Formula): Formula[] | undefined =>
  expr.kind === 'apply' && expr.operator === 'if'
    ? expr.args.map((arg) => new Formula(arg))
    : undefined;

/** A formula in 0 and 1 as one in the treatment's two labels. Labels and treatments stay as they are. */
function inLabels(
  value: Formula,
  labels: readonly [Formula, Formula],
  treatments: readonly string[],
): Formula {
  const { expr } = value;
  const branches = branchesOf(value);
  if (branches)
    return when(
      branches[0],
      inLabels(branches[1], labels, treatments),
      inLabels(branches[2], labels, treatments),
    );
  if (expr.kind === 'number') return labels[expr.value] ?? value;
  if (expr.kind === 'label' || (expr.kind === 'column' && treatments.includes(expr.name)))
    return value;
  return when(value, labels[1], labels[0]);
}

/** Branch by branch, since a branch that modifies the natural treatment excludes nobody. */
function followsOf(treatment: string, value: Formula): Formula | undefined {
  const isNatural = (part: Formula): boolean => columnsOf(part).includes(treatment);
  const branches = branchesOf(value);
  if (!branches || isNatural(branches[0]))
    return isNatural(value) ? undefined : col(treatment).eq(value);
  const [then, otherwise] = branches.slice(1).map((branch) => followsOf(treatment, branch));
  return then || otherwise ? when(branches[0], then ?? true, otherwise ?? true) : undefined;
}

function checkReads(
  { frame, baseline, periods }: Timeline,
  name: string,
  t: number,
  reads: readonly string[],
): void {
  const known = [
    ...baseline,
    ...periods.slice(0, t + 1).flatMap(({ covariates, treatment }) => [...covariates, treatment]),
  ];
  const stray = reads.find((column) => !known.includes(column));
  if (stray === undefined) return;
  const subject = `In period ${periods[t].label}, policy "${name}" reads "${stray}"`;
  if (frame.column(periods[t].treatment).levels?.includes(stray)) {
    throw new RieszError(
      'invalid-policy',
      `${subject} as a column. Put a label in single quotes: "'${stray}'".`,
    );
  }
  frame.column(stray);
  throw new RieszError(
    'policy-outside-history',
    `${subject}, which is not among the covariates and treatments up to that period. If it is known by then, list it as a covariate; a policy cannot look ahead.`,
  );
}

function stepOf(
  timeline: Timeline,
  { treated }: SequenceOptions,
  name: string,
  source: FormulaLike,
  t: number,
): Step {
  const { frame, periods } = timeline;
  const { treatment } = periods[t];
  let value = renamed(formula(source), (column) => timeline.columnAt(column, t));
  const reads = columnsOf(value, `policy "${name}"`);
  checkReads(timeline, name, t, reads);
  if (treated !== undefined) {
    const arms = contrastOf(frame, treatment, treated);
    value = inLabels(
      value,
      [constant(arms.control), constant(arms.treated)],
      periods.map((period) => period.treatment),
    );
  }
  return { value, reads, follows: followsOf(treatment, value) };
}

export function policiesOf(timeline: Timeline, options: SequenceOptions): Policy[] {
  const { periods } = timeline;
  return Object.entries(options.policies).map(([name, given]) => {
    const sources = Array.isArray(given)
      ? (given as FormulaLike[])
      : periods.map(() => given as FormulaLike);
    if (sources.length !== periods.length) {
      throw new RieszError(
        'invalid-policy',
        `Policy "${name}" has ${counted(sources.length, 'formula')} for ${counted(periods.length, 'period')}. Give a list with one for each period, or a single formula for all.`,
      );
    }
    const steps = sources.map((source, t) => stepOf(timeline, options, name, source, t));
    const { treatment } = periods[periods.length - 1];
    if (options.slope && steps[steps.length - 1].follows) {
      throw new RieszError(
        'invalid-policy',
        `A slope is averaged over the doses that units take, but policy "${name}" sets the last one. End the policy with "${treatment}" itself, or a shift of it.`,
      );
    }
    return { name, steps };
  });
}
