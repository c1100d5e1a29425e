import { type Model, RieszError } from '@riesz/core';
import { expandEntry } from '@riesz/core/columns';
import { createMemo } from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import { type AskedSettings, checkSettings, settingRules } from '../options/settings';
import { isRatio, type Outcome, type Outcomes, type Specification } from '../options/variants';
import type { Variant } from '../result/format';
import { blame } from './names';
import { ratioModel } from './ratio';

/** A model with its settings. */
export interface Request {
  readonly model: Model;
  readonly settings: AskedSettings;
  readonly among?: AskedSettings['among'];
}

const MOST_VARIANTS = 200;

/** The keys that all the estimates of one result have in common. */
const COMMON_KEYS = ['outcomes', 'specifications', 'level', 'strata', 'frequency', 'imputations'];

function nameOutcomes(outcomes: Outcomes, columns: readonly string[]): [string, Outcome][] {
  if (!Array.isArray(outcomes)) return Object.entries(outcomes);
  const named = outcomes.flatMap((own: Outcome): [string, Outcome][] =>
    isRatio(own)
      ? [[`${own.of} per ${own.per}`, own]]
      : expandEntry(own, columns).map((name) => [name, name]),
  );
  return [...new Map(named)];
}

function withOptions(model: Model, options: object): Model {
  const { definition } = model;
  const [key] = Object.keys(options);
  if (key === undefined) return model;
  if (definition) return definition.build({ ...definition.options, ...options } as never);
  throw new RieszError(
    'invalid-option',
    `"${key}" is no setting, and this model has no keys to replace. Give a whole other one, as "model".`,
  );
}

function withOutcome(model: Model, outcome: Outcome): Model {
  if (!model.definition?.rules.outcome) {
    throw new RieszError(
      'invalid-option',
      `"outcomes" takes the place of "outcome", and the ${model.name} model has no such key. Use "specifications", and give each the keys that say what its outcome is.`,
    );
  }
  const build = (column: string): Model => withOptions(model, { outcome: column });
  return isRatio(outcome) ? ratioModel(build(outcome.of), outcome) : build(outcome);
}

function specify({ model, settings }: Request, specification: Specification): Request {
  const { model: other = model, ...keys } = specification;
  const entries = Object.entries(keys).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, value ?? undefined] as const],
  );
  const common = COMMON_KEYS.find((key) => Object.hasOwn(keys, key));
  if (common !== undefined) {
    throw new RieszError(
      'invalid-option',
      `"${common}" is the same for all specifications. Set it in the study itself.`,
    );
  }
  if (typeof (other as Partial<Model> | null)?.prepare !== 'function') {
    throw new RieszError(
      'invalid-option',
      'Here "model" must be a model itself, such as effect({ … }). A study names one, for runStudy.',
    );
  }
  const [changed, options] = [true, false].map((isSetting) =>
    Object.fromEntries(entries.filter(([key]) => Object.hasOwn(settingRules, key) === isSetting)),
  );
  return {
    model: withOptions(other as Model, options),
    settings: checkSettings({ ...settings, ...changed }),
  };
}

/** A study of its own for each outcome in each specification. */
export function listVariants(
  { model, settings: { outcomes, specifications, ...settings } }: Request,
  columns: readonly string[],
): (Omit<Variant, 'result'> & Request)[] {
  const known = [...new Set([...columns, ...Object.keys(settings.columns ?? {})])];
  const named = outcomes ? nameOutcomes(outcomes, known) : [[undefined, undefined] as const];
  const specified = specifications ? Object.entries(specifications) : [[undefined, {}] as const];
  if (named.length * specified.length > MOST_VARIANTS) {
    throw new RieszError(
      'too-large',
      `The outcomes and specifications make ${counted(named.length * specified.length, 'study', 'studies')}, and one run takes at most ${MOST_VARIANTS}. Split them over several runs.`,
    );
  }
  const count = named.length;
  const shared = specified.map(() => (count > 1 ? { count, memo: createMemo() } : undefined));
  return named.flatMap(([outcome, column]) =>
    specified.map(([specification, keys], k) => {
      const name = { outcome, specification, columns: column };
      try {
        if (column && 'outcome' in keys) {
          throw new RieszError(
            'invalid-option',
            'The study has "outcomes", so a specification cannot set "outcome". Leave one of them out.',
          );
        }
        const own = specify({ model, settings }, keys);
        return {
          ...name,
          ...own,
          among: shared[k],
          model: column ? withOutcome(own.model, column) : own.model,
        };
      } catch (error) {
        throw blame(name, error);
      }
    }),
  );
}
