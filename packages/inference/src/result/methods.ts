import { type Derived, type FormulaLike, RieszError } from '@riesz/core';
import { compileDerived, unknownEstimate } from '@riesz/core/engine';
import { withAndersonRubin } from '../infer/anderson-rubin';
import { reported } from '../infer/estimates';
import type { Band, Estimate, Test } from '../infer/format';
import {
  adjustedCovariance,
  among,
  deltaMethod,
  deriveFunctionals,
  type Joint,
} from '../infer/joint';
import {
  declareReadings,
  findNull,
  type Readings,
  readingsOf,
  recogniseRatios,
} from '../infer/readings';
import { bandOnScales, fromNulls, tabulateOnScales } from '../infer/scales';
import { allZero, waldTest } from '../infer/wald';
import type { Strength } from '../options/sensitivity';
import { savedBounds } from '../sensitivity/bounds';
import type { Bounds } from '../sensitivity/format';
import type { SavedResult, Variant } from './format';

type Formulas = Readonly<Record<string, FormulaLike | Derived>>;

/** Some estimates by name, or named formulas in the estimates. */
export type Family = readonly string[] | Formulas;

function selectFamily(result: SavedResult, family: Family): [Joint, Readings] {
  const joint = withAndersonRubin(reported(result), result.weakMoments);
  if (typeof family !== 'object' || family === null || Object.keys(family).length === 0) {
    throw new RieszError(
      'invalid-option',
      'Name at least one estimate, as in ["a", "b"], or give formulas, as in { gap: "a - b" }.',
    );
  }
  // A formula may take the name of a supplementary estimate, such as "ratio".
  const kept = result.estimates.filter(
    ({ name, supplementary }) => !(supplementary && Object.hasOwn(family, name)),
  );
  const readings = readingsOf(kept);
  if (!Array.isArray(family)) {
    const derived = compileDerived(family as Formulas, [...readings.keys()]);
    const functionals = deriveFunctionals(joint, derived);
    const declared = new Map([...readings, ...declareReadings(family as Formulas)]);
    return [
      deltaMethod(joint, functionals, Object.keys(family)),
      recogniseRatios(declared, derived, functionals),
    ];
  }
  const names = [...new Set<string>(family)];
  for (const name of names)
    if (!joint.names.includes(name)) throw unknownEstimate(String(name), joint.names);
  return [among(joint, names), readings];
}

/** What a result can do without its rows. */
export class SavedMethods {
  /** One estimate by name. */
  get(this: SavedResult, name: string): Estimate {
    const found = this.estimates.find((estimate) => estimate.name === name);
    if (!found) throw unknownEstimate(String(name), reported(this).names);
    return found;
  }

  /** The covariance behind the intervals and tests. Its diagonal holds the squares of `adjustedSe`. */
  vcov(this: SavedResult): number[][] {
    return adjustedCovariance(reported(this)).map((row) => [...row]);
  }

  /** Smooth functions of the estimates, with errors by the delta method. */
  derive(this: SavedResult, formulas: Formulas): Estimate[] {
    const [joint, readings] = selectFamily(this, formulas);
    return tabulateOnScales(joint, this.level, readings);
  }

  /** The Wald test that some estimates, or some formulas in them, are all at their nulls. */
  test(this: SavedResult, family: Family): Test {
    const [joint, readings] = selectFamily(this, family);
    const nulls = joint.names.map((name) => findNull(readings.get(name)));
    const hypothesis = nulls.some((value) => value !== 0)
      ? joint.names.map((name, j) => `"${name}" is ${nulls[j]}`).join(' and ')
      : allZero(joint.names);
    return waldTest('Wald', hypothesis, fromNulls(joint, readings));
  }

  /** Simultaneous intervals and adjusted p-values for a family of your own. */
  band(this: SavedResult, family: Family): Band {
    const [joint, readings] = selectFamily(this, family);
    return bandOnScales(joint, this.level, this.settings.seed, readings);
  }

  /** An estimate's bounds under a confounder of another strength, the same at every stage. */
  confounded(this: LoadedResult, name: string, strength: Partial<Strength> = {}): Bounds {
    return savedBounds(this.get(name), this, strength);
  }
}

/** A result without its rows. `JSON.stringify` gives its saved form. */
export type LoadedResult = { variants?: Variant<LoadedResult>[] } & SavedResult & SavedMethods;
