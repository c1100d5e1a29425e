import { RieszError } from '../errors';
import type { RegressionDefinition } from './definition';
import type { Rule } from '../rules';
import { apply, type Expr, number, type Operator } from './expr';
import { parse } from './parse';

/** A built formula holds its regressions themselves; a parsed one holds their names. */
export type Reference = string | RegressionDefinition;

/** What an operator takes. Here a string is a label, as in `col('site').eq('trial')`. */
export type Operand = Formula | number | boolean | string;

/** A formula, or its text. */
export type FormulaLike = Formula | string | number;

const isFormula = (value: unknown): value is Formula =>
  typeof value === 'object' && value !== null && 'expr' in value;

export const formulaRule: Rule = {
  expected: 'a formula',
  accepts: (value) => isFormula(value) || typeof value === 'string' || Number.isFinite(value),
  schema: { type: ['string', 'number'] },
  inspect: (value) => void (typeof value === 'string' && parse(value)),
};

export function toOperand(value: Operand): Expr<Reference> {
  if (isFormula(value)) return value.expr;
  if (typeof value === 'string') return { kind: 'label', value };
  if (typeof value === 'boolean' || Number.isFinite(value)) return number(Number(value));
  throw new RieszError(
    'invalid-formula',
    `A formula cannot hold ${String(value)}. Use a finite number, a label, true, false or another formula.`,
  );
}

const build = (operator: Operator, ...args: Operand[]): Formula =>
  new Formula(apply(operator, ...args.map(toOperand)));

/** An immutable formula over columns, parameters and regressions. A true condition is 1. */
export class Formula {
  constructor(readonly expr: Expr<Reference>) {}

  plus(other: Operand): Formula {
    return build('+', this, other);
  }
  minus(other: Operand): Formula {
    return build('-', this, other);
  }
  times(other: Operand): Formula {
    return build('*', this, other);
  }
  over(other: Operand): Formula {
    return build('/', this, other);
  }
  pow(exponent: Operand): Formula {
    return build('^', this, exponent);
  }
  negate(): Formula {
    return build('negate', this);
  }
  exp(): Formula {
    return build('exp', this);
  }
  log(): Formula {
    return build('log', this);
  }
  sqrt(): Formula {
    return build('sqrt', this);
  }
  abs(): Formula {
    return build('abs', this);
  }
  logistic(): Formula {
    return build('logistic', this);
  }
  min(other: Operand): Formula {
    return build('min', this, other);
  }
  max(other: Operand): Formula {
    return build('max', this, other);
  }
  eq(other: Operand): Formula {
    return build('==', this, other);
  }
  ne(other: Operand): Formula {
    return build('!=', this, other);
  }
  lt(other: Operand): Formula {
    return build('<', this, other);
  }
  le(other: Operand): Formula {
    return build('<=', this, other);
  }
  gt(other: Operand): Formula {
    return build('>', this, other);
  }
  ge(other: Operand): Formula {
    return build('>=', this, other);
  }
  and(other: Operand): Formula {
    return build('and', this, other);
  }
  or(other: Operand): Formula {
    return build('or', this, other);
  }
  not(): Formula {
    return build('not', this);
  }
  isMissing(): Formula {
    return build('isMissing', this);
  }
}

/** A column, by any name: no backticks are needed. */
export const col = (name: string): Formula => new Formula({ kind: 'column', name });

/** A parameter of the moments or, in a derived formula, another estimate. */
export const param = (name: string): Formula => new Formula({ kind: 'parameter', name });

/** A number or a label as a formula. */
export const constant = (value: number | boolean | string): Formula =>
  new Formula(toOperand(value));

/** `if(condition, then, otherwise)`. Each branch is evaluated on its own rows only. */
export const when = (condition: Operand, then: Operand, otherwise: Operand): Formula =>
  build('if', condition, then, otherwise);

/** A formula from its text. A formula is returned as it is. */
export const formula = (source: FormulaLike): Formula =>
  new Formula(typeof source === 'string' ? parse(source) : toOperand(source));
