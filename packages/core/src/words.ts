// What a model needs to put its results into words.
import type { Assumption, Subject } from './graph/account';
import type { ArmOptions } from './roles/comparisons';

export type { Account, Assumption, Subject } from './graph/account';

/** `a, b and c`. */
export function joined(names: readonly string[], most = 12): string {
  const shown =
    names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} others`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** Each contrast of arms, `effect` or `b - a`, with its cause in words: `drug (b against a)`. */
export function nameContrasts(subject: Subject<Partial<ArmOptions>>): [string, string][] {
  const { names, options, treatment } = subject;
  const { treated = [], control } = options;
  const arms = [treated, control === undefined ? [] : `against ${control}`].flat().join(' ');
  if (names.includes('effect'))
    return [['effect', arms && !subject.arms ? `${treatment} (${arms})` : treatment]];
  return names
    .filter((name) => name.includes(' - '))
    .map((name) => [name, `${treatment} (${name.replace(' - ', ' against ')})`]);
}

export const unconfounded = (cause: string, covariates: readonly string[]): Assumption => [
  'No unmeasured confounding',
  covariates.length > 0
    ? `Among units with the same covariates, ${cause} is as good as randomly assigned.`
    : `With no covariates, ${cause} must be as good as randomly assigned, as in a trial.`,
];

export const overlap = (
  meaning = 'Every kind of unit has some chance of each arm.',
): Assumption => ['Overlap', meaning];

export const noInterference: Assumption = [
  'No interference',
  "One unit's treatment does not affect another's outcome.",
];
