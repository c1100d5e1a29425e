import { checkOptions, type Model } from '@riesz/core';
import { prepareBothSamples } from './both-samples';
import { prepareHistory } from './history';
import {
  requiring,
  type SavedIndexOptions,
  type SurrogateOptions,
  surrogateRules,
  type TwoSampleOptions,
} from './options';
import { prepareSavedIndex } from './saved-index';
import { surrogateWords } from './words';

const OWNER = 'The surrogate model';

function withSavedIndex(given: SavedIndexOptions): Model {
  checkOptions(OWNER, given, requiring('treatment'));
  const { options, prepare } = prepareSavedIndex(given);
  const build = ({ covariates }: TwoSampleOptions): Model =>
    withSavedIndex({ ...given, covariates });
  return { name: 'surrogate', definition: { ...surrogateKind, build, options }, prepare };
}

/** A treatment's effect on an outcome that the experiment did not see, through surrogates that it did. */
export function surrogate(options: SurrogateOptions): Model {
  checkOptions(OWNER, options, surrogateRules);
  const { index, treatment, treated, control, experimental, target } = options as Partial<
    TwoSampleOptions & SavedIndexOptions
  >;
  if (index !== undefined) return withSavedIndex(options as SavedIndexOptions);
  const hasExperiment = (treatment ?? treated ?? control ?? experimental ?? target) !== undefined;
  const needed = hasExperiment ? (['treatment'] as const) : [];
  checkOptions(OWNER, options, requiring('outcome', 'surrogates', ...needed));
  const prepare = (hasExperiment ? prepareBothSamples : prepareHistory)(
    options as TwoSampleOptions,
  );
  return { name: 'surrogate', definition: { ...surrogateKind, options }, prepare };
}

export const surrogateKind = { ...surrogateWords, rules: surrogateRules, build: surrogate };
