import { RieszError, type Rule, rules } from '@riesz/core';
import { listed, suggestion } from '@riesz/core/messages';
import { checkStudy } from '@riesz/study';
import type { Design, StudyKeys } from '../data/design';
import { isFamily, resolveDesign, type DesignSource } from '../designs/registry';

/** Everything but the run's number that decides a run's outcome, as plain JSON. */
export interface Cell {
  design: string;
  n: number;
  seed: number;
  /** The whole study, but for the keys that a random world brings. A baseline has none. */
  study?: StudyKeys;
  baseline?: string;
}

const { required } = rules;

export const cellRules = {
  design: required(rules.text),
  n: required(rules.whole(2, 10_000_000)),
  seed: required(rules.whole(0)),
  study: rules.object,
  baseline: rules.text,
} satisfies Record<keyof Cell, Rule>;

/** The names that `baseline` can take on a design. */
export const baselinesOf = (design: Design): string[] => [
  ...(design.naive ? ['naive'] : []),
  ...Object.keys(design.baselines ?? {}),
];

function isJson(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value !== 'function';
  if (value === null) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  const plain = Array.isArray(value) || prototype === Object.prototype || prototype === null;
  return plain && Object.values(value).every(isJson);
}

function checkBaseline(baseline: string, source: DesignSource): void {
  const names = baselinesOf(resolveDesign(source, 0));
  if (names.includes(baseline)) return;
  const hint = suggestion(baseline, names) || ` It has ${listed(names) || 'none'}.`;
  throw new RieszError(
    'unknown-baseline',
    `The design "${source.name}" has no baseline "${baseline}".${hint}`,
  );
}

/** Refuses a cell that could not run, so that a slip is one error and not a failure in each run. */
export function checkCell({ study, baseline }: Cell, source: DesignSource): void {
  if (baseline !== undefined) {
    if (study === undefined) return checkBaseline(baseline, source);
    throw new RieszError(
      'invalid-option',
      'A baseline takes no study keys. Give "baseline" or "study", not both.',
    );
  }
  if (!isJson(study)) {
    throw new RieszError(
      'invalid-option',
      'A simulated study must be plain JSON. Write formulas as text, and name your own learner in the study and pass its factory in "learners".',
    );
  }
  const whole = checkStudy(isFamily(source) ? { ...source.draw(0).study, ...study } : study);
  const fixed = (['data', 'seed'] as const).find((key) => whole[key] !== undefined);
  if (fixed) {
    throw new RieszError(
      'invalid-option',
      `A simulated study takes no "${fixed}": each run derives its own from the simulation's "seed".`,
    );
  }
}

/** A cell as text. Only the study's top keys are sorted: inside them, order can carry meaning. */
export function storeKey({ design, n, seed, study, baseline }: Cell): string {
  const keys = study && Object.entries(study).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify({ design, n, seed, study: keys && Object.fromEntries(keys), baseline });
}
