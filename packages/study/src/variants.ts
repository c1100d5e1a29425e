import { RieszError, type Rule } from '@riesz/core';
import type { EstimateOptions, Outcome, Variant } from '@riesz/inference';

type Varied = Pick<EstimateOptions, 'outcomes' | 'specifications'>;

/** The keys that all specifications share, since they have one table and one result. */
const SHARED = [
  'outcomes',
  'specifications',
  'level',
  'strata',
  'frequency',
  'imputations',
  'data',
  'read',
  'threads',
  'title',
];

/** A model's rules, without the need for keys that the study's outcomes or specifications can give. */
export const relaxRules = (
  known: Readonly<Record<string, Rule>>,
  { outcomes, specifications }: { outcomes?: unknown; specifications?: unknown },
): Record<string, Rule> =>
  Object.fromEntries(
    Object.entries(known).map(([key, rule]) => [
      key,
      specifications || (outcomes && key === 'outcome') ? { ...rule, required: false } : rule,
    ]),
  );

/** The column that a model is built with, before each outcome takes its place. */
export function firstOutcome({ outcomes = [] }: Varied): string | undefined {
  const [first] = Object.values<Outcome>(outcomes as Record<string, Outcome>);
  return typeof first === 'object' ? first.of : first;
}

/** Does some work on a specification. A fault says which it is in. */
export function inSpecification<Value>(name: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RieszError)) throw error;
    const fix =
      error.code === 'unknown-key' ? ' To leave out a key of the study, set it to null.' : '';
    throw new RieszError(error.code, `For specification "${name}": ${error.message}${fix}`);
  }
}

/** Each specification as a whole study. */
export const listSpecifications = <Study extends Varied>({
  specifications = {},
  ...base
}: Study): [name: string, study: Study][] =>
  Object.entries(specifications).map(([name, keys]) => {
    const shared = SHARED.find((key) => Object.hasOwn(keys, key));
    if (shared !== undefined) {
      throw new RieszError(
        'invalid-option',
        `"${shared}" is the same for all specifications, so "${name}" cannot set it. Set it in the study itself, or run them apart and put the results side by side in a table.`,
      );
    }
    const given = Object.entries(keys).filter(([, value]) => value !== undefined);
    const merged = Object.entries({ ...base, ...Object.fromEntries(given) });
    return [name, Object.fromEntries(merged.filter(([, value]) => value !== null)) as Study];
  });

/** The study that gives one variant alone. A ratio of means has no key but `outcomes`. */
export function studyOf<Study extends Varied>(
  whole: Study,
  { outcome, specification = '', columns }: Variant,
): Study {
  const study = new Map(listSpecifications(whole)).get(specification) ?? whole;
  if (outcome === undefined) return study;
  return typeof columns === 'string'
    ? { ...study, outcomes: undefined, outcome: columns }
    : { ...study, outcomes: { [outcome]: columns } };
}
