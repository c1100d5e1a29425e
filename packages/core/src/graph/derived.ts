import { RieszError } from '../errors';
import { type FormulaLike, formulaRule } from '../formula/builder';
import type { Derived } from '../formula/definition';
import { contains, type Expr } from '../formula/expr';
import { limits } from '../limits';
import { checkOptions } from '../options';
import { isObject } from '../rules';
import { listed, suggestion } from '../text';
import { derivedRules } from './keys';
import { resolve } from './resolve';

export function unknownEstimate(name: string, known: readonly string[]): RieszError {
  const hint = suggestion(name, known) || ` The estimates are ${listed(known, 12)}.`;
  return new RieszError('unknown-estimate', `There is no estimate "${name}".${hint}`);
}

/** A derived estimate in its long form, checked. */
export function spellDerived(name: string, written: FormulaLike | Derived): Derived {
  if (!isObject(written) || formulaRule.accepts(written)) return { of: written as FormulaLike };
  checkOptions(`Derived estimate "${name}"`, written, derivedRules);
  const derived = written as unknown as Derived;
  if (derived.scale !== 'ratio' || (derived.null ?? 1) > 0) return derived;
  throw new RieszError(
    'invalid-option',
    `Derived estimate "${name}" is a ratio, which is tested on the log scale, so its "null" must be above zero, not ${derived.null}.`,
  );
}

/** Formulas in the named estimates and in each other, each after those that it uses. */
export function compileDerived(
  derived: Readonly<Record<string, FormulaLike | Derived>>,
  base: readonly string[],
): Map<string, Expr> {
  const sources = new Map(Object.entries(derived));
  const known = new Set(base);
  const done = new Map<string, Expr>();
  const visit = (name: string, path: string[]): void => {
    if (known.has(name) || done.has(name)) return;
    const source = sources.get(name);
    if (source === undefined) throw unknownEstimate(name, [...base, ...sources.keys()]);
    if (path.includes(name)) {
      throw new RieszError(
        'cycle',
        `Derived estimate "${name}" depends on itself, in a cycle: ${[...path, name].join(' → ')}. Write it in terms of means and parameters.`,
      );
    }
    if (path.length >= limits.graphDepth) {
      throw new RieszError(
        'too-large',
        `Derived estimates are nested more than ${limits.graphDepth} deep. Write them in terms of means and parameters.`,
      );
    }
    const used: string[] = [];
    const expr = resolve(spellDerived(name, source).of, {
      owner: `derived estimate "${name}"`,
      isParameter: () => true,
      useParameter: (other) => used.push(other),
    });
    if (contains(expr, 'label')) {
      throw new RieszError(
        'formula-type',
        `Derived estimate "${name}" holds a label in quotes. Put the name of an estimate in backticks.`,
      );
    }
    for (const other of used) visit(other, [...path, name]);
    done.set(name, expr);
  };
  for (const name of sources.keys()) {
    if (known.has(name))
      throw new RieszError('duplicate-name', `Two estimates are named "${name}". Rename one.`);
    visit(name, []);
  }
  return done;
}
