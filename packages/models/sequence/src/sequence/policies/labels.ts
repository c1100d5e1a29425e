import { constant, Formula, RieszError, when } from '@riesz/core';
import { type ArmName, findContrast } from '@riesz/core/model';
import { varies } from '../../conditions';
import { type Timeline, treatmentColumns } from '../timeline/timeline';

/** The condition and the two branches of an `if`. */
export const splitBranches = ({ expr }: Formula): Formula[] | undefined =>
  expr.kind === 'apply' && expr.operator === 'if'
    ? expr.args.map((arg) => new Formula(arg))
    : undefined;

/** A formula in 0 and 1 as one in the treatment's two labels. Labels and columns of them stay as they are. */
function inLabels(
  value: Formula,
  label: (value: number) => Formula,
  holdsLabels: (column: string) => boolean,
): Formula {
  const { expr } = value;
  const branches = splitBranches(value);
  if (branches)
    return when(
      branches[0],
      inLabels(branches[1], label, holdsLabels),
      inLabels(branches[2], label, holdsLabels),
    );
  if (expr.kind === 'number') return label(expr.value);
  if (expr.kind === 'label' || (expr.kind === 'column' && holdsLabels(expr.name))) return value;
  return when(value, label(1), label(0));
}

/** A policy's formula in the terms of a treatment, which may have two labels. */
export function translate(
  { frame, periods }: Timeline,
  value: Formula,
  treatment: string,
  treated?: ArmName,
): Formula {
  const treatments = treatmentColumns(periods);
  const { levels = [] } = frame.column(treatment);
  if (treated === undefined && !(levels.length === 2 && Number.isNaN(Number(levels[0]))))
    return value;
  // A period in which nobody is treated yet takes its labels from one that has both.
  const source = [treatment, ...treatments].find((name) => varies(frame, name)) ?? treatment;
  const label = (side: number): Formula => {
    if (side === 0 || side === 1)
      return constant(findContrast(frame, source, treated)[side ? 'treated' : 'control']);
    throw new RieszError(
      'invalid-policy',
      `A policy gives "${treatment}" the value ${side}, but with "treated" or two labels, policies are written in 1 for treated and 0 for untreated. Use those, or leave "treated" out and use the treatment's own values.`,
    );
  };
  const holdsLabels = (name: string): boolean =>
    treatments.includes(name) ||
    (frame.column(name).levels ?? []).some((own) => levels.includes(own));
  return inLabels(value, label, holdsLabels);
}
