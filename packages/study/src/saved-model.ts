import { isObject } from '@riesz/core';
import { type LoadedModel, loadModel } from '@riesz/inference';
import type { ReadOptions, ReadSettings } from '@riesz/io';

/** The saved model that some keys hold as their surrogate index. */
export const findIndex = (keys: object): LoadedModel | undefined =>
  'index' in keys && isObject(keys.index) ? loadModel(keys.index) : undefined;

/** How to read new rows for a saved model: the columns that it needs, as its study read them. */
export const readOptionsFor = (model: LoadedModel, read?: ReadSettings): ReadOptions => ({
  ...model.read,
  ...read,
  ...model.listColumns(),
});
