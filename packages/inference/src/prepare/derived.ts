import { type Derived, Estimand, formula, type FormulaLike } from '@riesz/core';
import { compileDerived, type Expr, mentioned, spellDerived } from '@riesz/core/engine';

type Formulas = Readonly<Record<string, FormulaLike | Derived>>;

/** The formulas that need nothing but the given estimates and each other. */
function keepComputable(formulas: Formulas, estimates: readonly string[]): Formulas {
  const verdicts = new Map<string, boolean>();
  const isKnown = (name: string): boolean => {
    if (!Object.hasOwn(formulas, name)) return estimates.includes(name);
    const expr = formula(spellDerived(name, formulas[name]).of).expr as Expr;
    const used = [...mentioned(expr, 'column'), ...mentioned(expr, 'parameter')];
    const verdict = verdicts.get(name) ?? used.every(isKnown);
    verdicts.set(name, verdict);
    return verdict;
  };
  return Object.fromEntries(Object.entries(formulas).filter(([name]) => isKnown(name)));
}

/**
 * An estimand that also reports some functions of its estimates. A part of the data may lack some of
 * those, as a group lacks a late cohort, and then goes without the formulas that use them.
 */
export function addDerived(
  estimand: Estimand,
  formulas: Formulas | undefined,
  isPart: boolean,
): Estimand {
  if (formulas === undefined) return estimand;
  const { graph } = estimand;
  const means = graph.roots.filter(({ kind }) => kind === 'mean').map(({ name }) => name);
  const known = [
    ...new Set([...graph.estimates, ...graph.parameters.keys(), ...means, ...graph.derived.keys()]),
  ];
  const added = isPart ? keepComputable(formulas, known) : formulas;
  return new Estimand(
    {
      ...graph,
      derived: new Map([...graph.derived, ...compileDerived(added, known)]),
      estimates: [...graph.estimates, ...Object.keys(added)],
    },
    estimand.source,
  );
}
