import { checkOptions, type FormulaLike, RieszError } from '@riesz/core';
import { compileDerived, unknownEstimate } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import { bandOf } from '../joint/band';
import { waldTest } from '../joint/wald';
import { functionalsOf, type Joint, jointOf, subset } from '../score/joint';
import { boundsOf, multipleOf } from '../sensitivity/bounds';
import { strengthOf, strengthRules } from '../sensitivity/options';
import { estimatesOf, reported } from './estimates';
import type { Band, Estimate, SavedResult, Test } from './format';
import type { Bounds, Strength } from './format-sensitivity';

/** Some estimates by name, or named formulas in the estimates. */
export type Family = readonly string[] | Readonly<Record<string, FormulaLike>>;

function familyOf(result: SavedResult, family: Family): Joint {
  const joint = reported(result);
  if (typeof family !== 'object' || family === null || Object.keys(family).length === 0) {
    throw new RieszError(
      'invalid-option',
      'Name at least one estimate, as in ["a", "b"], or give formulas, as in { gap: "a - b" }.',
    );
  }
  if (!Array.isArray(family)) {
    const derived = compileDerived(family as Record<string, FormulaLike>, joint.names);
    return jointOf(joint, functionalsOf(joint, derived), Object.keys(family));
  }
  const names = [...new Set<string>(family)];
  for (const name of names)
    if (!joint.names.includes(name)) throw unknownEstimate(String(name), joint.names);
  return subset(
    joint,
    names.map((name) => joint.names.indexOf(name)),
  );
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
    return estimatesOf(familyOf(this, formulas), this.level);
  }

  /** The Wald test that some estimates, or some formulas in them, are all zero. */
  test(this: SavedResult, family: Family): Test {
    const joint = familyOf(this, family);
    return waldTest('Wald', allZero(joint.names), joint);
  }

  /** Simultaneous intervals and adjusted p-values for a family of your own. */
  band(this: SavedResult, family: Family): Band {
    return bandOf(familyOf(this, family), this.level, this.settings.seed);
  }

  /** An estimate's bounds under a confounder of another strength, the same at every stage. */
  confounded(this: LoadedResult, name: string, strength: Partial<Strength> = {}): Bounds {
    checkOptions('A strength', strength, strengthRules);
    const [estimate, { sensitivity }] = [this.get(name), this];
    const scale = sensitivity?.estimates.find((own) => own.name === name);
    if (sensitivity && scale)
      return boundsOf(
        estimate,
        scale,
        multipleOf(strengthOf(strength, sensitivity.strength)),
        this.level,
      );
    throw new RieszError(
      'no-sensitivity',
      sensitivity
        ? `"${name}" has no sensitivity analysis: it uses no regression, or belongs to a group. Run a group with "where" to get one.`
        : 'This result has no sensitivity analysis. Run the study again with "sensitivity": true.',
    );
  }
}

export const allZero = (names: readonly string[]): string =>
  `${listed(names, 4)} ${names.length > 1 ? 'are all' : 'is'} zero`;

/** A result without its rows. `JSON.stringify` gives its saved form. */
export type LoadedResult = SavedResult & SavedMethods;
