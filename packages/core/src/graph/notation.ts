import type { Expr } from '../formula/expr';
import { latexWords, toLatex } from '../formula/latex';
import { quoteName, toText } from '../formula/text';

/** How the pieces of an estimand are written. */
export interface Notation {
  formula(expr: Expr, least?: number): string;
  name(name: string): string;
  /** The representer of the named regression. */
  representer(name: string): string;
  /** An expectation, or with `level` a quantile, given some conditions. */
  expectation(body: string, conditions: string[], level?: number): string;
  /** A kernel density of a residual at zero. */
  density(residual: string): string;
  indicator(left: string, right: string): string;
  readonly times: string;
  /** Joins the terms of a long sum, one a line. */
  sum(terms: string[]): string;
  /** Joins the two sides of an equation. */
  readonly equals: string;
}

export const text: Notation = {
  formula: toText,
  name: quoteName,
  representer: (name) => `a[${name}]`,
  expectation: (body, conditions, level) =>
    `${level === undefined ? 'E' : `Q${level}`}[${body}${conditions.length > 0 ? ` | ${conditions.join(', ')}` : ''}]`,
  density: (residual) => `K(${residual})`,
  indicator: (left, right) => `(${left} <= ${right})`,
  times: ' * ',
  sum: (terms) => terms.join('\n    + '),
  equals: ' = ',
};

export const latex: Notation = {
  formula: toLatex,
  name: latexWords,
  representer: (name) => `a_{${latexWords(name)}}`,
  expectation: (body, conditions, level) =>
    `${level === undefined ? '\\mathrm{E}' : `\\mathrm{Q}_{${level}}`}[${body}${conditions.length > 0 ? ` \\mid ${conditions.join(', ')}` : ''}]`,
  density: (residual) => `K(${residual})`,
  indicator: (left, right) => `\\mathbf{1}\\{${left} \\leq ${right}\\}`,
  times: ' \\, ',
  sum: (terms) => terms.join(' \\\\\n&\\quad + '),
  equals: ' &= ',
};
