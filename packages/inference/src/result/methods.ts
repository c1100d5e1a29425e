import { type FormulaLike, RieszError } from '@riesz/core';
import { compileDerived, unknownEstimate } from '@riesz/core/engine';
import { reported, tabulate } from '../infer/estimates';
import type { Band, Estimate, Test } from '../infer/format';
import { among, deltaMethod, deriveFunctionals, type Joint } from '../infer/joint';
import { bandOnScales } from '../infer/scales';
import { allZero, waldTest } from '../infer/wald';
import type { Strength } from '../options/sensitivity';
import { savedBounds } from '../sensitivity/bounds';
import type { Bounds } from '../sensitivity/format';
import type { SavedResult } from './format';

/** Some estimates by name, or named formulas in the estimates. */
export type Family = readonly string[] | Readonly<Record<string, FormulaLike>>;

function selectFamily(result: SavedResult, family: Family): Joint {
  const joint = reported(result);
  if (typeof family !== 'object' || family === null || Object.keys(family).length === 0) {
    throw new RieszError(
      'invalid-option',
      'Name at least one estimate, as in ["a", "b"], or give formulas, as in { gap: "a - b" }.',
    );
  }
  if (!Array.isArray(family)) {
    const derived = compileDerived(family as Record<string, FormulaLike>, joint.names);
    return deltaMethod(joint, deriveFunctionals(joint, derived), Object.keys(family));
  }
  const names = [...new Set<string>(family)];
  for (const name of names)
    if (!joint.names.includes(name)) throw unknownEstimate(String(name), joint.names);
  return among(joint, names);
}

/** What a result can do without its rows. */
export class SavedMethods {
  /** One estimate by name. */
  get(this: SavedResult, name: string): Estimate {
    const found = this.estimates.find((estimate) => estimate.name === name);
    if (!found) throw unknownEstimate(String(name), reported(this).names);
    return found;
  }

  /** Smooth functions of the estimates, with errors by the delta method. */
  derive(this: SavedResult, formulas: Readonly<Record<string, FormulaLike>>): Estimate[] {
    return tabulate(selectFamily(this, formulas), this.level);
  }

  /** The Wald test that some estimates, or some formulas in them, are all zero. */
  test(this: SavedResult, family: Family): Test {
    const joint = selectFamily(this, family);
    return waldTest('Wald', allZero(joint.names), joint);
  }

  /** Simultaneous intervals and adjusted p-values for a family of your own. */
  band(this: SavedResult, family: Family): Band {
    const named = Array.isArray(family) ? this.estimates : [];
    const scales = new Map(named.flatMap(({ name, scale }) => (scale ? [[name, scale]] : [])));
    return bandOnScales(selectFamily(this, family), this.level, this.settings.seed, scales);
  }

  /** An estimate's bounds under a confounder of another strength, the same at every stage. */
  confounded(this: LoadedResult, name: string, strength: Partial<Strength> = {}): Bounds {
    return savedBounds(this.get(name), this, strength);
  }
}

/** A result without its rows. `JSON.stringify` gives its saved form. */
export type LoadedResult = SavedResult & SavedMethods;
