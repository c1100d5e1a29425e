import { isObject } from '@riesz/core';
import { type LoadedModel, loadModel } from '@riesz/inference';
import type { ReadOptions, ReadSettings } from '@riesz/io';
import { surrogateKind, type SurrogateOptions } from '@riesz/surrogate';

/** The saved model that some keys hold as their surrogate index. */
export const findIndex = (keys: object): LoadedModel | undefined =>
  'index' in keys && isObject(keys.index) ? loadModel(keys.index) : undefined;

/** The surrogate model as a study has it, whose index may be plain JSON. */
export const surrogateStudyKind = {
  ...surrogateKind,
  build(options: SurrogateOptions): ReturnType<typeof surrogateKind.build> {
    const index = findIndex(options);
    return surrogateKind.build(index ? ({ ...options, index } as SurrogateOptions) : options);
  },
};

/** How to read new rows for a saved model: the columns that it needs, as its study read them. */
export const readOptionsFor = (model: LoadedModel, read?: ReadSettings): ReadOptions => ({
  ...model.read,
  ...read,
  ...model.listColumns(),
});
