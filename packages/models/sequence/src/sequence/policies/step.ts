import { col, constant, type Formula, formula, RieszError, when } from '@riesz/core';
import { formulaColumns, formulaValues } from '@riesz/core/model';
import { firstMarked, holding, renamed } from '../../conditions';
import { type Choice, isLottery, type SequenceOptions } from '../options';
import { type Timeline, treatmentColumns } from '../timeline/timeline';
import { splitBranches, translate } from './labels';

/** What a policy does with one treatment. */
export interface Step {
  readonly treatment: string;
  /** The formula as the user wrote it, in the period's columns. */
  readonly written: Formula;
  /** The treatment that it gives; for a lottery, the untreated and the treated value. */
  readonly values: readonly Formula[];
  /** Says that `written` is the chance of treatment, or a factor on its odds. */
  readonly lottery?: 'chance' | 'odds';
  readonly reads: readonly string[];
  /** Whether a unit's treatment is one that the policy could give it; absent if any is. */
  readonly follows?: Formula;
}

export const isFixed = ({ reads, lottery }: Step): boolean => reads.length === 0 && !lottery;

/** Whether it leaves the treatment as it was. */
export const isNatural = ({ treatment, written: { expr }, lottery }: Step): boolean =>
  !lottery && expr.kind === 'column' && expr.name === treatment;

/** Branch by branch, since a branch that modifies the natural treatment excludes nobody. */
function agreesWith(treatment: string, value: Formula): Formula | undefined {
  const readsOwn = (part: Formula): boolean => formulaColumns(part).includes(treatment);
  const branches = splitBranches(value);
  if (!branches || readsOwn(branches[0]))
    return readsOwn(value) ? undefined : col(treatment).eq(value);
  const [then, otherwise] = branches.slice(1).map((branch) => agreesWith(treatment, branch));
  return then || otherwise ? when(branches[0], then ?? true, otherwise ?? true) : undefined;
}

function checkReads(
  timeline: Timeline,
  policy: string,
  t: number,
  step: Pick<Step, 'treatment' | 'reads'>,
): void {
  const { frame, baseline, periods } = timeline;
  const past = periods.slice(0, t + 1);
  const known = [
    ...baseline,
    ...past.flatMap(({ covariates }) => covariates),
    ...treatmentColumns(past),
  ];
  const stray = step.reads.find((column) => !known.includes(column));
  if (stray === undefined) return;
  const subject = `In period ${periods[t].label}, policy "${policy}" reads "${stray}"`;
  if (frame.column(step.treatment).levels?.includes(stray)) {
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

function checkLottery({ frame }: Timeline, policy: string, step: Step): void {
  const { treatment, written, values, lottery } = step;
  const refuse = (problem: string): never => {
    throw new RieszError('invalid-policy', `Policy "${policy}" ${problem}`);
  };
  const others = holding(frame, col(treatment).ne(values[0]).and(col(treatment).ne(values[1])));
  if (others.includes(1)) {
    refuse(
      `draws "${treatment}" at random, which needs 0 and 1 or two labels, but it has other values ${firstMarked(frame, others)}. For a dose use a shift.`,
    );
  }
  const numbers = formulaValues(written, frame);
  const row = numbers.findIndex((value) =>
    lottery === 'chance' ? value < 0 || value > 1 : value <= 0 || value === Infinity,
  );
  if (row < 0) return;
  refuse(
    `has ${numbers[row]} as its "${lottery}" at ${frame.describeRow(row)}. It must be ${lottery === 'chance' ? 'from 0 to 1' : 'a positive number'}.`,
  );
}

/** A choice in the terms of the data, for the treatment of period `t`. */
export function readStep(
  timeline: Timeline,
  { treated }: SequenceOptions,
  policy: string,
  choice: Choice,
  [t, treatment]: readonly [number, string],
): Step {
  const lottery = isLottery(choice) ? ('odds' in choice ? 'odds' : 'chance') : undefined;
  const source = isLottery(choice) ? ('odds' in choice ? choice.odds : choice.chance) : choice;
  const written = renamed(formula(typeof source === 'boolean' ? Number(source) : source), (name) =>
    timeline.columnAt(name, timeline.periods[t].number),
  );
  const reads = formulaColumns(written, `policy "${policy}"`);
  checkReads(timeline, policy, t, { treatment, reads });
  const values = (lottery ? [0, 1].map(constant) : [written]).map((value) =>
    translate(timeline, value, treatment, treated),
  );
  if (!lottery)
    return { treatment, written, values, reads, follows: agreesWith(treatment, values[0]) };
  const step = { treatment, written, values, reads, lottery } as const;
  checkLottery(timeline, policy, step);
  return step;
}
