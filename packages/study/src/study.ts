import {
  checkOptions,
  type Model,
  type ModelKind,
  RieszError,
  type Rule,
  rules,
} from '@riesz/core';
import { listed, suggestion } from '@riesz/core/messages';
import { type EstimateOptions, type Outcomes, settingRules } from '@riesz/inference';
import { readRules, type ReadSettings } from '@riesz/io';
import { type ModelKinds, models, type ModelStudy } from './models';
import { firstOutcome, inSpecification, listSpecifications, relaxRules } from './variants';

/** The keys that say where a study's data is and how it runs, and change no estimate. */
export interface StudyFile {
  $schema?: string;
  version?: 1;
  title?: string;
  /** A path relative to the study file, or a URL; for `surrogate`, one for each sample. */
  data?: string | { experimental: string; observational: string };
  read?: ReadSettings;
  threads?: number;
}

type Settings = Pick<EstimateOptions, keyof typeof settingRules>;

/** The keys of each model that has an outcome, with several in its place. */
type OverOutcomes<Own> = Own extends { outcome: unknown }
  ? Omit<Own, 'outcome'> & { outcome?: undefined; outcomes: Outcomes }
  : never;

/** One JSON object that describes an analysis. */
export type Study = (ModelStudy | OverOutcomes<ModelStudy>) & Settings & StudyFile;

const { about, required } = rules;
const location = { ...rules.text, expected: 'a path or a URL' };

const fileRules = {
  $schema: rules.text,
  version: about('The version of the study format', rules.oneOf(1)),
  title: about('A title for the report', rules.text),
  data: about(
    'A path relative to the study file, or a URL',
    rules.either(
      location,
      rules.shaped({ experimental: required(location), observational: required(location) }),
    ),
  ),
  read: about('How to read the file, where it is ambiguous', rules.shaped(readRules)),
  threads: about(
    'Threads to fit on; by default, chosen by the size of the job',
    rules.whole(1, 1024),
  ),
};

/** The rules for the keys of every study. */
export const commonRules: Readonly<Record<string, Rule>> = { ...settingRules, ...fileRules };

function kindOf(study: unknown, outside: ModelKinds): ModelKind {
  const kinds = new Map([...Object.entries(outside), ...models]);
  const names = [...kinds.keys()];
  if (!rules.object.accepts(study))
    throw new RieszError(
      'invalid-study',
      'A study must be one JSON object, such as { "model": "effect", … }.',
    );
  const { model, version } = study as { model?: unknown; version?: unknown };
  if (typeof version === 'number' && version > 1) {
    throw new RieszError(
      'unknown-version',
      `This study has format version ${version}, and this release reads version 1. Upgrade Riesz.`,
    );
  }
  if (typeof model !== 'string')
    throw new RieszError('invalid-study', `The study needs "model": one of ${listed(names, 20)}.`);
  const kind = kinds.get(model);
  if (kind) return kind;
  throw new RieszError(
    'unknown-model',
    `There is no model "${model}".${suggestion(model, names) || ` The models are ${listed(names, 20)}.`}`,
  );
}

/** Checks every key of a study. An error gives the key's path. */
export function checkStudy(study: unknown, outside: ModelKinds = {}): Study {
  const kind = kindOf(study, outside);
  const own = relaxRules(kind.rules, study as Study);
  checkOptions('The study', study as object, { model: rules.text, ...own, ...commonRules });
  const { model, data, outcome, outcomes } = study as Study & { outcome?: unknown };
  if (outcomes && outcome !== undefined) {
    throw new RieszError(
      'invalid-option',
      '"outcomes" takes the place of "outcome", and the study has both. Leave one of them out.',
    );
  }
  if (typeof data === 'object' && model !== 'surrogate') {
    throw new RieszError(
      'invalid-option',
      `"data" of the study must be one path or URL. Only the surrogate model takes two tables.`,
    );
  }
  for (const [name, specified] of listSpecifications(study as Study))
    inSpecification(name, () => checkStudy(specified, outside));
  return study as Study;
}

const picked = (study: object, keys: object): object =>
  Object.fromEntries(Object.entries(study).filter(([key]) => Object.hasOwn(keys, key)));

export interface Parts {
  model: Model;
  settings: Settings;
}

/** A checked study as the two arguments that `estimate` takes beside the data. */
export function partsOf(study: Study, outside: ModelKinds = {}): Parts {
  const kind = kindOf(study, outside);
  // A custom estimand has `derived` among its own keys, where `estimates` can name them.
  const settings = Object.entries(settingRules).filter(([key]) => !Object.hasOwn(kind.rules, key));
  return {
    model: kind.build(
      picked(
        study.outcomes ? { ...study, outcome: firstOutcome(study) } : study,
        kind.rules,
      ) as never,
    ),
    settings: picked(study, Object.fromEntries(settings)),
  };
}

/** The same for a study's specifications, each of which has its own model and settings. */
export function joinParts(study: Study, parts: [string, Parts][]): Parts {
  const { outcomes, level, strata, frequency, imputations } = study;
  const shared = { outcomes, level, strata, frequency, imputations };
  const specifications = parts.map(([name, { model, settings }]) => {
    const own = Object.entries(settings).filter(([key]) => !Object.hasOwn(shared, key));
    return [name, { ...Object.fromEntries(own), model }] as const;
  });
  const [[, { model }]] = parts;
  return { model, settings: { ...shared, specifications: Object.fromEntries(specifications) } };
}
