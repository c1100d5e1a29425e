import type { Frame } from '../data/frame';
import { parseTimestamp } from '../data/timestamp';
import { RieszError } from '../errors';
import { listed } from '../text';
import { centralDifference } from './differentiate';
import { apply, type Call, type Expr, isEstimated, number } from './expr';
import { numberOfLabel, valueIn } from './labels';
import { operators } from './operators';
import { quoteName, toText } from './text';

/** What a formula is bound to. */
export interface Binding {
  readonly frame: Frame;
  /** The half-width of a central difference in a column. */
  step?(column: string): number;
}

const mistyped = (message: string): RieszError => new RieszError('formula-type', message);

/** The days that a category's labels stand for, if all are ISO dates. */
function daysIn(name: string, { frame }: Binding): number[] | undefined {
  const { levels = [] } = frame.column(name);
  const areDates = levels.length > 0 && levels.every(parseTimestamp);
  return areDates ? levels.map((label) => parseTimestamp(label)?.days ?? NaN) : undefined;
}

/** A category in arithmetic: allowed only when every label reads as a number, or as a date. */
function asNumber(name: string, binding: Binding): Expr {
  const { levels } = binding.frame.column(name);
  if (!levels) return { kind: 'column', name };
  const recode = daysIn(name, binding) ?? levels.map(numberOfLabel);
  const word = levels.find((_, code) => !Number.isFinite(recode[code]));
  if (word === undefined) return { kind: 'column', name, recode };
  throw mistyped(
    `Column "${name}" holds the labels ${listed(levels, 4)}, where a number is needed. ` +
      `Use a numeric column, or in a formula compare it: ${quoteName(name)} == ${toText({ kind: 'label', value: word })}.`,
  );
}

/** A formula whose values are stored as those of the named column: as its codes, for a category. */
function bindAs(name: string, expr: Expr, binding: Binding): Expr {
  const column = binding.frame.column(name);
  if (expr.kind === 'label' || expr.kind === 'number')
    return number(valueIn(name, column, expr.value));
  if (expr.kind === 'apply' && expr.operator === 'if') {
    const [condition, ...arms] = expr.args;
    return apply('if', bind(condition, binding), ...arms.map((arm) => bindAs(name, arm, binding)));
  }
  const { levels } = column;
  if (!levels) return bind(expr, binding);
  const own = expr.kind === 'column' && binding.frame.column(expr.name).levels;
  if (own) {
    const codes = new Map(levels.map((label, code) => [label, code]));
    return { ...expr, recode: own.map((label) => codes.get(label) ?? -1) };
  }
  if (expr.kind === 'apply' && expr.operator !== 'if' && !operators[expr.operator].partials) {
    return bindAs(name, apply('if', expr, number(1), number(0)), binding);
  }
  throw mistyped(
    `Column "${name}" is categorical, so it cannot take the value ${toText(expr)}. Give one of its levels (${listed(levels, 4)}), or choose between them with if().`,
  );
}

function bindComparison(expr: Expr & { kind: 'apply' }, binding: Binding): Expr | undefined {
  const equality = expr.operator === '==' || expr.operator === '!=';
  for (const side of [0, 1]) {
    const [own, other] = [expr.args[side], expr.args[1 - side]];
    if (own.kind !== 'column') continue;
    const isCategory = (part: Expr): boolean =>
      part.kind === 'column' && !!binding.frame.column(part.name).levels;
    const compare = (left: Expr, right: Expr): Expr =>
      side === 0 ? apply(expr.operator, left, right) : apply(expr.operator, right, left);
    const date = other.kind === 'label' && !equality && parseTimestamp(other.value);
    if (date && daysIn(own.name, binding))
      return compare(asNumber(own.name, binding), number(date.days));
    const byCode = isCategory(own)
      ? equality && (other.kind === 'label' || other.kind === 'number' || isCategory(other))
      : other.kind === 'label';
    if (byCode) return compare(own, bindAs(own.name, other, binding));
  }
  return undefined;
}

function stepIn(column: string, binding: Binding): number {
  if (!binding.frame.column(column).levels && binding.step) return binding.step(column);
  throw mistyped(
    `Column "${column}" is categorical, so nothing has a slope in it. Compare two of its levels.`,
  );
}

function bindCall(call: Call, binding: Binding): Call {
  const set = call.set.map(({ column, value }) => ({
    column,
    value: bindAs(column, value, binding),
    ...(isEstimated(value) && { step: stepIn(column, binding) }),
  }));
  return { ...call, set };
}

/** Checks a formula's types against a frame, and turns labels into codes and slopes into differences. */
export function bind(expr: Expr, binding: Binding): Expr {
  switch (expr.kind) {
    case 'number':
    case 'parameter':
      return expr;
    case 'label':
      throw mistyped(
        `The label ${toText(expr)} stands where a number is needed. Compare it with a column, or if it names a column write ${quoteName(expr.value)}.`,
      );
    case 'column':
      return asNumber(expr.name, binding);
    case 'call':
      return bindCall(expr, binding);
    case 'slope': {
      const usual = stepIn(expr.column, binding);
      return centralDifference(bindCall(expr.call, binding), expr.column, expr.step ?? usual);
    }
    case 'apply': {
      const [first] = expr.args;
      if (expr.operator === 'isMissing' && first.kind === 'column') {
        binding.frame.column(first.name);
        return expr;
      }
      const compared = /^[=!<>]/.test(expr.operator) && bindComparison(expr, binding);
      return compared || apply(expr.operator, ...expr.args.map((arg) => bind(arg, binding)));
    }
  }
}
