import { RieszError } from '../errors';
import { formula, type FormulaLike, type Reference } from '../formula/builder';
import { type Call, type Expr, isEstimated } from '../formula/expr';
import { operators } from '../formula/operators';
import { checkDepth } from '../formula/parse';
import { toText } from '../formula/text';
import { listed, suggestion } from '../text';
import type { Stage } from './graph';

/** What the names in one formula may stand for. */
export interface Names {
  /** Whose formula it is, for messages. */
  readonly owner: string;
  /** The regression behind a call; absent where none may be used. */
  stage?(reference: Reference): Stage;
  /** Whether a column is, or may turn out to be, among some inputs. */
  isAmong?(inputs: readonly string[], column: string): boolean;
  /** Whether a bare name is a parameter. */
  isParameter?(name: string): boolean;
  /** Throws if the parameter cannot be used here. */
  useParameter?(name: string): void;
}

const refuse = (message: string): never => {
  throw new RieszError('invalid-formula', message);
};

function checkInput(stage: Stage, column: string, verb: string, { owner, isAmong }: Names): void {
  if (isAmong?.(stage.given, column)) return;
  const inputs =
    stage.given.length > 0 ? `It is given ${listed(stage.given, 12)}.` : 'It is given no columns.';
  throw new RieszError(
    'not-conditioned',
    `In ${owner}, regression "${stage.name}" ${verb} "${column}", which it does not condition on. ` +
      `${inputs}${suggestion(column, stage.given) || ` Add "${column}" to its "given".`}`,
  );
}

function resolveCall({ regression, set }: Call<Reference>, names: Names, slopeIn?: string): Call {
  const { owner } = names;
  const stage =
    names.stage?.(regression) ??
    refuse(
      `${capitalised(owner)} calls ${typeof regression === 'string' ? `"${regression}"` : 'a regression'}, but it can use neither regressions nor unknown functions.`,
    );
  if (slopeIn !== undefined) checkInput(stage, slopeIn, 'is differentiated in', names);
  const inner: Names = {
    ...names,
    useParameter: (name) =>
      refuse(
        `In ${owner}, parameter "${name}" sets an input of regression "${stage.name}". Parameters can stand only outside regressions.`,
      ),
  };
  const settings = set.map(({ column, value }, position) => {
    checkInput(stage, column, 'is evaluated at another value of', names);
    if (set.findIndex((other) => other.column === column) < position) {
      refuse(
        `In ${owner}, "${column}" is set twice in one call of "${stage.name}". Keep one value.`,
      );
    }
    return { column, value: resolvePart(value, inner) };
  });
  return { kind: 'call', regression: stage.name, set: settings };
}

function resolvePart(expr: Expr<Reference>, names: Names): Expr {
  if (expr.kind === 'call') return resolveCall(expr, names);
  if (expr.kind === 'slope') {
    if (expr.step !== undefined && !(expr.step > 0 && expr.step < Infinity)) {
      refuse(`In ${names.owner}, the step of a slope must be a positive number, not ${expr.step}.`);
    }
    return { ...expr, call: resolveCall(expr.call, names, expr.column) };
  }
  if (expr.kind === 'parameter' || (expr.kind === 'column' && names.isParameter?.(expr.name))) {
    if (!names.useParameter) {
      refuse(
        `${capitalised(names.owner)} uses parameter "${expr.name}". Parameters can stand only in the formulas of moments, means and derived estimates. For the population's quantiles, use the quantile model.`,
      );
    }
    names.useParameter?.(expr.name);
    return { kind: 'parameter', name: expr.name };
  }
  if (expr.kind !== 'apply') return expr;
  const resolved = { ...expr, args: expr.args.map((arg) => resolvePart(arg, names)) };
  const condition =
    expr.operator === 'if' ? resolved.args[0] : !operators[expr.operator].partials && resolved;
  if (condition && isEstimated(condition)) {
    throw new RieszError(
      'not-differentiable',
      `In ${names.owner}, the condition ${toText(condition)} depends on an estimate, so it has no derivative and no valid standard error. Use a smooth function such as logistic(), or a condition on columns.`,
    );
  }
  return resolved;
}

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** A user's formula with its regressions and parameters looked up and their uses checked. */
export function resolve(source: FormulaLike, names: Names): Expr {
  const { expr } = formula(source);
  checkDepth(expr);
  return resolvePart(expr, names);
}
