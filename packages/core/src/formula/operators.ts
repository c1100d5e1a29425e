import { apply, type Expr, number, type Operator } from './expr';
import { add, both, type Loop, multiply, pointwise, subtract } from './loops';

interface Definition {
  arity: number;
  /** NaN stands for missing, and spreads unless the answer is known without it. */
  compute: Loop;
  /** The derivative with respect to each argument. An operator without them is a condition. */
  partials?(a: Expr, b: Expr, result: Expr): Expr[];
}

const [one, minusOne] = [number(1), number(-1)];
const over = (a: Expr, b: Expr): Expr => apply('/', a, b);
const times = (a: Expr, b: Expr): Expr => apply('*', a, b);

const comparison = (holds: (a: number, b: number) => boolean): Definition => ({
  arity: 2,
  compute: pointwise((a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(holds(a, b)))),
});

/** What each operator computes. `if` is absent: it picks rows, and computes nothing. */
export const operators: Record<Exclude<Operator, 'if'>, Definition> = {
  '+': { arity: 2, compute: add, partials: () => [one, one] },
  '-': { arity: 2, compute: subtract, partials: () => [one, minusOne] },
  '*': { arity: 2, compute: multiply, partials: (a, b) => [b, a] },
  '/': {
    arity: 2,
    compute: pointwise((a, b) => a / b),
    partials: (_, b, result) => [over(one, b), apply('negate', over(result, b))],
  },
  '^': {
    arity: 2,
    compute: pointwise((a, b) => a ** b),
    partials: (a, b, result) => [
      times(b, apply('^', a, b.kind === 'number' ? number(b.value - 1) : apply('-', b, one))),
      times(result, apply('log', a)),
    ],
  },
  negate: { arity: 1, compute: pointwise((a) => -a), partials: () => [minusOne] },
  exp: { arity: 1, compute: pointwise(Math.exp), partials: (_a, _b, result) => [result] },
  log: { arity: 1, compute: pointwise(Math.log), partials: (a) => [over(one, a)] },
  sqrt: {
    arity: 1,
    compute: pointwise(Math.sqrt),
    partials: (_a, _b, result) => [over(number(0.5), result)],
  },
  abs: {
    arity: 1,
    compute: pointwise(Math.abs),
    partials: (a) => [apply('if', apply('<', a, number(0)), minusOne, one)],
  },
  logistic: {
    arity: 1,
    compute: pointwise((a) => 1 / (1 + Math.exp(-a))),
    partials: (_a, _b, result) => [times(result, apply('-', one, result))],
  },
  min: {
    arity: 2,
    compute: pointwise(Math.min),
    partials: (a, b) => [apply('<=', a, b), apply('>', a, b)],
  },
  max: {
    arity: 2,
    compute: pointwise(Math.max),
    partials: (a, b) => [apply('>=', a, b), apply('<', a, b)],
  },
  '==': comparison((a, b) => a === b),
  '!=': comparison((a, b) => a !== b),
  '<': comparison((a, b) => a < b),
  '<=': comparison((a, b) => a <= b),
  '>': comparison((a, b) => a > b),
  '>=': comparison((a, b) => a >= b),
  and: { arity: 2, compute: both },
  or: { arity: 2, compute: pointwise((a, b) => (a || b ? 1 : a === 0 && b === 0 ? 0 : NaN)) },
  not: { arity: 1, compute: pointwise((a) => (Number.isNaN(a) ? NaN : Number(a === 0))) },
  isMissing: { arity: 1, compute: pointwise((a) => Number(Number.isNaN(a))) },
};

/** The operators that are written as functions. No regression can take one of these names. */
export const functionNames = [
  'exp',
  'log',
  'sqrt',
  'abs',
  'logistic',
  'min',
  'max',
  'if',
  'isMissing',
] as const;

export const isFunctionName = (name: string): name is (typeof functionNames)[number] =>
  functionNames.some((known) => known === name);

/** How tightly each operator binds, for the parser and the printers alike. */
export const precedence: Partial<Record<string, number>> = {
  or: 1,
  and: 2,
  not: 3,
  '==': 4,
  '!=': 4,
  '<': 4,
  '<=': 4,
  '>': 4,
  '>=': 4,
  '+': 5,
  '-': 5,
  '*': 6,
  '/': 6,
  negate: 7,
  '^': 8,
};
