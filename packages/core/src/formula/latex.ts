import type { Expr, Operator } from './expr';
import { bindingPower, sideBindings } from './text';

/** The characters that a backslash alone does not escape. */
export const latexEscapes: ReadonlyMap<string, string> = new Map([
  ['\\', '\\textbackslash{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
]);

/** The user's words as text in a LaTeX formula, whatever characters they hold. */
export function latexWords(words: string): string {
  const escaped = words.replace(
    /[\\^~<>|{}$&#_%]/g,
    (character) => latexEscapes.get(character) ?? `\\${character}`,
  );
  return `\\text{${escaped.replace(/\s+/g, ' ')}}`;
}

const infix: Partial<Record<Operator, string>> = {
  '+': '+',
  '-': '-',
  '*': '\\cdot',
  '==': '=',
  '!=': '\\neq',
  '<': '<',
  '<=': '\\leq',
  '>': '>',
  '>=': '\\geq',
  and: '\\land',
  or: '\\lor',
};

function applied(operator: Operator, args: readonly Expr[]): string {
  const [left, right] = sideBindings(operator);
  const [a, b] = args;
  if (infix[operator]) return `${toLatex(a, left)} ${infix[operator]} ${toLatex(b, right)}`;
  if (operator === '/') return `\\frac{${toLatex(a)}}{${toLatex(b)}}`;
  if (operator === '^') return `{${toLatex(a, left)}}^{${toLatex(b)}}`;
  if (operator === 'negate') return `-${toLatex(a, right)}`;
  if (operator === 'not') return `\\lnot ${toLatex(a, Infinity)}`;
  if (operator === 'sqrt') return `\\sqrt{${toLatex(a)}}`;
  if (operator === 'abs') return `\\lvert ${toLatex(a)} \\rvert`;
  return `\\operatorname{${operator}}(${args.map((arg) => toLatex(arg)).join(', ')})`;
}

/** A formula as LaTeX, for amsmath. */
export function toLatex(expr: Expr, least = 0): string {
  if (bindingPower(expr) < least) return `(${toLatex(expr)})`;
  switch (expr.kind) {
    case 'number':
      return String(expr.value).replace(/e\+?(.*)/, ' \\times 10^{$1}');
    case 'label':
      return latexWords(`‘${expr.value}’`);
    case 'column':
    case 'parameter':
      return latexWords(expr.name);
    case 'call': {
      const set = expr.set.map(
        ({ column, value }) => `${latexWords(column)} = ${toLatex(value, 5)}`,
      );
      return `${latexWords(expr.regression)}(${set.join(', ') || '\\cdot'})`;
    }
    case 'slope':
      return `\\frac{\\partial\\, ${toLatex(expr.call)}}{\\partial\\, ${latexWords(expr.column)}}`;
    case 'apply':
      return applied(expr.operator, expr.args);
  }
}
