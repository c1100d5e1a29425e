import {
  type Data,
  type Frame,
  isObject,
  type ModelContext,
  RieszError,
  toFrame,
} from '@riesz/core';
import type { AppliedIndex } from '@riesz/core/model';
import { name, version } from '../../package.json';
import { parseSaved } from '../parse';
import { applyIndex } from './apply';
import { findFault } from './check';
import type { SavedFunction, SavedModel } from './format';
import { listNeeded } from './new-rows';
import { predictRows } from './predict';

const predictorOf = ({ effects, index }: SavedModel): SavedFunction =>
  (effects ?? index) as SavedFunction;

class ModelMethods {
  /** For each new row its effect, or the surrogate index if the model has no effects. */
  predict(this: SavedModel, data: Data): Float64Array {
    return predictRows(predictorOf(this), toFrame(data));
  }

  /** The columns that it reads of new rows, and those of them that hold labels. */
  listColumns(this: SavedModel): { columns: string[]; categorical: string[] } {
    const functions = [this.effects, this.index].flatMap((own) => own ?? []);
    const labelled = functions.flatMap(({ inputs, columns = {} }) =>
      inputs.filter(({ column, levels }) => levels && !Object.hasOwn(columns, column)),
    );
    return {
      columns: [...new Set(functions.flatMap(listNeeded))],
      categorical: [...new Set(labelled.map(({ column }) => column))],
    };
  }

  /** The surrogate index on an experiment's rows, for the `surrogate` model. */
  applyIndex(this: SavedModel, frame: Frame, context: Pick<ModelContext, 'missing'>): AppliedIndex {
    if (this.index) return applyIndex(this.index, frame, context.missing === 'drop');
    throw invalid('it has no "index"');
  }
}

/** What predicts for new rows. `JSON.stringify` gives its saved form. */
export type LoadedModel = SavedModel & ModelMethods;

const invalid = (fault: string): RieszError =>
  new RieszError(
    'invalid-saved-model',
    `This is not a saved model: ${fault}. Load the JSON that --save-model or JSON.stringify(result.saveModel()) wrote, unedited.`,
  );

/** A saved model, from its JSON text or the parsed object. */
export function loadModel(json: unknown): LoadedModel {
  const value = parseSaved(json, invalid);
  if (!isObject(value)) throw invalid('it is not an object');
  if (value.format !== 'riesz-model')
    throw invalid('estimates' in value ? 'it is a result' : 'it has no "format" of "riesz-model"');
  if (typeof value.version === 'number' && value.version > 1) {
    throw new RieszError(
      'unknown-version',
      `This model was saved in version ${value.version} of the format, and this release reads version 1. Upgrade Riesz to load it.`,
    );
  }
  const fault = value.version === 1 ? findFault(value) : 'it has no "version" of 1';
  if (fault) throw invalid(fault);
  const kept = Object.entries(value).filter(([key]) => !(key in ModelMethods.prototype));
  return Object.assign(new ModelMethods(), Object.fromEntries(kept) as unknown as SavedModel);
}

/** The options of `read` that say what cells mean, and so hold for new files too. */
const conventions = ['missingValues', 'dateOrder', 'timeZone', 'verbatim', 'valueLabels'];

/** A study's functions as a model. It goes through JSON, and so predicts as its file will. */
export function createModel(
  parts: Pick<SavedModel, 'effects' | 'index'>,
  read: unknown,
): LoadedModel {
  const kept = Object.entries(read ?? {}).filter(([key]) => conventions.includes(key));
  return loadModel({
    format: 'riesz-model',
    version: 1,
    software: { name, version },
    read: kept.length > 0 ? Object.fromEntries(kept) : undefined,
    ...parts,
  });
}
