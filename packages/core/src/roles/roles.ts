import { RieszError } from '../errors';
import { col, type Formula, formula, type FormulaLike, formulaRule } from '../formula/builder';
import type { Frame } from '../data/frame';
import type { MissingPolicy } from '../graph/model';
import { formulaValues } from '../graph/values';
import { type Rule, rules } from '../rules';
import { counted } from '../text';

const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;

/**
 * Refuses a column that is listed in two roles. The roles are singular nouns, and the error's code
 * joins them in the order given: `treatment-as-covariate`.
 */
export function checkRoles(
  roles: Readonly<Record<string, string | readonly string[] | undefined>>,
): void {
  const roleOf = new Map<string, string>();
  for (const [role, names = []] of Object.entries(roles)) {
    for (const name of [names].flat()) {
      const earlier = roleOf.get(name) ?? role;
      roleOf.set(name, role);
      if (earlier === role) continue;
      throw new RieszError(
        `${earlier}-as-${role}`,
        `Column "${name}" is listed as ${withArticle(earlier)} and as ${withArticle(role)}, but a column can play one role only. ` +
          (typeof names === 'string'
            ? `Name another column as the ${role}.`
            : `Remove it from the ${role}s.`),
      );
    }
  }
}

/**
 * Refuses to fill and flag a column that carries the effect. A filled value does not respond to the
 * treatment, so even gaps at random would shrink the estimate.
 */
export function checkNotFilled(
  frame: Frame,
  names: readonly string[],
  role: string,
  policy: MissingPolicy,
): void {
  for (const name of policy === 'indicator' ? names : []) {
    const { values } = frame.column(name);
    const count = values.filter(Number.isNaN).length;
    if (count === 0) continue;
    throw new RieszError(
      'missing-value',
      `The ${role} "${name}" is missing on ${counted(count, 'row')} (first: ${frame.describeRow(values.findIndex(Number.isNaN))}), and filling it would hide part of the effect. ` +
        'Only covariates can be filled and flagged: leave these rows out with "where", or set missing to "drop".',
    );
  }
}

export const someColumns: Rule = {
  ...rules.columns,
  expected: 'a list of one or more column names',
  accepts: (value) => rules.columns.accepts(value) && (value as unknown[]).length > 0,
  schema: { ...rules.columns.schema, minItems: 1 },
};

/** A formula or a column's name, which need not parse. */
export const conditionRule: Rule = { ...formulaRule, inspect: undefined };

/** An option that is true or false on each row: a formula, or a column's name with no backticks. */
export function readCondition(frame: Frame, source: FormulaLike, key: string): Formula {
  const condition = typeof source === 'string' && frame.has(source) ? col(source) : formula(source);
  const values = formulaValues(condition, frame, `"${key}"`);
  const row = values.findIndex((value) => value !== 0 && value !== 1 && !Number.isNaN(value));
  if (row < 0) return condition;
  const subject = typeof source === 'string' ? source : 'it';
  throw new RieszError(
    'invalid-condition',
    `"${key}" must be 1 or 0 (true or false), but ${subject} is ${values[row]} at ${frame.describeRow(row)}. Write it as a comparison, with ==.`,
  );
}
