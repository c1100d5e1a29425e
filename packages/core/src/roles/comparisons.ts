import { asCategorical } from '../data/column';
import type { Frame } from '../data/frame';
import { RieszError } from '../errors';
import { col } from '../formula/builder';
import type { ArmPair, Contrast } from '../graph/model';
import { rules } from '../rules';
import { listed } from '../text';
import {
  armNamed,
  type ArmName,
  armRule,
  findArms,
  findContrast,
  hasReference,
  treatmentRules,
} from './arms';

/** The keys that name a treatment with two or more arms. */
export interface ArmOptions {
  readonly treatment: string;
  /** The label that counts as treated, unless the labels or their stored order say. */
  readonly treated?: ArmName;
  /** The arm that the others are compared with; by default control or placebo, or else the first. */
  readonly control?: ArmName;
}

export const armRules = {
  treatment: rules.required(
    rules.about('The treatment: 0 and 1, true and false, or labels for its arms', rules.column),
  ),
  treated: treatmentRules.treated,
  control: rules.about(
    'The arm that the others are compared with; by default control or placebo, or else the first',
    armRule,
  ),
};

export interface Comparisons {
  /** The data, with several arms as a category even if they are written as numbers. */
  readonly frame: Frame;
  /** By the name of the estimate: `effect` if there is one, else `b - a` for each arm b. */
  readonly contrasts: ReadonlyMap<string, Contrast>;
}

/** The pairs of arms that a study compares. */
export function listContrasts(
  source: Frame,
  { treatment, treated, control }: ArmOptions,
): Comparisons {
  const isBinary = findArms(source, treatment).length === 2;
  if (isBinary && control === undefined) {
    return {
      frame: source,
      contrasts: new Map([['effect', findContrast(source, treatment, treated)]]),
    };
  }
  const frame = isBinary
    ? source
    : source.with([[treatment, asCategorical(source.column(treatment))]]);
  const arms = findArms(frame, treatment);
  const base = control === undefined ? arms[0] : armNamed(frame, treatment, control);
  const others =
    treated === undefined
      ? arms.filter((arm) => arm !== base)
      : [armNamed(frame, treatment, treated)];
  const isKnown = control !== undefined || hasReference(frame.column(treatment));
  if (treated !== undefined && (!isKnown || others[0] === base)) {
    throw new RieszError(
      'ambiguous-treatment',
      `The treatment "${treatment}" has the levels ${listed(arms)}. Name as "control" the other one that "${others[0]}" is to be compared with.`,
    );
  }
  return {
    frame,
    contrasts: new Map(
      others.map((arm) => [
        others.length === 1 ? 'effect' : `${arm} - ${base}`,
        { treated: arm, control: base, isInferred: control === undefined && others.length === 1 },
      ]),
    ),
  };
}

/** A treatment's contrasts as pairs of arms, each under the name of its estimate. */
export function pairArms(
  treatment: string,
  contrasts: Iterable<readonly [string, Contrast]>,
): ArmPair[] {
  const arm = (value: string | number): ArmPair['treated'] => ({
    label: `${treatment} = ${value}`,
    among: col(treatment).eq(value),
  });
  return [...contrasts].map(([mean, { treated, control }]) => ({
    treated: arm(treated),
    control: arm(control),
    mean,
  }));
}
