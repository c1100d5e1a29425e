import { type Column, Formula, type Frame } from '@riesz/core';
import { categoricalColumn, valueLabel } from '@riesz/core/columns';
import type { Expr } from '@riesz/core/engine';
import { formulaValues } from '@riesz/core/model';

const isChoice = (expr: Expr): expr is Expr & { kind: 'apply' } =>
  expr.kind === 'apply' && expr.operator === 'if';

/** Whether a formula gives labels: it is one, or a category, or chooses one with `if`. */
function givesLabels(expr: Expr, frame: Frame): boolean {
  if (isChoice(expr)) return expr.args.slice(1).some((arm) => givesLabels(arm, frame));
  return expr.kind === 'label' || (expr.kind === 'column' && !!frame.column(expr.name).levels);
}

function readLabels(expr: Expr, frame: Frame): (row: number) => string | undefined {
  if (expr.kind === 'label') return () => expr.value || undefined;
  if (isChoice(expr)) {
    const holds = formulaValues(new Formula(expr.args[0]), frame);
    const [yes, no] = expr.args.slice(1).map((arm) => readLabels(arm, frame));
    return (row) => (Number.isNaN(holds[row]) ? undefined : (holds[row] === 0 ? no : yes)(row));
  }
  const column = computeColumn(expr, frame);
  return (row) =>
    Number.isNaN(column.values[row]) ? undefined : valueLabel(column, column.values[row]);
}

/** A date stays one when it is shifted or chosen. The difference of two is a number. */
function inferCalendar(expr: Expr, frame: Frame): Column['calendar'] {
  if (expr.kind === 'column') return frame.column(expr.name).calendar;
  if (expr.kind !== 'apply') return undefined;
  const [first, second] = expr.args.slice(-2).map((arg) => inferCalendar(arg, frame));
  if (expr.operator === '-') return second ? undefined : first;
  return ['+', 'min', 'max', 'if'].includes(expr.operator) ? (first ?? second) : undefined;
}

/** A formula in columns as a column of its own: numbers, dates or a category. */
export function computeColumn(expr: Expr, frame: Frame): Column {
  if (expr.kind === 'column') return frame.column(expr.name);
  if (givesLabels(expr, frame)) return categoricalColumn(frame.length, readLabels(expr, frame));
  return { values: formulaValues(new Formula(expr), frame), calendar: inferCalendar(expr, frame) };
}
