import { isObject } from '@riesz/core';
import type { SavedResult } from '@riesz/inference';

/** What a model's result says of itself, in words. */
export interface Account {
  readonly title: string;
  /** The estimates that answer the question, each with what it is: the subject of a sentence. */
  readonly answers: readonly (readonly [estimate: string, meaning: string])[];
  /** Matches the estimates that the main table leaves out. */
  readonly details?: { test(name: string): boolean };
  /** What was estimated, to follow "We estimated". */
  readonly design: string;
  /** Each is a name and a sentence. */
  readonly assumptions: readonly (readonly [name: string, meaning: string])[];
  /** How the model itself deals with outcomes that were not observed: a sentence. */
  readonly unobserved?: string;
  /** How the model's intervals are found, if not from their standard errors: a sentence. */
  readonly intervals?: string;
  /** What it adjusts for. Absent where the model has no such notion. */
  readonly covariates?: readonly string[];
}

/** A result's options as words. They may come from an edited file, so no shape is taken on trust. */
export interface Subject {
  /** The names of the overall estimates. */
  readonly names: readonly string[];
  /** An option as text, if it is set. */
  readonly option: (key: string) => string | undefined;
  /** The columns that an option lists, in its periods or waves too. */
  readonly list: (key: string, inner?: string) => string[];
  readonly outcome: string;
  /** With its arms, if no option says which is which. */
  readonly treatment: string;
  readonly arms: SavedResult['arms'];
  readonly covariates: readonly string[];
  /** "the whole population" or "the treated", as `target` says. */
  readonly population: string;
}

const MOST_NAMED = 12;

/** `a, b and c`. */
export function join(names: readonly string[], most = MOST_NAMED): string {
  const shown =
    names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} others`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

const isText = (value: unknown): value is string | number | true =>
  typeof value === 'string' || typeof value === 'number' || value === true;

/** The names of the estimates that are not a group's. */
export function overallNames({ estimates, groups }: SavedResult): string[] {
  const grouped = new Set(groups?.levels.flatMap((own) => own.estimates.map(({ name }) => name)));
  return estimates.map(({ name }) => name).filter((name) => !grouped.has(name));
}

export function readSubject(result: SavedResult): Subject {
  const options = result.options ?? result.study ?? {};
  const option = (key: string): string | undefined =>
    isText(options[key]) ? String(options[key]) : undefined;
  const list = (key: string, inner = 'columns'): string[] => {
    const entries = [options[key]].flat().map((own) => (isObject(own) ? own[inner] : own));
    return [...new Set(entries.flat().filter(isText).map(String))];
  };
  const everyone =
    result.settings.population === 'sample' ? 'the units in this sample' : 'the whole population';
  const targets = new Map([
    [
      'treated',
      result.settings.population === 'sample' ? 'the treated in this sample' : 'the treated',
    ],
    ['experimental', "the experiment's population"],
  ]);
  const [treatment, { arms }] = [option('treatment') ?? 'the treatment', result];
  return {
    names: overallNames(result),
    option,
    list,
    outcome: option('outcome') ?? 'the outcome',
    treatment: arms ? `${treatment} (${arms.treated} against ${arms.control})` : treatment,
    arms,
    covariates: list('covariates'),
    population: result.population ?? targets.get(option('target') ?? '') ?? everyone,
  };
}

/** Each comparison of arms, `effect` or `b - a`, with its cause in words: `drug (b against a)`. */
export function comparisons({
  names,
  option,
  treatment,
  arms: inferred,
}: Subject): [string, string][] {
  const [treated, control] = [option('treated'), option('control')];
  const arms = [treated, control !== undefined && `against ${control}`].filter(Boolean).join(' ');
  if (names.includes('effect'))
    return [['effect', arms && !inferred ? `${treatment} (${arms})` : treatment]];
  return names
    .filter((name) => name.includes(' - '))
    .map((name) => [name, `${treatment} (${name.replace(' - ', ' against ')})`]);
}

/** The assumptions that several models share. */
export const shared = {
  random: (cause: string, covariates: readonly string[]) =>
    [
      'No unmeasured confounding',
      covariates.length > 0
        ? `Among units with the same covariates, ${cause} is as good as randomly assigned.`
        : `With no covariates, ${cause} must be as good as randomly assigned, as in a trial.`,
    ] as const,
  overlap: (meaning = 'Every kind of unit has some chance of each arm.') =>
    ['Overlap', meaning] as const,
  separate: ['No interference', "One unit's treatment does not affect another's outcome."] as const,
};
