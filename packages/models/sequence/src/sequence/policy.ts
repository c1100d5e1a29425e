import { col, constant, Formula, formula, RieszError, when } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { checkDose, columnsOf, contrastOf } from '@riesz/core/model';
import { varies } from '../conditions';
import type { Assignment, SequenceOptions } from './options';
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
export const branchesOf = ({ expr }: Formula): Formula[] | undefined =>
  expr.kind === 'apply' && expr.operator === 'if'
    ? expr.args.map((arg) => new Formula(arg))
    : undefined;

/** A formula in 0 and 1 as one in the treatment's two labels. Labels and columns of them stay as they are. */
function inLabels(
  value: Formula,
  labelOf: (value: number) => Formula,
  holdsLabels: (column: string) => boolean,
): Formula {
  const { expr } = value;
  const branches = branchesOf(value);
  if (branches)
    return when(
      branches[0],
      inLabels(branches[1], labelOf, holdsLabels),
      inLabels(branches[2], labelOf, holdsLabels),
    );
  if (expr.kind === 'number') return labelOf(expr.value);
  if (expr.kind === 'label' || (expr.kind === 'column' && holdsLabels(expr.name))) return value;
  return when(value, labelOf(1), labelOf(0));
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

/** A policy's formula in the terms of the period's treatment, which may have two labels. */
function translated(
  { frame, periods }: Timeline,
  { treated }: SequenceOptions,
  value: Formula,
  t: number,
): Formula {
  const treatments = periods.map(({ treatment }) => treatment);
  const { levels = [] } = frame.column(treatments[t]);
  if (treated === undefined && !(levels.length === 2 && Number.isNaN(Number(levels[0]))))
    return value;
  // A period in which nobody is treated yet takes its labels from one that has both.
  const source =
    [treatments[t], ...treatments].find((name) => varies(frame, name)) ?? treatments[t];
  const labelOf = (side: number): Formula => {
    if (side === 0 || side === 1)
      return constant(contrastOf(frame, source, treated)[side ? 'treated' : 'control']);
    throw new RieszError(
      'invalid-policy',
      `A policy gives "${treatments[t]}" the value ${side}, but with "treated" or two labels, policies are written in 1 for treated and 0 for untreated. Use those, or leave "treated" out and use the treatment's own values.`,
    );
  };
  const holdsLabels = (name: string): boolean =>
    treatments.includes(name) ||
    (frame.column(name).levels ?? []).some((label) => levels.includes(label));
  return inLabels(value, labelOf, holdsLabels);
}

function stepOf(
  timeline: Timeline,
  options: SequenceOptions,
  name: string,
  source: Assignment,
  t: number,
): Step {
  const written = formula(typeof source === 'boolean' ? Number(source) : source);
  const placed = renamed(written, (column) => timeline.columnAt(column, t));
  const reads = columnsOf(placed, `policy "${name}"`);
  checkReads(timeline, name, t, reads);
  const value = translated(timeline, options, placed, t);
  return { value, reads, follows: followsOf(timeline.periods[t].treatment, value) };
}

export function policiesOf(timeline: Timeline, options: SequenceOptions): Policy[] {
  const { periods } = timeline;
  return Object.entries(options.policies).map(([name, given]) => {
    const sources = Array.isArray(given)
      ? (given as Assignment[])
      : periods.map(() => given as Assignment);
    if (sources.length !== periods.length) {
      throw new RieszError(
        'invalid-policy',
        `Policy "${name}" has ${counted(sources.length, 'formula')} for ${counted(periods.length, 'period')}. Give a list with one for each period, or a single formula for all.`,
      );
    }
    const steps = sources.map((source, t) => stepOf(timeline, options, name, source, t));
    const { treatment } = periods[periods.length - 1];
    if (options.slope)
      checkDose(timeline.frame, treatment, 'Leave "slope" out, and compare two policies.');
    if (options.slope && steps[steps.length - 1].follows) {
      throw new RieszError(
        'invalid-policy',
        `A slope is averaged over the doses that units take, but policy "${name}" sets the last one. End the policy with "${treatment}" itself, or a shift of it.`,
      );
    }
    return { name, steps };
  });
}
